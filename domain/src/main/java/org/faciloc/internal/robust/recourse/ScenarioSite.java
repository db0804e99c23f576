package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;

/**
 * One site's part of the {@link ScenarioRelaxation}: the whole copies with which it earns most if
 * it is open. Elastic ones are chosen in each scenario, and committed ones once for all.
 */
final class ScenarioSite {
  /**
   * Where clients are smaller than this share of a copy, splitting one gains too little to forbid.
   */
  private static final double COARSE = 0.4;

  private static final double[] CERTAIN = {1};

  final Bidders catchment = new Bidders();

  /** By scenario: its copies. */
  final int[] copies;

  /** By scenario: what it pays there for elastic copies, less what it earns. */
  final double[] balance;

  /** By scenario: what a unit of room was worth when it was last solved. */
  private final double[] rent;

  /** By scenario: the share served of the clients who offered just that. */
  private final double[] part;

  // By scenario: whether it serves whole clients, and then which.
  private final boolean[] isPacked;
  private final BitSet[] packed;

  private final boolean isCoarse;
  private final CopyChoice choice;
  private final boolean[] fails;
  private final Network network;
  private final int site;
  private final int least;
  private final int most;
  private final double capacity;
  private long work;

  /** The usual demand is that of the client to whom a random unit belongs, on average. */
  ScenarioSite(
      RobustInstance plain,
      int site,
      CopyRange range,
      List<Scenarios.Weighted> list,
      double usualDemand) {
    network = plain.network;
    this.site = site;
    least = Math.max(network.leastCopies(site), range.low[site]);
    most = range.high[site];
    capacity =
        Math.min(network.capacity[site], 2 * plain.totalDemand) * (1 + 2 * Network.LOAD_SLACK);
    // Elastic copies are not branched on here, and gain less than the packing costs.
    isCoarse = network.committed && usualDemand > COARSE * capacity;
    choice = new CopyChoice(least, most, capacity);
    int scenarios = list.size();
    fails = new boolean[scenarios];
    for (int a = 0; a < scenarios; a++) {
      fails[a] = list.get(a).failed().get(site);
    }
    part = new double[scenarios];
    copies = new int[scenarios];
    balance = new double[scenarios];
    rent = new double[scenarios];
    isPacked = new boolean[scenarios];
    packed = new BitSet[isCoarse ? scenarios : 0];
    Arrays.setAll(packed, a -> new BitSet());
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
    int shared = network.committed ? commit(offers, weight, price * (1 + spendPrice)) : least;
    double value = price * (1 + spendPrice) * (shared - network.leastCopies(site));
    for (int a = 0; a < fails.length; a++) {
      copies[a] = network.committed ? shared : elasticCopies(offers[a], price);
      balance[a] = price * (copies[a] - shared) - fill(a, offers[a]);
      value += weight[a] * balance[a];
    }
    return value;
  }

  /** The copies that all scenarios share. Notes whether they are meant for whole clients. */
  private int commit(Offers[] offers, double[] weight, double price) {
    choice.face(offers, weight, price);
    int split = choice.forSplitClients();
    OptionalInt whole = isCoarse ? choice.forWholeClients(split) : OptionalInt.empty();
    Arrays.fill(isPacked, whole.isPresent());
    return whole.orElse(split);
  }

  private int elasticCopies(Offers offers, double price) {
    choice.face(new Offers[] {offers}, CERTAIN, price);
    return choice.forSplitClients();
  }

  /** Fills a scenario's copies; returns what they earn. */
  private double fill(int a, Offers offers) {
    double room = copies[a] * capacity;
    double earned = offers.earned(room, rent[a]);
    rent[a] = offers.rent;
    part[a] = offers.part;
    if (isPacked[a]) {
      isPacked[a] = offers.pack(room);
      work += offers.packing.work();
      offers.listPacked(packed[a]);
    }
    return isPacked[a] ? offers.packing.earned() : earned;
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
    return work + choice.work();
  }

  void serve(int a, double[] offer, double[] unserved, int from) {
    if (isPacked[a]) {
      for (int c = packed[a].nextSetBit(0); c >= 0; c = packed[a].nextSetBit(c + 1)) {
        unserved[from + c]--;
      }
    } else if (!fails[a]) {
      catchment.serve(offer, rent[a], part[a], unserved, from);
    }
  }
}
