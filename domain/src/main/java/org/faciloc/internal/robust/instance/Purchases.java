package org.faciloc.internal.robust.instance;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Limits;

/** What copies bought before any failure come to. A site with none is closed. */
public final class Purchases {
  private Purchases() {}

  /** The fewest copies with which these sites are open. */
  public static int[] leastCopies(Network network, BitSet open) {
    return IntStream.range(0, network.sites)
        .map(i -> open.get(i) ? network.leastCopies(i) : 0)
        .toArray();
  }

  /** Copies, closings and running costs. */
  public static double cost(Network network, int[] copies) {
    double total = 0;
    for (int i = 0; i < network.sites; i++) {
      total += spend(network, i, copies[i]) + (copies[i] > 0 ? network.running[i] : 0);
    }
    return total;
  }

  /** Below 0 if they are over the budget. */
  public static double budgetLeft(Network network, int[] copies) {
    double left = network.limits.budget * (1 + Limits.SLACK / 2);
    for (int i = 0; i < network.sites; i++) {
      left -= spend(network, i, copies[i]);
    }
    return left;
  }

  /** The most that a site can ever serve. */
  public static double mostLoad(Network network, int i) {
    return room(network.capacity[i], network.limits.maxCopies[i]);
  }

  /** What so many copies hold: a hair less than the costing allows, as sums are rounded. */
  public static double room(double capacity, int copies) {
    return capacity * (copies + 0.999 * Network.LOAD_SLACK);
  }

  private static double spend(Network network, int i, int copies) {
    return copies > 0 ? network.priceOfCopies(i, copies) : network.closing[i];
  }
}
