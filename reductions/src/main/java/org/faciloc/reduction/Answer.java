package org.faciloc.reduction;

import static java.util.Objects.requireNonNull;

import org.faciloc.plan.Plan;
import org.faciloc.solve.Guarantee;

/**
 * What an {@link Approximation} returns.
 *
 * @param plan a feasible plan for the problem that it was given
 * @param lowerBound no plan costs less than this; 0 if nothing more is known
 * @param guarantee the factor, or why none holds for this problem
 */
public record Answer(Plan plan, double lowerBound, Guarantee guarantee) {
  /** Checks that there is a plan and a guarantee. */
  public Answer {
    requireNonNull(plan);
    requireNonNull(guarantee);
  }
}
