package org.faciloc.internal.robust.recourse;

import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.jspecify.annotations.Nullable;

/**
 * One site's part of the {@link ScenarioRelaxation}: the whole copies with which it earns most if
 * it is open. Elastic ones are chosen in each scenario, and committed ones once for all.
 */
final class ScenarioSite {
  final Bidders catchment = new Bidders();

  /** By scenario: its copies. */
  final int[] copies;

  /** By scenario: what it pays there for elastic copies, less what it earns. */
  final double[] balance;

  /** By scenario: what a unit of room was worth when it was last solved. */
  private final double[] rent;

  /** By scenario: the share served of the clients who offered just that. */
  private final double[] part;

  private final boolean[] fails;
  private final Network network;
  private final int site;
  private final int least;
  private final int most;
  private final double capacity;
  private long work;

  ScenarioSite(RobustInstance plain, int site, CopyRange range, List<Scenarios.Weighted> list) {
    network = plain.network;
    this.site = site;
    least = Math.max(network.leastCopies(site), range.low[site]);
    most = range.high[site];
    capacity =
        Math.min(network.capacity[site], 2 * plain.totalDemand) * (1 + 2 * Network.LOAD_SLACK);
    int scenarios = list.size();
    fails = new boolean[scenarios];
    for (int a = 0; a < scenarios; a++) {
      fails[a] = list.get(a).failed().get(site);
    }
    part = new double[scenarios];
    copies = new int[scenarios];
    balance = new double[scenarios];
    rent = new double[scenarios];
  }

  /** The copies bought up front in the last solution. */
  int bought() {
    return network.committed ? copies[0] : least;
  }

  /**
   * What it pays less what it earns, beyond its fewest copies.
   *
   * @param offer by scenario and client: what it offers for a unit
   * @param offers by scenario: room to work in
   */
  double solve(double[][] offer, double[] weight, double spendPrice, Offers[] offers) {
    double price = network.opening[site];
    work += 4L * fails.length * (8 + catchment.size());
    for (int a = 0; a < fails.length; a++) {
      if (fails[a]) {
        offers[a].clear(0);
      } else {
        catchment.collect(offer[a], offers[a]);
      }
    }
    int shared =
        network.committed
            ? bestCopies(offers, price * (1 + spendPrice), 0, fails.length, weight)
            : least;
    double value = price * (1 + spendPrice) * (shared - network.leastCopies(site));
    for (int a = 0; a < fails.length; a++) {
      copies[a] = network.committed ? shared : bestCopies(offers, price, a, a + 1, null);
      balance[a] = price * (copies[a] - shared) - offers[a].earned(copies[a] * capacity, rent[a]);
      value += weight[a] * balance[a];
      rent[a] = offers[a].rent;
      part[a] = offers[a].part;
    }
    return value;
  }

  /**
   * No more than {@link #solve}, in one sweep: the room is let at the last rents, which are cut so
   * that no further copy would pay.
   */
  double estimate(double[][] offer, double[] weight) {
    double dearest = least < most ? network.opening[site] / capacity : Double.POSITIVE_INFINITY;
    work += (long) fails.length * (4 + catchment.size());
    double mean = 0;
    for (int a = 0; a < fails.length; a++) {
      mean += weight[a] * rent[a];
    }
    double value = network.opening[site] * (least - network.leastCopies(site));
    for (int a = 0; a < fails.length; a++) {
      double cut =
          !network.committed
              ? Math.min(dearest, rent[a])
              : mean > dearest ? rent[a] * dearest / mean : rent[a];
      if (weight[a] > 0 && !fails[a]) {
        value -= weight[a] * (cut * least * capacity + catchment.surplus(offer[a], cut));
      }
    }
    return value;
  }

  long work() {
    return work;
  }

  void serve(int a, double[] offer, double[] unserved, int from) {
    if (!fails[a]) {
      catchment.serve(offer, rent[a], part[a], unserved, from);
    }
  }

  /**
   * A copy pays if in every scenario it is filled by clients who offer more than its price, and not
   * if it gets no such client in any. Each earns less than the one before, so bisection finds the
   * last that pays.
   */
  private int bestCopies(
      Offers[] offers, double price, int from, int to, double @Nullable [] weight) {
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = 0;
    for (int a = from; a < to && least < most; a++) {
      double load = offers[a].loadAbove(price / capacity);
      lightest = Math.min(lightest, load);
      heaviest = Math.max(heaviest, load);
    }
    int low = (int) Math.max(least, Math.min(most, lightest / capacity));
    int high = (int) Math.min(most, Math.ceil(heaviest / capacity));
    for (int a = from; a < to && low < high; a++) {
      offers[a].sort();
      work += 10 + 15L * offers[a].size;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      double gain = 0;
      for (int a = from; a < to; a++) {
        gain +=
            (weight == null ? 1 : weight[a])
                * offers[a].earnedBetween(middle * capacity, (middle + 1.0) * capacity);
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
