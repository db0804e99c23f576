/** Whole copies and reassignment after each failure, once the open sites are fixed. */
@NullMarked
package org.faciloc.internal.robust.recourse;

import org.jspecify.annotations.NullMarked;
