package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import org.faciloc.internal.framework.volume.Relaxation;

/**
 * The Lagrangian bound on serving the clients after one failure, with the capacities relaxed. Each
 * server has one multiplier, the rent on a unit of its room.
 */
final class CapacityRelaxation implements Relaxation {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double TIE = 1e-12;

  /** By server: the running average of its load. */
  final double[] meanLoad;

  private final OpenSites sites;
  private final CopyRange range;
  private final double paid;
  private final double[] rent;
  private final double[] load;

  /** By server: no larger client can go to it. */
  private final double[] largest;

  private long work;

  /** Charges for the copies beyond those bought. */
  CapacityRelaxation(OpenSites sites, int[] bought, CopyRange range) {
    this.sites = sites;
    this.range = range;
    double topUps = 0;
    for (int s = 0; s < sites.nobody; s++) {
      topUps += sites.price[s] * (range.low[s] - bought[s]);
    }
    paid = topUps;
    largest = new double[sites.nobody + 1];
    Arrays.setAll(largest, s -> s == sites.nobody ? NEVER : sites.room(s, range.high[s]));
    rent = new double[sites.nobody + 1];
    load = new double[sites.nobody + 1];
    meanLoad = new double[sites.nobody];
  }

  @Override
  public double evaluate(double[] multipliers, double[] violation) {
    for (int s = 0; s < sites.nobody; s++) {
      rent[s] = range.high[s] > 0 ? multipliers[s] : NEVER;
    }
    double value = paid + serveClients();
    for (int s = 0; s < sites.nobody; s++) {
      double gain = -copyMargin(s, multipliers[s]);
      value -=
          multipliers[s] * sites.room(s, range.low[s])
              + Math.max(0, gain) * (range.high[s] - range.low[s]);
      // Of the subgradients at a kink, take the shortest.
      double tie = TIE * sites.price[s];
      double least =
          multipliers[s] == 0 ? 0 : sites.room(s, gain > tie ? range.high[s] : range.low[s]);
      double most = sites.room(s, gain >= -tie ? range.high[s] : range.low[s]);
      violation[s] = load[s] - Math.max(least, Math.min(most, load[s]));
    }
    return value;
  }

  private double serveClients() {
    Arrays.fill(load, 0);
    double[] demand = sites.instance.demand;
    double[] cost = sites.cost;
    int[] server = sites.server;
    double total = 0;
    for (int c = 0; c < demand.length; c++) {
      double least = NEVER;
      int best = sites.nobody;
      for (int k = sites.first[c]; k < sites.first[c + 1] && cost[k] < least; k++) {
        double value = cost[k] + demand[c] * rent[server[k]];
        if (value < least && demand[c] <= largest[server[k]]) {
          least = value;
          best = server[k];
        }
      }
      total += least;
      load[best] += demand[c];
    }
    work += 6L * demand.length + 20L * sites.nobody;
    return total;
  }

  /** What a copy costs beyond the rent that it earns. */
  double copyMargin(int s, double unitRent) {
    return sites.price[s] - unitRent * sites.capacity[s];
  }

  /** A server that can buy all the room that it needs gains nothing by charging more than that. */
  @Override
  public void project(double[] multipliers) {
    for (int s = 0; s < sites.nobody; s++) {
      double most = range.high[s] < sites.ample[s] ? NEVER : sites.price[s] / sites.capacity[s];
      multipliers[s] = range.high[s] == 0 ? 0 : Math.max(0, Math.min(most, multipliers[s]));
    }
  }

  @Override
  public double[] scale() {
    double[] scale = new double[sites.nobody];
    Arrays.fill(scale, 1 / sites.instance.totalDemand);
    return scale;
  }

  @Override
  public void blend(double share) {
    for (int s = 0; s < sites.nobody; s++) {
      meanLoad[s] += share * (load[s] - meanLoad[s]);
    }
  }

  long work() {
    return work;
  }
}
