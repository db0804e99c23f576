package org.faciloc.internal.paper.primaldual;

import java.util.Arrays;
import org.faciloc.internal.model.LowestRates;
import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Network;

/** Travel plus the unit cost of the site, both as they are when the site opens. */
public final class TravelAndUnitCosts implements ConnectionCosts {
  private final Network network;
  private final LowestRates lowest;
  private final Neighbours neighbours;
  private final double[][] surcharge;

  /** A view of the network's costs. */
  public TravelAndUnitCosts(Network network) {
    this.network = network;
    lowest = new LowestRates(network);
    neighbours = new Neighbours(network);
    surcharge = new double[network.stages + 1][network.sites];
    for (int s = 0; s <= network.stages; s++) {
      double[] unit = s == 0 ? network.unit : network.stageUnit[s - 1];
      Arrays.setAll(surcharge[s], i -> unit[i] - lowest.lowestUnit(i));
    }
  }

  @Override
  public Neighbours neighbours() {
    return neighbours;
  }

  @Override
  public double listed(int i, int j, double limit) {
    if (!lowest.sharesDistances()) {
      return 0;
    }
    double atLeast = lowest.atLeast(i, j);
    return atLeast >= limit ? atLeast : lowest.of(i, j);
  }

  @Override
  public double cost(int i, int j, int s, int t, double listed) {
    if (lowest.sharesDistances()) {
      return listed + surcharge[s][i];
    }
    return s == 0 ? network.rate(i, j) : network.rate(s - 1, i, j);
  }
}
