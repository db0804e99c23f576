/** The pure-Java LP back end, on the Commons Math simplex. */
@NullMarked
package org.faciloc.lp.commons;

import org.jspecify.annotations.NullMarked;
