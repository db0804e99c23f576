package org.faciloc.internal.staged.branching;

import java.util.Optional;
import java.util.function.Consumer;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.staged.instance.Solution;
import org.jspecify.annotations.Nullable;

/** The best solution and bound of one instance, and how high a bound is high enough. */
final class Incumbent {
  /** A little inside the gap that counts as optimal, to leave room for rounding. */
  static final double SMALLEST_GAP = 0.9 * Bounds.OPTIMAL_GAP;

  static final double NEAR_REACH = 1.05;

  private double gap;
  private final double limit;
  private final Consumer<Incumbent> listener;
  private double ceiling = Double.POSITIVE_INFINITY;
  private @Nullable Solution best;
  private double bound;
  private double aim = Double.POSITIVE_INFINITY;

  /** With no solution to aim at, an ascent aims at this multiple of its bound. */
  private double reach = 2;

  /**
   * Starts with no solution.
   *
   * @param gap the relative gap that ends the search
   * @param limit a cost from which solutions are of no interest
   */
  Incumbent(double gap, double limit, Consumer<Incumbent> listener) {
    this.gap = gap;
    this.limit = limit;
    this.listener = listener;
  }

  /** A private copy, for work on another thread. */
  Incumbent fork(double forkGap) {
    Incumbent fork = new Incumbent(forkGap, limit, ignored -> {});
    fork.ceiling = ceiling;
    fork.best = best;
    fork.aim = aim;
    fork.reach = reach;
    return fork;
  }

  /** Records that a bound this high means that there is no solution. */
  void setCeiling(double cost) {
    ceiling = cost;
  }

  /** Records that bounds are now near the optimum, so that ascents take shorter steps. */
  void aimNear() {
    reach = NEAR_REACH;
  }

  double ceiling() {
    return ceiling;
  }

  /** Settles for a wider gap from now on; what a narrower one has discarded stays valid. */
  void widenGap(double wider) {
    gap = Math.max(gap, wider);
  }

  double gap() {
    return gap;
  }

  void offer(Solution solution) {
    if (solution.cost < cost()) {
      best = solution;
      listener.accept(this);
    }
  }

  void prove(double lowerBound) {
    if (lowerBound > bound) {
      bound = lowerBound >= ceiling ? Double.POSITIVE_INFINITY : lowerBound;
      listener.accept(this);
    }
  }

  Optional<Solution> best() {
    return Optional.ofNullable(best);
  }

  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost;
  }

  double bound() {
    return Math.min(bound, cost());
  }

  /** A branch with this bound is not worth a search. */
  double cutoff() {
    return Math.min(Math.min(limit, ceiling), cost() * (1 - gap));
  }

  /** From now on, ascents aim no further than this share above their bound. */
  void aimWithin(double share) {
    aim = share;
  }

  /** What an ascent aims at: a little above the best cost, so that it can get there. */
  double target(double boundSoFar) {
    double known = Math.min(cost(), limit);
    if (aim * boundSoFar < known - boundSoFar && boundSoFar > 0) {
      return (1 + aim) * boundSoFar;
    }
    double guess = Math.max(reach * boundSoFar, 1e-4 * ceiling);
    return (known < ceiling ? known : Math.min(guess, 2 * ceiling)) * (1 + 1e-4);
  }

  boolean isProved() {
    return bound >= cutoff();
  }
}
