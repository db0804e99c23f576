package org.faciloc.internal.paper.chain;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.primaldual.DynamicProblem;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.plan.Plan;

/**
 * Periods to DFL, as in Lemma 1: the unit cost of the period in which a site opens is added to its
 * connections. Unit costs may rise or fall, since a site opened twice serves at the lower one.
 */
final class PeriodReduction implements Reduction<Network, Plan, DynamicProblem, Schedule> {
  @Override
  public DynamicProblem reduce(Network problem) {
    return DynamicProblem.overPeriods(problem);
  }

  @Override
  public Plan lift(Network problem, Schedule plan) {
    int[] existing = new int[problem.sites];
    Arrays.setAll(existing, i -> problem.existing[i] ? 1 : 0);
    int[][] opened = new int[problem.stages][problem.sites];
    int[][] site = new int[problem.stages][problem.clients];
    for (int t = 0; t < problem.stages; t++) {
      for (int j = 0; j < problem.clients; j++) {
        site[t][j] = plan.site(t, j);
        if (site[t][j] != Plan.UNSERVED && plan.openingPeriod(t, j) > 0) {
          opened[plan.openingPeriod(t, j) - 1][site[t][j]] = 1;
        }
      }
    }
    return Plan.staged(problem.problem, existing, opened, site);
  }

  @Override
  public double factor() {
    return 1;
  }
}
