package org.faciloc.reduction;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Uncertainty;

/**
 * The way back of Lemma 2. It keeps every assignment and buys the copies that its loads need, which
 * the linear costs cover scenario by scenario.
 */
final class TwoStageCopies {
  private TwoStageCopies() {}

  static Plan buy(Network problem, Plan plan) {
    int[][] sites = new int[problem.stages][problem.clients];
    int[][] needed = new int[problem.stages][];
    for (int stage = 0; stage < problem.stages; stage++) {
      int t = stage;
      Arrays.setAll(sites[t], j -> plan.siteOf(t, j));
      needed[t] = copiesNeeded(problem, sites[t], problem.demand[t]);
    }
    int[] copies = new int[problem.sites];
    Arrays.setAll(copies, i -> plan.copies(i) > 0 ? copiesUpFront(problem, i, needed) : 0);
    if (problem.uncertainty == Uncertainty.NONE) {
      return Plan.assigned(problem.problem, copies, sites[0]);
    }
    for (int[] added : needed) {
      Arrays.setAll(added, i -> Math.max(0, added[i] - copies[i]));
    }
    return Plan.staged(problem.problem, copies, needed, sites);
  }

  private static int[] copiesNeeded(Network problem, int[] sites, double[] demand) {
    double[] load = new double[problem.sites];
    for (int j = 0; j < problem.clients; j++) {
      if (sites[j] != Plan.UNSERVED) {
        load[sites[j]] += demand[j];
      }
    }
    int[] needed = new int[problem.sites];
    Arrays.setAll(needed, i -> problem.copiesFor(i, load[i]));
    return needed;
  }

  /** Those that every scenario needs and, if copies are committed, any that are cheaper now. */
  private static int copiesUpFront(Network problem, int i, int[][] needed) {
    int[] counts = Arrays.stream(needed).mapToInt(row -> Math.max(1, row[i])).sorted().toArray();
    int k = 0;
    while (problem.committed
        && priceOfWaiting(problem, i, needed, counts[k]) > problem.opening[i]) {
      k++;
    }
    return counts[k];
  }

  /** The expected price of leaving the next copy to the scenarios that need it. */
  private static double priceOfWaiting(Network problem, int i, int[][] needed, int bought) {
    double price = 0;
    for (int t = 0; t < problem.stages; t++) {
      price += needed[t][i] > bought ? problem.weight[t] * problem.stageOpening[t][i] : 0;
    }
    return price;
  }
}
