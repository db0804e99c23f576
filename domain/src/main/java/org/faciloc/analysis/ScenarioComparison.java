package org.faciloc.analysis;

import java.util.Optional;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/**
 * Three ways to face a problem's scenarios, by expected cost. Under a risk every figure is that
 * blend of mean and tail. The plan for mean demand ignores outages.
 *
 * @param stochasticPlan the best plan found for all scenarios together
 * @param meanValuePlan the best first stage found for mean demand, with its recourse in every
 *     scenario; empty if the rules allow none, or time ran out
 * @param meanValue the expected cost of the first stage that is truly best for mean demand. It is
 *     wide unless that first stage was proved best, and infinite at both ends if the rules allow
 *     none
 * @param waitAndSee the expected cost when each scenario is known before anything is bought
 * @param status {@link Status#OPTIMAL} if every solve was exact; else what cut one short
 */
public record ScenarioComparison(
    Result stochasticPlan,
    Optional<Result> meanValuePlan,
    Interval meanValue,
    Interval waitAndSee,
    Status status) {

  /** The optimum over all scenarios together. */
  public Interval stochastic() {
    return new Interval(stochasticPlan.lowerBound(), stochasticPlan.cost().total());
  }

  /** The value of the stochastic solution: what planning for scenarios saves over the mean. */
  public Interval vss() {
    return meanValue.above(stochastic());
  }

  /** The expected value of perfect information: the most that any forecast could save. */
  public Interval evpi() {
    return stochastic().above(waitAndSee);
  }
}
