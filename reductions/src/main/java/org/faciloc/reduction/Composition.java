package org.faciloc.reduction;

import java.util.Optional;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;

/** One reduction after another. */
record Composition(Reduction first, Reduction second) implements Reduction {
  @Override
  public Problem reduce(Problem problem) {
    return second.reduce(first.reduce(problem));
  }

  @Override
  public Plan lift(Problem problem, Plan reduced) {
    return first.lift(problem, second.lift(first.reduce(problem), reduced));
  }

  @Override
  public double factor() {
    return first.factor() * second.factor();
  }

  @Override
  public Optional<String> unmetCondition(Problem problem) {
    return first.unmetCondition(problem).or(() -> second.unmetCondition(first.reduce(problem)));
  }

  @Override
  public double liftBound(Problem problem, double bound) {
    return first.liftBound(problem, second.liftBound(first.reduce(problem), bound));
  }

  /** Nested, so that the problem in between is built once. */
  @Override
  public Approximation around(Approximation algorithm) {
    return first.around(second.around(algorithm));
  }
}
