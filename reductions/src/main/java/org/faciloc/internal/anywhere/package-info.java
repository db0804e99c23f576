/** New sites at any point, as a series of problems with listed sites. */
@NullMarked
package org.faciloc.internal.anywhere;

import org.jspecify.annotations.NullMarked;
