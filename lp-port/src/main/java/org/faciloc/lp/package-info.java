/** The port through which Faciloc solves linear and integer programs on any back end. */
@NullMarked
package org.faciloc.lp;

import org.jspecify.annotations.NullMarked;
