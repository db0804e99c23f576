package org.faciloc.reduction;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Guarantee;

/**
 * Turns an algorithm for one problem into an algorithm for another.
 *
 * <p>Unless a condition is {@linkplain #unmetCondition unmet}, a lifted plan costs no more than the
 * plan that it came from, and the reduced optimum is at most {@link #factor} times the original
 * one. So a ρ-approximation for the reduced problem is a {@code factor} × ρ one for the original.
 */
public interface Reduction {
  /**
   * The simpler problem, with the same sites, clients and scenarios.
   *
   * @throws org.faciloc.problem.InvalidProblemException if its plans could break a rule of this
   *     problem
   */
  Problem reduce(Problem problem);

  /** The feasible plan for a problem that a feasible plan for the reduced one stands for. */
  Plan lift(Problem problem, Plan reduced);

  /** What the reduction multiplies an approximation factor by. */
  double factor();

  /** Why the factor does not hold for a problem, if it does not. Plans can be lifted even so. */
  default Optional<String> unmetCondition(Problem problem) {
    return Optional.empty();
  }

  /** What a lower bound on the reduced problem proves about the original. */
  default double liftBound(Problem problem, double bound) {
    return unmetCondition(problem).isEmpty() ? bound / factor() : 0;
  }

  /** This reduction followed by another. */
  default Reduction then(Reduction next) {
    return new Composition(this, requireNonNull(next));
  }

  /** The algorithm that reduces, runs the given one, and lifts its plan, bound and factor. */
  default Approximation around(Approximation algorithm) {
    requireNonNull(algorithm);
    return problem -> {
      Answer inner = algorithm.solve(reduce(problem));
      Guarantee lifted =
          inner.guarantee() instanceof Guarantee.Holds holds
              ? new Guarantee.Holds(factor() * holds.factor(), holds.inExpectation())
              : inner.guarantee();
      return new Answer(
          lift(problem, inner.plan()),
          liftBound(problem, inner.lowerBound()),
          unmetCondition(problem).<Guarantee>map(Guarantee.None::new).orElse(lifted));
    };
  }
}
