package org.faciloc.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The lowest rate at which a site can serve a client in any stage. Without scenarios and periods
 * that is simply {@link Network#rate(int, int)}.
 */
public final class LowestRates implements Rates {
  private final Network network;
  private final double[] lowestUnit;
  private final int[] stagesWithOwnDistances;

  /** The rates of a network that has distances. */
  public LowestRates(Network network) {
    this.network = network;
    lowestUnit = network.unit.clone();
    for (double[] unit : network.stageUnit) {
      Arrays.setAll(lowestUnit, i -> Math.min(lowestUnit[i], unit[i]));
    }
    stagesWithOwnDistances =
        IntStream.range(0, network.stages).filter(network::hasOwnDistances).toArray();
  }

  /** The lowest unit cost of a site in any stage: the one that these rates include. */
  public double lowestUnit(int i) {
    return lowestUnit[i];
  }

  /** Whether every rate is the first-stage travel cost plus {@link #lowestUnit}. */
  public boolean sharesDistances() {
    return stagesWithOwnDistances.length == 0;
  }

  @Override
  public double of(int i, int j) {
    double travel = network.travel(i, j);
    for (int t : stagesWithOwnDistances) {
      travel = Math.min(travel, network.travel(t, i, j));
    }
    return travel + lowestUnit[i];
  }

  @Override
  public double atLeast(int i, int j) {
    return sharesDistances() ? network.travelAtLeast(i, j) + lowestUnit[i] : of(i, j);
  }
}
