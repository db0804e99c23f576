package org.faciloc.plan;

import java.util.List;

/**
 * The exact cost of a plan, by part.
 *
 * @param upFront the copies bought before anything is known
 * @param later the rest: the expectation over scenarios, the sum over periods, or the worst failure
 * @param stages the spend in each scenario or period, unweighted; with neither, the one spend of a
 *     day on which nothing fails
 * @param worstFailure the ids of the sites that fail in the worst case; empty without failures
 */
public record Cost(double upFront, Spend later, List<Spend> stages, List<String> worstFailure) {

  /** Copies the lists. */
  public Cost {
    stages = List.copyOf(stages);
    worstFailure = List.copyOf(worstFailure);
  }

  /** What the solvers minimise. */
  public double total() {
    return upFront + later.total();
  }
}
