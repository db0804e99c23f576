package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.jspecify.annotations.Nullable;

/**
 * One site's part of the {@link ScenarioRelaxation}: the whole copies with which it earns most if
 * it is open. Elastic ones are chosen in each scenario, and committed ones once for all.
 */
final class ScenarioSite {
  /** By scenario. */
  final Offers[] offers;

  /** By scenario: its copies. */
  final int[] copies;

  /** By scenario: what it pays there for elastic copies, less what it earns. */
  final double[] balance;

  /** By scenario: what a unit of room was worth when it was last solved. */
  private final double[] rent;

  private final Network network;
  private final int site;
  private final int least;
  private final int most;
  private final double capacity;

  ScenarioSite(RobustInstance plain, int site, CopyRange range, int scenarios) {
    network = plain.network;
    this.site = site;
    least = Math.max(network.leastCopies(site), range.low[site]);
    most = range.high[site];
    capacity =
        Math.min(network.capacity[site], 2 * plain.totalDemand) * (1 + 2 * Network.LOAD_SLACK);
    offers = new Offers[scenarios];
    Arrays.setAll(offers, a -> new Offers());
    copies = new int[scenarios];
    balance = new double[scenarios];
    rent = new double[scenarios];
  }

  /** The copies bought up front in the last solution. */
  int bought() {
    return network.committed ? copies[0] : least;
  }

  /** What it pays less what it earns, beyond its fewest copies, under weights by scenario. */
  double solve(double[] demand, double[] weight, double spendPrice) {
    double price = network.opening[site];
    double heaviest = 0;
    for (Offers offered : offers) {
      offered.close(demand, least * capacity);
      heaviest = Math.max(heaviest, offered.load());
    }
    int shared =
        network.committed
            ? bestCopies(heaviest, price * (1 + spendPrice), 0, offers.length, weight)
            : least;
    double value = price * (1 + spendPrice) * (shared - network.leastCopies(site));
    for (int a = 0; a < offers.length; a++) {
      copies[a] = network.committed ? shared : bestCopies(offers[a].load(), price, a, a + 1, null);
      balance[a] = price * (copies[a] - shared) - offers[a].earned(copies[a] * capacity);
      value += weight[a] * balance[a];
      rent[a] = offers[a].rent(copies[a] * capacity);
    }
    return value;
  }

  /**
   * No more than {@link #solve}, without sorting: the room is let at the last rents, which are cut
   * so that no further copy would pay.
   */
  double estimate(double[] demand, double[] weight) {
    double dearest = least < most ? network.opening[site] / capacity : Double.POSITIVE_INFINITY;
    double mean = 0;
    for (int a = 0; a < offers.length; a++) {
      mean += weight[a] * rent[a];
    }
    double value = network.opening[site] * (least - network.leastCopies(site));
    for (int a = 0; a < offers.length; a++) {
      double cut =
          !network.committed
              ? Math.min(dearest, rent[a])
              : mean > dearest ? rent[a] * dearest / mean : rent[a];
      value -=
          weight[a] > 0 ? weight[a] * (cut * least * capacity + offers[a].surplus(demand, cut)) : 0;
    }
    return value;
  }

  void serve(int a, double[] unserved, int from) {
    offers[a].serve(copies[a] * capacity, unserved, from);
  }

  /** Each copy earns less than the one before, so bisection finds the last that pays. */
  private int bestCopies(double load, double price, int from, int to, double @Nullable [] weight) {
    int low = least;
    int high = (int) Math.min(most, Math.ceil(load / capacity));
    while (low < high) {
      int middle = (low + high) >>> 1;
      double gain = 0;
      for (int a = from; a < to; a++) {
        gain +=
            (weight == null ? 1 : weight[a])
                * (offers[a].earned((middle + 1) * capacity) - offers[a].earned(middle * capacity));
      }
      if (gain > price) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
