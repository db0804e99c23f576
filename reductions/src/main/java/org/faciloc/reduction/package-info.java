/**
 * The reductions of Cai, Yang and Tang's Section 3, for use around any algorithm.
 *
 * <pre>
 *         CapacityReduction          UnitCostReduction
 * TSSCFL -- Lemma 2, x2 --&gt; TSLCFL -- Lemma 1, x1 --&gt; TSFLD
 * RSCFL  -- Lemma 4, x2 --&gt; RLCFL  -- Lemma 3, x1 --&gt; RFTFL
 * </pre>
 *
 * <p>With certain demand they lead from SCFL through LCFL to UFL. Put an {@link
 * org.faciloc.reduction.Approximation} at the end, with {@link
 * org.faciloc.reduction.Reduction#around}.
 */
@NullMarked
package org.faciloc.reduction;

import org.jspecify.annotations.NullMarked;
