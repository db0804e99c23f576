package org.faciloc.internal.paper.chain;

import java.util.Arrays;
import org.faciloc.internal.paper.chain.TwoStageProblem.Choice;
import org.faciloc.internal.paper.primaldual.DynamicProblem;
import org.faciloc.internal.paper.primaldual.DynamicProblem.Need;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;

/**
 * TSFLD to DFL. Period 0 is the first stage. Each scenario is a period with prices and demands
 * weighted by its probability, served only from period 0 and from itself.
 *
 * <p>Every two-stage plan is a schedule of the same cost. A schedule may also open a site in both
 * periods; the way back serves from the first, which is no dearer if no late connection is cheaper.
 */
final class ScenariosToPeriods
    implements Reduction<TwoStageProblem, Choice, DynamicProblem, Schedule> {
  @Override
  public DynamicProblem reduce(TwoStageProblem problem) {
    int scenarios = problem.probability().length;
    double[][] prices = new double[scenarios + 1][];
    prices[0] = problem.opening();
    Need[] needs = new Need[scenarios];
    for (int t = 0; t < scenarios; t++) {
      double chance = problem.probability()[t];
      prices[t + 1] =
          Arrays.stream(problem.lateOpening()[t])
              .map(price -> Double.isFinite(price) ? chance * price : price)
              .toArray();
      needs[t] = new Need(problem.demand()[t], chance, new int[] {0, t + 1});
    }
    return new DynamicProblem(prices, needs, problem.penalty(), problem.costs());
  }

  @Override
  public Choice lift(TwoStageProblem problem, Schedule plan) {
    boolean[] upFront = new boolean[problem.opening().length];
    int[][] site = new int[problem.probability().length][problem.penalty().length];
    for (int t = 0; t < site.length; t++) {
      for (int j = 0; j < site[t].length; j++) {
        site[t][j] = plan.site(t, j);
        if (site[t][j] != Plan.UNSERVED && plan.openingPeriod(t, j) == 0) {
          upFront[site[t][j]] = true;
        }
      }
    }
    for (int t = 0; t < site.length; t++) {
      for (int j = 0; j < site[t].length; j++) {
        int i = site[t][j];
        boolean reopened = i != Plan.UNSERVED && upFront[i] && plan.openingPeriod(t, j) > 0;
        if (reopened && Double.isInfinite(problem.costs().cost(i, j, 0, t))) {
          site[t][j] = otherSite(problem, upFront, t, j);
        }
      }
    }
    return new Choice(upFront, site);
  }

  /** For a client that its site could reach only by not being open up front. */
  private static int otherSite(TwoStageProblem problem, boolean[] upFront, int t, int j) {
    int best = Plan.UNSERVED;
    double lowest = problem.penalty()[j];
    for (int i = 0; i < upFront.length; i++) {
      double rate = problem.costs().cost(i, j, 0, t);
      // A site with no late price exists already.
      if (!upFront[i] && Double.isFinite(problem.lateOpening()[t][i])) {
        rate =
            problem.costs().cost(i, j, t + 1, t)
                + problem.lateOpening()[t][i] / problem.demand()[t][j];
      }
      if (rate < lowest) {
        lowest = rate;
        best = i;
      }
    }
    if (Double.isInfinite(lowest)) {
      throw new InvalidProblemException(
          "the paper's algorithm cannot honour these forbidden pairs: a scenario's distances allow"
              + " a pair that is forbidden up front; use the algorithm auto or exact");
    }
    return best;
  }

  @Override
  public double factor() {
    return 1;
  }
}
