/** Internal: the linear costs that stand in for capacities, in Lemmas 2 and 4 and in bounds. */
@NullMarked
package org.faciloc.internal.paper.linear;

import org.jspecify.annotations.NullMarked;
