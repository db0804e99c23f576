package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * A site with periods and no rules of its own: when to open it, and when again?
 *
 * <p>With unit costs one opening is the best for all clients of a period, so the site follows a
 * chain of openings, found as a shortest path. With general costs clients may prefer different
 * openings, and each is judged by itself.
 */
final class PeriodSite implements SiteSubproblem {
  private final StagedInstance instance;
  private final StageSubproblem[][] stage;
  private final boolean chained;
  private final int layers;
  // By site, then layer: the value from that opening on, and the opening that takes over.
  private final double[][] onward;
  private final int[][] next;
  private final int[] first;

  PeriodSite(StagedInstance instance, StageSubproblem[][] stage) {
    this.instance = instance;
    this.stage = stage;
    chained = instance.network.periodCosts == null;
    layers = instance.stages + 1;
    onward = new double[instance.sites][layers];
    next = new int[instance.sites][layers];
    first = new int[instance.sites];
  }

  @Override
  public double closed(int i, Branch branch) {
    for (int f = i; f < instance.facilities; f += instance.sites) {
      if (branch.least[f] > 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return 0;
  }

  @Override
  public double open(int i, Branch branch, double limit) {
    double sunk = 0;
    double best = Double.POSITIVE_INFINITY;
    double gains = 0;
    for (int layer = layers - 1; layer >= 0; layer--) {
      int f = layer * instance.sites + i;
      sunk += layer > 0 && branch.least[f] > 0 ? instance.price[f] : 0;
      double price = branch.least[f] > 0 ? 0 : instance.price[f];
      onward[i][layer] = branch.most[f] == 0 ? Double.POSITIVE_INFINITY : price + rest(i, layer);
      gains += Math.min(0, onward[i][layer]);
      if (onward[i][layer] < best) {
        best = onward[i][layer];
        first[i] = layer;
      }
    }
    return sunk + (chained || best >= 0 ? best : gains);
  }

  /** The best value of the periods from this layer's on, if this layer serves the first. */
  private double rest(int i, int layer) {
    double earned = 0;
    double best = Double.POSITIVE_INFINITY;
    for (int t = startOf(layer); t < instance.stages; t++) {
      if (chained && t + 1 > layer && onward[i][t + 1] - earned < best) {
        best = onward[i][t + 1] - earned;
        next[i][layer] = t + 1;
      }
      earned += stage[t][layer].total(i);
    }
    if (-earned <= best) {
      next[i][layer] = layers;
    }
    return Math.min(best, -earned);
  }

  @Override
  public void adopt(int i, Branch branch, boolean open, int[] copies) {
    int inChain = open ? first[i] : layers;
    for (int layer = 0; layer < layers; layer++) {
      int f = layer * instance.sites + i;
      boolean serves = layer == inChain || (open && !chained && onward[i][layer] < 0);
      copies[f] = serves ? 1 : branch.least[f];
      if (serves) {
        inChain = layer == inChain ? next[i][layer] : inChain;
        for (int t = startOf(layer); t < startOf(next[i][layer]); t++) {
          stage[t][layer].use(i, 1);
        }
      }
    }
  }

  private static int startOf(int layer) {
    return Math.max(0, layer - 1);
  }
}
