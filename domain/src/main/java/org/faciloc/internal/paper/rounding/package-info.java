/** Internal: the paper's LP for failures, and its rounding to within alpha + 4. */
@NullMarked
package org.faciloc.internal.paper.rounding;

import org.jspecify.annotations.NullMarked;
