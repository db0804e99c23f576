/** Internal: linear programs whose answers and bounds are checked, not trusted. */
@NullMarked
package org.faciloc.internal.paper.lp;

import org.jspecify.annotations.NullMarked;
