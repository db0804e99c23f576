package org.faciloc.internal.paper.chain;

import java.util.function.Function;

/**
 * Turns an algorithm for one problem into an algorithm for another.
 *
 * <p>Under the paper's conditions a lifted plan costs no more than the plan it came from, and the
 * reduced optimum is at most {@link #factor} times the original one.
 *
 * @param <P> the original problem
 * @param <S> its plans
 * @param <Q> the reduced problem
 * @param <T> its plans
 */
interface Reduction<P, S, Q, T> {
  Q reduce(P problem);

  /** The plan for the original problem that a plan for the reduced one stands for. */
  S lift(P problem, T plan);

  double factor();

  /** What a bound on the reduced problem proves about the original, whatever the conditions. */
  default double liftBound(P problem, double bound) {
    return bound / factor();
  }

  /** The algorithm that reduces, runs the given one, and lifts. */
  default Function<P, Answer<S>> around(Function<Q, Answer<T>> algorithm) {
    return problem -> {
      Answer<T> inner = algorithm.apply(reduce(problem));
      return new Answer<>(
          lift(problem, inner.plan()),
          liftBound(problem, inner.bound()),
          factor() * inner.factor(),
          inner.ending());
    };
  }
}
