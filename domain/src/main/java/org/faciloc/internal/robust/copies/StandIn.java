package org.faciloc.internal.robust.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Descent;
import org.faciloc.internal.robust.siting.Rankings;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/**
 * A problem without capacities in which no set of sites costs more than it does with them, in
 * either copy mode and however clients are reassigned.
 *
 * <p>A surviving site with g copies and load L needs at least θ(L/u - g) more, for any θ from 0 to
 * 1. So it may charge θf/u a unit and have θfg taken off its price. A failed site carries no load
 * to earn that back, which is its write-off.
 *
 * @param siting the problem
 * @param start a good choice in it
 */
public record StandIn(Siting siting, Choice start) {
  private static final int MOST_STEPS = (int) org.faciloc.internal.robust.proof.Tune.of("steps", 60);
  private static final long MOST_WORK = 300_000_000;

  /** Seeks the θ that make the best choice dearest, by subgradient steps between local optima. */
  public static StandIn strongest(Siting plain, BitSet open, Patience patience) {
    Network network = plain.network;
    double[] shares = new double[network.sites];
    double load = Arrays.stream(plain.demand).sum() / Math.max(1, open.cardinality());
    Arrays.setAll(shares, i -> Math.min(0.9, load / (bought(network, i) * network.capacity[i])));
    double[] average = shares.clone();
    BitSet from = open;
    long work = 0;
    for (int step = 1; step <= MOST_STEPS && work < MOST_WORK && !patience.isExhausted(); step++) {
      Siting siting = of(plain, shares);
      Descent descent = new Descent(siting, patience);
      Choice found = descent.from(from);
      if (!found.isFeasible()) {
        break;
      }
      from = found.open();
      double[] loads = loadsInWorstCase(siting, from, patience);
      for (int i = from.nextSetBit(0); i >= 0; i = from.nextSetBit(i + 1)) {
        double excess = Math.min(1, loads[i] / network.capacity[i] - bought(network, i));
        shares[i] = loads[i] < 0 ? shares[i] : Math.max(0, Math.min(1, shares[i] + org.faciloc.internal.robust.proof.Tune.of("eta", 0.6) * Math.max(-1, excess) / Math.sqrt(step)));
      }
      for (int i = 0; i < network.sites; i++) {
        average[i] += Math.min(1, 3.0 / step) * (shares[i] - average[i]);
      }
      work += descent.work() + 20L * plain.clients * network.sites;
    }
    return descended(plain, average, from, patience);
  }

  /** Below 0 at a site that has failed. */
  private static double[] loadsInWorstCase(Siting siting, BitSet open, Patience patience) {
    Rankings rankings = new Rankings(siting);
    rankings.cost(open, patience);
    double[] loads = new double[siting.sites];
    Arrays.stream(rankings.worst().sites()).forEach(i -> loads[i] = -1);
    int[][] ranked = rankings.toArrays();
    for (int c = 0; c < siting.clients; c++) {
      for (int i : ranked[siting.position(c)]) {
        if (loads[i] >= 0) {
          loads[i] += siting.demand[c];
          break;
        }
      }
    }
    return loads;
  }

  private static StandIn descended(Siting plain, double[] shares, BitSet open, Patience patience) {
    Siting siting = of(plain, shares);
    return new StandIn(siting, new Descent(siting, patience).from(open));
  }

  /** The stand-in with these values of θ. */
  static Siting of(Siting plain, double[] shares) {
    Network network = plain.network;
    double[] price = new double[network.sites];
    double[] writeOff = new double[network.sites];
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < network.sites; i++) {
      double spread = shares[i] * network.opening[i];
      writeOff[i] = spread * bought(network, i);
      price[i] = plain.price[i] - writeOff[i];
      sites.add(network.problem.sites().get(i).withUnitCost(network.unit[i] + spread / network.capacity[i]));
    }
    Problem problem = network.problem.toBuilder().sites(sites).build();
    List<String> given = plain.required().stream().mapToObj(network::siteId).toList();
    return new Siting(
        network.firstStageGiven ? Network.of(problem, FirstStage.ofSites(given)) : Network.of(problem),
        price,
        writeOff);
  }

  private static int bought(Network network, int i) {
    return Math.max(1, network.givenCopies[i]);
  }
}
