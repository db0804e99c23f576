package org.faciloc.internal.paper.chain;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.chain.TwoStageProblem.Choice;
import org.faciloc.internal.paper.primaldual.TravelAndUnitCosts;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Uncertainty;

/**
 * Lemma 1: TSLCFL to TSFLD. A site's unit cost is added to each of its connections, so every plan
 * costs what it did. The triangle inequality survives, as the site appears on both of its sides.
 *
 * <p>Certain demand is one scenario in which nothing can be opened.
 */
final class TwoStageUnitCostReduction implements Reduction<Network, Plan, TwoStageProblem, Choice> {
  @Override
  public TwoStageProblem reduce(Network problem) {
    double[] opening = new double[problem.sites];
    Arrays.setAll(opening, problem::firstCopyPrice);
    boolean certain = problem.uncertainty == Uncertainty.NONE;
    double[][] late = new double[problem.stages][problem.sites];
    for (int t = 0; t < problem.stages; t++) {
      double[] price = problem.stageOpening[t];
      Arrays.setAll(
          late[t], i -> certain || problem.existing[i] ? Double.POSITIVE_INFINITY : price[i]);
    }
    return new TwoStageProblem(
        opening,
        late,
        problem.weight,
        problem.demand,
        problem.penalty,
        new TravelAndUnitCosts(problem));
  }

  @Override
  public Plan lift(Network problem, Choice plan) {
    int[] copies = new int[problem.sites];
    Arrays.setAll(copies, i -> plan.upFront()[i] || problem.existing[i] ? 1 : 0);
    if (problem.uncertainty == Uncertainty.NONE) {
      return Plan.assigned(problem.problem, copies, plan.site()[0]);
    }
    int[][] added = new int[problem.stages][problem.sites];
    for (int t = 0; t < problem.stages; t++) {
      for (int i : plan.site()[t]) {
        if (i != Plan.UNSERVED && copies[i] == 0) {
          added[t][i] = 1;
        }
      }
    }
    return Plan.staged(problem.problem, copies, added, plan.site());
  }

  @Override
  public double factor() {
    return 1;
  }
}
