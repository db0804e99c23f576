package org.faciloc.internal.dynamic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.network.Neighbours;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.network.Rates;

/** Travel plus the unit cost of the site, both as they are when the site opens. */
public final class TravelAndUnitCosts implements ConnectionCosts {
  private final Network network;
  private final int[] stagesWithOwnDistances;
  private final double[] lowestUnit;
  private final double[][] surcharge;
  private final Rates lowest;
  private final Neighbours neighbours;

  /** A view of the network's costs. */
  public TravelAndUnitCosts(Network network) {
    this.network = network;
    stagesWithOwnDistances =
        IntStream.range(0, network.stages).filter(network::hasOwnDistances).toArray();
    lowestUnit = network.unit.clone();
    for (double[] unit : network.stageUnit) {
      Arrays.setAll(lowestUnit, i -> Math.min(lowestUnit[i], unit[i]));
    }
    surcharge = new double[network.stages + 1][network.sites];
    for (int s = 0; s <= network.stages; s++) {
      double[] unit = s == 0 ? network.unit : network.stageUnit[s - 1];
      Arrays.setAll(surcharge[s], i -> unit[i] - lowestUnit[i]);
    }
    lowest = sharesDistances() ? Rates.travelPlus(network, lowestUnit) : this::lowestInAnyStage;
    neighbours = new Neighbours(network.sites, network.clients, lowest, () -> {});
  }

  private boolean sharesDistances() {
    return stagesWithOwnDistances.length == 0;
  }

  private double lowestInAnyStage(int i, int j) {
    double travel = network.travel(i, j);
    for (int t : stagesWithOwnDistances) {
      travel = Math.min(travel, network.travel(t, i, j));
    }
    return travel + lowestUnit[i];
  }

  @Override
  public Neighbours neighbours() {
    return neighbours;
  }

  @Override
  public double listed(int i, int j, double limit) {
    if (!sharesDistances()) {
      return 0;
    }
    double atLeast = lowest.atLeast(i, j);
    return atLeast >= limit ? atLeast : lowest.of(i, j);
  }

  @Override
  public double cost(int i, int j, int s, int t, double listed) {
    if (sharesDistances()) {
      return listed + surcharge[s][i];
    }
    return s == 0 ? network.rate(i, j) : network.rate(s - 1, i, j);
  }
}
