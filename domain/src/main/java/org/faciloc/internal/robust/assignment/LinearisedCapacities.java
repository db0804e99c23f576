package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Descent;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * A problem without capacities in which no set of sites costs more than it does with them, in
 * either copy mode and however clients are reassigned.
 *
 * <p>A surviving site with g copies and load L needs at least θ(L/u - g) more, for any θ from 0 to
 * 1. So it may charge θf/u a unit and have θfg taken off its price. A failed site carries no load
 * to earn that back, which is its write-off.
 *
 * @param instance the problem
 * @param start a good choice in it
 */
public record LinearisedCapacities(RobustInstance instance, SiteChoice start) {
  private static final int MOST_STEPS = 100;
  private static final long MOST_WORK = 1_200_000_000;
  private static final long MOST_WORK_PER_STEP = MOST_WORK / 10;
  private static final double FIRST_STEP = 0.6;
  private static final double HIGHEST_FIRST_SHARE = 0.9;

  /**
   * Seeks the θ that make the best choice dearest, by subgradient steps between local optima: θ
   * rises at a site whose load overflows its copies, and falls at one that leaves them idle.
   *
   * @param met takes each stand-in tried, with good sites in it
   */
  public static LinearisedCapacities strongest(
      RobustInstance plain,
      BitSet open,
      Patience patience,
      BiConsumer<RobustInstance, BitSet> met) {
    Network network = plain.network;
    double[] shares = new double[network.sites];
    double load = Arrays.stream(plain.demand).sum() / Math.max(1, open.cardinality());
    Arrays.setAll(
        shares,
        i -> Math.min(HIGHEST_FIRST_SHARE, load / (bought(network, i) * network.capacity[i])));
    double[] average = shares.clone();
    BitSet from = open;
    long stepWork = 20L * plain.clients * network.sites;
    long work = stepWork;
    for (int step = 1; step <= MOST_STEPS && work < MOST_WORK && !patience.isExhausted(); step++) {
      RobustInstance instance = of(plain, shares);
      Descent descent = new Descent(instance, patience);
      from = descent.from(from, MOST_WORK_PER_STEP).open();
      met.accept(instance, from);
      double[] overflow = overflowInWorstCase(instance, from, patience);
      for (int i = 0; i < network.sites; i++) {
        double moved = shares[i] + FIRST_STEP / Math.sqrt(step) * clamp(overflow[i], -1);
        shares[i] = clamp(moved, 0);
        average[i] += Math.min(1, 3.0 / step) * (shares[i] - average[i]);
      }
      work += descent.work() + stepWork;
    }
    RobustInstance instance = of(plain, average);
    return new LinearisedCapacities(instance, new Rankings(instance).cost(from, patience));
  }

  /** The linearised problem with these values of θ. */
  static RobustInstance of(RobustInstance plain, double[] shares) {
    Network network = plain.network;
    double[] price = new double[network.sites];
    double[] writeOff = new double[network.sites];
    double[] unit = new double[network.sites];
    for (int i = 0; i < network.sites; i++) {
      double spread = shares[i] * network.opening[i];
      writeOff[i] = spread * bought(network, i);
      price[i] = plain.price[i] - writeOff[i];
      unit[i] = network.unit[i] + spread / network.capacity[i];
    }
    RobustInstance instance =
        plain.withRates(Rates.travelPlus(network, unit)).withPrices(price, writeOff);
    instance.sortLists();
    return instance;
  }

  /** L/u - g at each open site that survives, and 0 at the others. */
  private static double[] overflowInWorstCase(
      RobustInstance instance, BitSet open, Patience patience) {
    Network network = instance.network;
    Rankings rankings = new Rankings(instance);
    rankings.cost(open, patience);
    BitSet survivors = (BitSet) open.clone();
    Arrays.stream(rankings.worst().sites()).forEach(survivors::clear);
    double[] overflow = new double[instance.sites];
    survivors.stream().forEach(i -> overflow[i] = -bought(network, i));
    int[][] ranked = rankings.toArrays();
    for (int j = 0; j < network.clients; j++) {
      for (int i : ranked[j]) {
        if (survivors.get(i)) {
          overflow[i] += network.demand[0][j] / network.capacity[i];
          break;
        }
      }
    }
    return overflow;
  }

  private static double clamp(double value, double least) {
    return Math.max(least, Math.min(1, value));
  }

  private static int bought(Network network, int i) {
    return Math.max(1, network.givenCopies[i]);
  }
}
