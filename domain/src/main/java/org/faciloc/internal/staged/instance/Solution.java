package org.faciloc.internal.staged.instance;

import java.util.Arrays;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.faciloc.plan.Plan;

/** A feasible plan for an instance. Its arrays are never written once it is made. */
public final class Solution {
  /** By facility. */
  public final int[] copies;

  /** By demand: a site, or {@link Plan#UNSERVED}. */
  public final int[] site;

  public final double cost;

  /** Takes over the arrays, and the caller's word for the cost. */
  public Solution(int[] copies, int[] site, double cost) {
    this.copies = copies;
    this.site = site;
    this.cost = cost;
  }

  /** Takes over the arrays, adds the copies that the loads need, and works out the cost. */
  public static Solution completed(StagedInstance instance, int[] copies, int[] site) {
    double cost = 0;
    for (int t = 0; t < instance.stages; t++) {
      double[] load = new double[instance.sites];
      for (int j = 0; j < instance.clients; j++) {
        int i = site[t * instance.clients + j];
        if (instance.amount[t][j] > 0 && i != Plan.UNSERVED) {
          load[i] += instance.amount[t][j];
        }
      }
      addCopies(instance, t, load, copies);
      for (int j = 0; j < instance.clients; j++) {
        if (instance.amount[t][j] > 0) {
          cost +=
              instance.weight(t, j) * rate(instance, copies, t, site[t * instance.clients + j], j);
        }
      }
    }
    return new Solution(copies, site, cost + openingCost(instance, copies));
  }

  private static void addCopies(StagedInstance instance, int t, double[] load, int[] copies) {
    for (int i = 0; i < instance.sites && instance.shape != Shape.PERIODS; i++) {
      int needed = instance.network.copiesFor(i, load[i]);
      if (instance.shape == Shape.SINGLE) {
        copies[i] = Math.max(copies[i], needed);
      } else {
        copies[(1 + t) * instance.sites + i] = Math.max(0, needed - copies[i]);
      }
    }
  }

  private static double rate(StagedInstance instance, int[] copies, int t, int i, int j) {
    if (i == Plan.UNSERVED) {
      return instance.network.penalty[j];
    }
    if (instance.shape != Shape.PERIODS) {
      return instance.costs(t, copies[i] > 0 ? 0 : 1).rate(i, j);
    }
    double rate = Double.POSITIVE_INFINITY;
    for (int layer : instance.serving[t]) {
      if (copies[layer * instance.sites + i] > 0) {
        rate = Math.min(rate, instance.costs(t, layer).rate(i, j));
      }
    }
    return rate;
  }

  /** What the copies of all facilities cost. */
  public static double openingCost(StagedInstance instance, int[] copies) {
    double cost = 0;
    for (int i = 0; i < instance.sites; i++) {
      cost += instance.price[i] * (copies[i] - instance.free[i]);
    }
    for (int f = instance.sites; f < copies.length; f++) {
      if (copies[f] > 0) {
        cost +=
            copies[f] * (copies[f % instance.sites] > 0 ? instance.topUp[f] : instance.price[f]);
      }
    }
    return cost;
  }

  /** This solution of a whole problem's instance, as a plan. */
  public Plan toPlan(StagedInstance instance) {
    int[] upFront = Arrays.copyOf(copies, instance.sites);
    if (instance.shape == Shape.SINGLE) {
      return Plan.assigned(instance.network.problem, upFront, site);
    }
    int[][] added = new int[instance.stages][];
    int[][] sites = new int[instance.stages][];
    for (int t = 0; t < instance.stages; t++) {
      added[t] = Arrays.copyOfRange(copies, (1 + t) * instance.sites, (2 + t) * instance.sites);
      sites[t] = Arrays.copyOfRange(site, t * instance.clients, (t + 1) * instance.clients);
    }
    return Plan.staged(instance.network.problem, upFront, added, sites);
  }
}
