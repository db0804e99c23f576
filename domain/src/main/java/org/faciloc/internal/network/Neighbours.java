package org.faciloc.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One sorted site list per client, shared by all stages and threads.
 *
 * <p>A list starts short and grows when a scan needs more, so memory follows the sites that matter
 * rather than sites x clients. A longer list starts with the shorter one, so no result depends on
 * which thread grew it. The rate listed is the lowest at which the site can serve the client in any
 * stage, which without scenarios and periods is simply {@link Network#rate(int, int)}.
 */
public final class Neighbours {
  private static final int FIRST_LENGTH = 64;

  private final Network network;
  private final double[] lowestUnit;
  private final int[] stagesWithOwnDistances;
  // Races are harmless: a Near has only final fields, and any list is a valid one.
  private final @Nullable Near[] lists;

  /** Creates the lists, each of which is sorted when it is first read. */
  public Neighbours(Network network) {
    this.network = network;
    lowestUnit = network.unit.clone();
    for (double[] unit : network.stageUnit) {
      Arrays.setAll(lowestUnit, i -> Math.min(lowestUnit[i], unit[i]));
    }
    stagesWithOwnDistances =
        IntStream.range(0, network.stages).filter(network::hasOwnDistances).toArray();
    lists = new Near[network.clients];
  }

  /** The lowest unit cost of a site in any stage: the one that listed rates include. */
  public double lowestUnit(int i) {
    return lowestUnit[i];
  }

  /** Whether every listed rate is the first-stage travel cost plus {@link #lowestUnit}. */
  public boolean sharesDistances() {
    return stagesWithOwnDistances.length == 0;
  }

  /** The client's list as long as it is now. */
  public Near of(int j) {
    Near near = lists[j];
    return near != null ? near : sort(j, FIRST_LENGTH);
  }

  /** The client's list, with every site whose rate is below the limit. */
  public Near reaching(int j, double limit) {
    Near near = of(j);
    while (!near.reaches(limit)) {
      near = longer(j, near);
    }
    return near;
  }

  /** A list that goes further than one that is not complete. */
  public Near longer(int j, Near near) {
    Near current = of(j);
    return current.site.length > near.site.length ? current : sort(j, 2 * near.site.length);
  }

  private Near sort(int j, int length) {
    int kept = 3 * length / 2 >= network.sites ? network.sites : length;
    Smallest smallest = new Smallest(kept + 1);
    boolean shared = sharesDistances();
    for (int i = 0; i < network.sites; i++) {
      if (!shared || network.travelAtLeast(i, j) + lowestUnit[i] < smallest.threshold()) {
        smallest.offer(i, lowestTravel(i, j) + lowestUnit[i]);
      }
    }
    int found = smallest.sort();
    int listed = Math.min(found, kept);
    double[] rate = Arrays.copyOf(smallest.keys(), listed + 1);
    if (found <= kept) {
      rate[listed] = Double.POSITIVE_INFINITY;
    }
    Near near = new Near(Arrays.copyOf(smallest.items(), listed), rate);
    lists[j] = near;
    return near;
  }

  private double lowestTravel(int i, int j) {
    double travel = network.travel(i, j);
    for (int t : stagesWithOwnDistances) {
      travel = Math.min(travel, network.travel(t, i, j));
    }
    return travel;
  }
}
