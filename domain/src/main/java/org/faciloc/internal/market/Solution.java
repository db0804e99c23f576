package org.faciloc.internal.market;

import java.util.Arrays;
import org.faciloc.internal.market.Market.Shape;
import org.faciloc.plan.Plan;

/** A feasible plan for a market. Its arrays are never written once it is made. */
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
  public static Solution completed(Market market, int[] copies, int[] site) {
    double cost = 0;
    for (int t = 0; t < market.stages; t++) {
      double[] load = new double[market.sites];
      for (int j = 0; j < market.clients; j++) {
        int i = site[t * market.clients + j];
        if (market.amount[t][j] > 0 && i != Plan.UNSERVED) {
          load[i] += market.amount[t][j];
        }
      }
      addCopies(market, t, load, copies);
      for (int j = 0; j < market.clients; j++) {
        if (market.amount[t][j] > 0) {
          cost += market.weight(t, j) * rate(market, copies, t, site[t * market.clients + j], j);
        }
      }
    }
    return new Solution(copies, site, cost + openingCost(market, copies));
  }

  private static void addCopies(Market market, int t, double[] load, int[] copies) {
    for (int i = 0; i < market.sites && market.shape != Shape.PERIODS; i++) {
      int needed = market.network.copiesFor(i, load[i]);
      if (market.shape == Shape.SINGLE) {
        copies[i] = Math.max(copies[i], needed);
      } else {
        copies[(1 + t) * market.sites + i] = Math.max(0, needed - copies[i]);
      }
    }
  }

  private static double rate(Market market, int[] copies, int t, int i, int j) {
    if (i == Plan.UNSERVED) {
      return market.network.penalty[j];
    }
    if (market.shape != Shape.PERIODS) {
      return market.tariff(t, copies[i] > 0 ? 0 : 1).rate(i, j);
    }
    double rate = Double.POSITIVE_INFINITY;
    for (int layer : market.serving[t]) {
      if (copies[layer * market.sites + i] > 0) {
        rate = Math.min(rate, market.tariff(t, layer).rate(i, j));
      }
    }
    return rate;
  }

  /** What the copies of all facilities cost. */
  public static double openingCost(Market market, int[] copies) {
    double cost = 0;
    for (int i = 0; i < market.sites; i++) {
      cost += market.price[i] * (copies[i] - market.free[i]);
    }
    for (int f = market.sites; f < copies.length; f++) {
      if (copies[f] > 0) {
        cost += copies[f] * (copies[f % market.sites] > 0 ? market.topUp[f] : market.price[f]);
      }
    }
    return cost;
  }

  /** This solution of a whole problem's market, as a plan. */
  public Plan toPlan(Market market) {
    int[] upFront = Arrays.copyOf(copies, market.sites);
    if (market.shape == Shape.SINGLE) {
      return Plan.assigned(market.network.problem, upFront, site);
    }
    int[][] added = new int[market.stages][];
    int[][] sites = new int[market.stages][];
    for (int t = 0; t < market.stages; t++) {
      added[t] = Arrays.copyOfRange(copies, (1 + t) * market.sites, (2 + t) * market.sites);
      sites[t] = Arrays.copyOfRange(site, t * market.clients, (t + 1) * market.clients);
    }
    return Plan.staged(market.network.problem, upFront, added, sites);
  }
}
