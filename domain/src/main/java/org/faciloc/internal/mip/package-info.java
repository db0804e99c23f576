/** Internal: the algorithm {@code mip}, which solves the textbook model on the LP port. */
@NullMarked
package org.faciloc.internal.mip;

import org.jspecify.annotations.NullMarked;
