/** The native LP back end, on OR-Tools. */
@NullMarked
package org.faciloc.lp.ortools;

import org.jspecify.annotations.NullMarked;
