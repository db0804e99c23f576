/** Internal: whether the conditions of the paper's factors hold for a problem. */
@NullMarked
package org.faciloc.internal.paper.guarantee;

import org.jspecify.annotations.NullMarked;
