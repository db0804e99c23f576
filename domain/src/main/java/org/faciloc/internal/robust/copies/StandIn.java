package org.faciloc.internal.robust.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Descent;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.run.Run;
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
  /** Guesses at an open site's load, as multiples of the average. */
  private static final double[] LOADS = {1e9, 1.5, 0.8, 0.4};

  /** Of a few stand-ins, the one whose local optimum is dearest. */
  public static StandIn strongest(Siting plain, BitSet open, Run run, Patience patience) {
    StandIn best = descended(plain, shares(plain, LOADS[0], open), open, patience);
    for (int k = 1; k < LOADS.length && !patience.isExhausted(); k++) {
      BitSet from = best.start.open();
      StandIn next = descended(plain, shares(plain, LOADS[k], from), from, patience);
      best = next.start.isFeasible() && next.start.cost() > best.start.cost() ? next : best;
    }
    return best;
  }

  /** θ is best 1 where the load fills the copies and 0 where it does not. */
  private static double[] shares(Siting plain, double multiple, BitSet open) {
    Network network = plain.network;
    double load = multiple * Arrays.stream(plain.demand).sum() / Math.max(1, open.cardinality());
    double[] shares = new double[network.sites];
    Arrays.setAll(
        shares,
        i -> Math.max(0, Math.min(1, load / (bought(network, i) * network.capacity[i]) - 0.5)));
    return shares;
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
