package org.faciloc.internal.paper.primaldual;

import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.PeriodCosts;

/** The general c(i, j, s, t). Sites are listed by the lowest cost of each pair. */
final class GeneralCosts implements ConnectionCosts {
  private final Network network;
  private final PeriodCosts costs;
  private final Neighbours neighbours;

  GeneralCosts(Network network, PeriodCosts costs) {
    this.network = network;
    this.costs = costs;
    neighbours = new Neighbours(network.sites, network.clients, this::lowest, () -> {});
  }

  private double lowest(int i, int j) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int t = 0; t < network.stages; t++) {
      for (int s = 0; s <= t && network.demand[t][j] > 0; s++) {
        lowest = Math.min(lowest, costs.perUnit(i, j, s, t));
      }
    }
    return lowest;
  }

  @Override
  public Neighbours neighbours() {
    return neighbours;
  }

  @Override
  public double listed(int i, int j, double limit) {
    return 0;
  }

  @Override
  public double cost(int i, int j, int s, int t, double listed) {
    return costs.perUnit(i, j, Math.max(0, s - 1), t);
  }
}
