/** Internal: the objectives other than cost, as reductions to covering and to costs. */
@NullMarked
package org.faciloc.internal.objective;

import org.jspecify.annotations.NullMarked;
