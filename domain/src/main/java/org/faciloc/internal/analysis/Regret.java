package org.faciloc.internal.analysis;

import org.faciloc.analysis.Evaluation;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;

/** Sets a given first stage beside the optimum. */
public final class Regret {
  private Regret() {}

  /** Costs the first stage in half the time, and seeks the optimum in the rest. */
  public static Evaluation of(Study study, Problem problem, FirstStage firstStage) {
    Result given = study.evaluate(problem, firstStage, 0.5);
    Result best = Results.orCheaper(best(study, problem, given), given);
    return new Evaluation(Results.atLeast(given, best.lowerBound()), best);
  }

  private static Result best(Study study, Problem problem, Result given) {
    try {
      return study.isOver() ? Results.unproved(given, study) : study.solve(problem, 1);
    } catch (NoPlanFoundException e) {
      return Results.unproved(given, study);
    }
  }
}
