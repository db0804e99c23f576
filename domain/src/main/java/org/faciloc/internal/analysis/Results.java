package org.faciloc.internal.analysis;

import java.time.Duration;
import java.util.Optional;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** Lets one solve of an analysis profit from what another has found. */
final class Results {
  private Results() {}

  /** A result with the plan of a rival for the same problem, if that is cheaper. */
  static Result orCheaper(Result own, Result rival) {
    boolean beaten = rival.cost().total() < own.cost().total() * (1 - 1e-12);
    return beaten ? combined(rival, own, own.lowerBound()) : own;
  }

  /** A result with another valid bound, if that is higher. */
  static Result atLeast(Result own, double bound) {
    return bound > own.lowerBound() ? combined(own, own, bound) : own;
  }

  /** The plan for a given first stage, standing in for a search that came to nothing. */
  static Result unproved(Result given, Study study) {
    Guarantee none = new Guarantee.None("the search for a better first stage did not finish");
    return new Result(
        given.plan(), given.cost(), 0, study.status(), none, given.elapsed(), given.algorithm());
  }

  /** The same decisions in a changed problem, if they obey its rules. Nothing is proved of them. */
  static Optional<Result> carried(Result made, Problem to, Status status) {
    try {
      Plan plan = PlanArrays.carried(made.plan(), to, i -> i);
      Guarantee none = new Guarantee.None("the plan was made for another value");
      return Optional.of(
          new Result(plan, Costing.of(plan), 0, status, none, Duration.ZERO, made.algorithm()));
    } catch (InfeasiblePlanException e) {
      return Optional.empty();
    }
  }

  private static Result combined(Result planned, Result ended, double bound) {
    double cost = planned.cost().total();
    Status status =
        bound >= cost * (1 - Bounds.OPTIMAL_GAP) && !planned.plan().problem().isPlaced()
            ? Status.OPTIMAL
            : ended.status();
    return new Result(
        planned.plan(),
        planned.cost(),
        Math.min(bound, cost),
        status,
        ended.guarantee(),
        ended.elapsed(),
        ended.algorithm(),
        planned.rankingsProved() && planned.equals(ended) && status != Status.OPTIMAL);
  }
}
