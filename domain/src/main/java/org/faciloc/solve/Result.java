package org.faciloc.solve;

import java.time.Duration;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Stage;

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
 * @param rankingsProved whether a gap is left although no plan of rankings alone is cheaper: only
 *     one with free reassignment could be
 */
public record Result(
    Plan plan,
    Cost cost,
    double lowerBound,
    Status status,
    Guarantee guarantee,
    Duration elapsed,
    Algorithm algorithm,
    boolean rankingsProved) {
  /** A result that proves nothing beyond its bound. */
  public Result(
      Plan plan,
      Cost cost,
      double lowerBound,
      Status status,
      Guarantee guarantee,
      Duration elapsed,
      Algorithm algorithm) {
    this(plan, cost, lowerBound, status, guarantee, elapsed, algorithm, false);
  }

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

  /** The demand that is served: the expectation, the sum over periods, or in the worst failure. */
  public double covered() {
    Problem problem = plan.problem();
    double[] total = {0};
    if (problem.stages().isEmpty()) {
      total[0] = problem.clients().stream().mapToDouble(Client::demand).sum();
    }
    for (Stage stage : problem.stages()) {
      double weight = stage instanceof Scenario scenario ? scenario.probability() : 1;
      stage.demand().forEach((client, units) -> total[0] += weight * units);
    }
    return Math.max(0, total[0] - cost.later().unservedDemand());
  }

  /** The share of the cost that a better plan could still save. */
  public double gap() {
    return new Progress(elapsed, cost.total(), lowerBound).gap();
  }
}
