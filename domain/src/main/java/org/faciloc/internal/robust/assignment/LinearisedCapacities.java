package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.internal.robust.instance.Purchases;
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
 * to earn that back, which is its write-off. If the site holds at most m copies, θ may exceed 1,
 * for (θ - 1)f(m - g) more off its price.
 *
 * @param instance the problem
 * @param start a good choice in it
 */
public record LinearisedCapacities(RobustInstance instance, SiteChoice start) {
  private static final int MOST_STEPS = 100;
  private static final long MOST_WORK_PER_STEP = 120_000_000;
  private static final double FIRST_STEP = 0.6;
  private static final double HIGHEST_FIRST_SHARE = 0.9;

  /**
   * How far the rent of a hard capacity moves, as a share of the cost of the load that it holds.
   */
  private static final double HARD_STRIDE = 0.2;

  /**
   * Seeks the θ that make the best choice dearest, by subgradient steps between local optima: θ
   * rises at a site whose load overflows its copies, and falls at one that leaves them idle.
   *
   * @param met takes each linearised problem tried, with good sites in it
   */
  public static LinearisedCapacities strongest(
      RobustInstance plain,
      BitSet open,
      long mostWork,
      Patience patience,
      BiConsumer<RobustInstance, BitSet> met) {
    Network network = plain.network;
    double load = plain.totalDemand / Math.max(1, open.cardinality());
    double unitCost = new Rankings(plain).cost(open, patience).cost() / plain.totalDemand;
    double[] rents = new double[network.sites];
    double[] stride = network.opening.clone();
    double[] highest = network.opening.clone();
    for (int i = 0; i < network.sites; i++) {
      if (network.limits.maxCopies[i] > network.leastCopies(i)) {
        rents[i] =
            stride[i]
                * Math.min(
                    HIGHEST_FIRST_SHARE, load / (network.leastCopies(i) * network.capacity[i]));
      }
      if (Purchases.mostLoad(network, i) < plain.totalDemand
          && unitCost < Double.POSITIVE_INFINITY) {
        stride[i] = HARD_STRIDE * unitCost * network.capacity[i];
        highest[i] = Double.POSITIVE_INFINITY;
      }
    }
    double[] average = rents.clone();
    BitSet from = open;
    long stepWork = 20L * plain.clients * network.sites;
    long work = stepWork;
    for (int step = 1; step <= MOST_STEPS && work < mostWork && !patience.isExhausted(); step++) {
      RobustInstance instance = of(plain, rents);
      Descent descent = new Descent(instance, patience);
      from = descent.from(from, MOST_WORK_PER_STEP).open();
      met.accept(instance, from);
      double[] overflow = overflowInWorstCase(instance, rents, from, patience);
      for (int i = 0; i < network.sites; i++) {
        double move =
            stride[i] * FIRST_STEP / Math.sqrt(step) * Math.max(-1, Math.min(1, overflow[i]));
        rents[i] = Math.max(0, Math.min(highest[i], rents[i] + move));
        average[i] =
            Math.min(highest[i], average[i] + Math.min(1, 3.0 / step) * (rents[i] - average[i]));
      }
      work += descent.work() + stepWork;
    }
    RobustInstance instance = of(plain, average);
    return new LinearisedCapacities(instance, new Rankings(instance).cost(from, patience));
  }

  /** The linearised problem with these values of θf, the rent of a copy. */
  static RobustInstance of(RobustInstance plain, double[] rents) {
    Network network = plain.network;
    double[] price = new double[network.sites];
    double[] writeOff = new double[network.sites];
    double[] unit = new double[network.sites];
    for (int i = 0; i < network.sites; i++) {
      double extra = (double) copiesAt(network, i, rents[i]) - network.leastCopies(i);
      writeOff[i] = rents[i] * network.leastCopies(i) + extra * (rents[i] - network.opening[i]);
      price[i] = plain.price[i] - writeOff[i];
      unit[i] = network.unit[i] + rents[i] / network.capacity[i];
    }
    RobustInstance instance =
        plain.withRates(Rates.travelPlus(network, unit)).withPrices(price, writeOff);
    instance.sortLists();
    return instance;
  }

  /** L/u less the copies at each open site that survives, and 0 at the others. */
  private static double[] overflowInWorstCase(
      RobustInstance instance, double[] rents, BitSet open, Patience patience) {
    Network network = instance.network;
    Rankings rankings = new Rankings(instance);
    rankings.cost(open, patience);
    BitSet survivors = (BitSet) open.clone();
    Arrays.stream(rankings.worst().sites()).forEach(survivors::clear);
    double[] overflow = new double[instance.sites];
    survivors.stream().forEach(i -> overflow[i] = -copiesAt(network, i, rents[i]));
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

  /** The copies that a site would have at a rent. */
  private static int copiesAt(Network network, int i, double rent) {
    return rent > network.opening[i] ? network.limits.maxCopies[i] : network.leastCopies(i);
  }
}
