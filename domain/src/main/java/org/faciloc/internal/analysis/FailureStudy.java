package org.faciloc.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faciloc.analysis.Frontier;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;

/** A plan for each number of failures. The optimum never falls as that number grows. */
public final class FailureStudy {
  private FailureStudy() {}

  /** Solves the hardest problem first: it needs the most time, and may be the impossible one. */
  public static Frontier of(Study study, Problem problem) {
    int alpha = problem.failures();
    if (alpha == 0) {
      throw new InvalidProblemException("failures is 0, but a frontier needs 1 or more");
    }
    requireOneBudget(Network.of(problem));
    Result hardest = study.solve(problem, 1 / (alpha + 0.5));
    if (alpha > problem.sites().size()) {
      throw new InvalidProblemException(
          "failures is %s, but a frontier ends at the number of sites, %s"
              .formatted(alpha, problem.sites().size()));
    }
    Result[] best = new Result[alpha + 1];
    best[alpha] = hardest;
    for (int k = alpha - 1; k >= 0; k--) {
      best[k] = below(study, problem.toBuilder().failures(k).build(), best[k + 1]);
    }
    List<Frontier.Point> points = new ArrayList<>();
    for (int k = 0; k < alpha; k++) {
      Optional<Result> exposed = under(study, problem, best[k], 1.0 / (alpha - k));
      points.add(new Frontier.Point(best[k], exposed));
      best[alpha] = cheaper(best[alpha], exposed);
      best[k + 1] = Results.atLeast(best[k + 1], best[k].lowerBound());
    }
    points.add(new Frontier.Point(best[alpha], Optional.of(best[alpha])));
    return new Frontier(points, study.status());
  }

  /** Otherwise no failures could be the dearer problem, and its bound false for the others. */
  private static void requireOneBudget(Network network) {
    if (budgetsDiffer(network.problem)) {
      throw new InvalidProblemException(
          "a frontier cannot mix a budget with elastic copies: further copies count towards it with no failures, but not with any; make the copies committed or the capacities hard, or solve each number of failures alone");
    }
  }

  /** Whether further copies count towards a budget with no failures, though not with any. */
  static boolean budgetsDiffer(Problem problem) {
    return problem.budget().isPresent()
        && problem.copies() == CopyMode.ELASTIC
        && problem.sites().stream().anyMatch(site -> site.hasCapacity() && site.maxCopies() > 1);
  }

  /** The network made for one more failure would do here too, so it is the plan to beat. */
  private static Result below(Study study, Problem level, Result above) {
    double share = 1 / (level.failures() + 1.5);
    try {
      Result own = study.solve(level, share);
      boolean beaten = own.cost().total() > above.cost().total();
      Result searched = beaten ? cheaper(own, under(study, level, above, share)) : own;
      // A stopped study searches no more, but can still take the plan as it is.
      return searched.cost().total() > above.cost().total()
          ? cheaper(searched, Results.carried(above, level, own.status()))
          : searched;
    } catch (NoPlanFoundException e) {
      return Results.carried(above, level, study.status())
          .orElseGet(
              () ->
                  Results.unproved(
                      study.evaluate(level, FirstStage.of(above.plan()), share), study));
    }
  }

  private static Result cheaper(Result own, Optional<Result> rival) {
    return rival.map(other -> Results.orCheaper(own, other)).orElse(own);
  }

  /** The first stage of a plan, costed under another number of failures. */
  private static Optional<Result> under(Study study, Problem level, Result made, double share) {
    try {
      return study.isOver()
          ? Optional.empty()
          : Optional.of(study.attempt(level, FirstStage.of(made.plan()), share));
    } catch (InfeasibleProblemException | NoPlanFoundException e) {
      return Optional.empty();
    }
  }
}
