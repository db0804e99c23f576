package org.faciloc.reduction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.Plan;

/**
 * The way back of Lemma 4. It keeps the rankings and buys one copy of each open site; the linear
 * costs cover the further copies in every failure set, and so in the worst.
 */
final class RobustCopies {
  private RobustCopies() {}

  static Plan buy(Network problem, Plan plan) {
    int[][] rankings = PlanArrays.rankings(plan);
    int[] copies = PlanArrays.copies(plan);
    if (problem.committed) {
      double[] peak = peakLoads(problem, rankings);
      Arrays.setAll(copies, i -> Math.max(copies[i], problem.copiesFor(i, peak[i])));
    }
    return Plan.ranked(problem.problem, copies, rankings);
  }

  /**
   * Loads that no failure exceeds, exact for one failure. A client reaches a site only if all that
   * it ranks before have failed, so its demand is shared out over those, and the α largest count.
   */
  private static double[] peakLoads(Network problem, int[][] rankings) {
    double[] peak = new double[problem.sites];
    double[] all = new double[problem.sites];
    Map<Integer, Map<Integer, Double>> inherited = new HashMap<>();
    for (int j = 0; j < problem.clients; j++) {
      double demand = problem.demand[0][j];
      for (int rank = 0; rank < rankings[j].length; rank++) {
        int i = rankings[j][rank];
        all[i] += demand;
        peak[i] += rank == 0 ? demand : 0;
        for (int before = 0; before < rank; before++) {
          inherited
              .computeIfAbsent(i, site -> new HashMap<>())
              .merge(rankings[j][before], demand / rank, Double::sum);
        }
      }
    }
    inherited.forEach(
        (i, shares) ->
            shares.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(problem.failures)
                .forEach(share -> peak[i] += share));
    Arrays.setAll(peak, i -> Math.min(peak[i], all[i]));
    return peak;
  }
}
