package org.faciloc.analysis;

import org.faciloc.solve.Result;

/**
 * A given first stage beside the best plan for the same problem.
 *
 * @param given the best plan found with that first stage; its bound is on such plans only
 * @param best the best plan found with any first stage, never dearer than {@code given}
 */
public record Evaluation(Result given, Result best) {
  /** What keeping the first stage costs over the optimum. */
  public Interval regret() {
    return new Interval(given.lowerBound(), given.cost().total())
        .above(new Interval(best.lowerBound(), best.cost().total()));
  }
}
