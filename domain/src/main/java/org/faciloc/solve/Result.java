package org.faciloc.solve;

import java.time.Duration;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Plan;

/**
 * A feasible plan, its exact cost, and how good it is proved to be.
 *
 * @param plan what to open and who serves whom
 * @param cost the plan's cost, recomputed from the problem
 * @param lowerBound no plan costs less than this
 * @param status why the solve ended
 * @param guarantee the paper's factor, or why it does not apply
 * @param elapsed how long the solve took
 * @param algorithm the one that ran: the one asked for, or {@code MIP} where it had to stand in
 */
public record Result(
    Plan plan,
    Cost cost,
    double lowerBound,
    Status status,
    Guarantee guarantee,
    Duration elapsed,
    Algorithm algorithm) {
  /** A result of the default algorithm. */
  public Result(
      Plan plan,
      Cost cost,
      double lowerBound,
      Status status,
      Guarantee guarantee,
      Duration elapsed) {
    this(plan, cost, lowerBound, status, guarantee, elapsed, Algorithm.AUTO);
  }

  /** The share of the cost that a better plan could still save. */
  public double gap() {
    return new Progress(elapsed, cost.total(), lowerBound).gap();
  }
}
