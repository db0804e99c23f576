package org.faciloc.reduction;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Guarantee;

/**
 * An algorithm that states its own factor. The reductions take its word: {@code Planner.cost}
 * checks and prices the plan that comes out.
 */
@FunctionalInterface
public interface Approximation {
  /** Solves a problem. */
  Answer solve(Problem problem);

  /** An algorithm with no lower bound, whose plans cost at most a factor times the optimum. */
  static Approximation of(double factor, Function<Problem, Plan> algorithm) {
    if (!(factor >= 1)) {
      throw new IllegalArgumentException("the factor is " + factor + ", but it must be 1 or more");
    }
    requireNonNull(algorithm);
    return problem -> new Answer(algorithm.apply(problem), 0, new Guarantee.Holds(factor, false));
  }
}
