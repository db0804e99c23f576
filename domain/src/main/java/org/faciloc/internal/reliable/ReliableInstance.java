package org.faciloc.internal.reliable;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.selection.SiteTally;
import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.plan.Plan;

/**
 * The choice of sites that fail by chance. Each client tries the open ones by increasing rate,
 * which is its best ranking, so a set of sites settles a plan. Thread-safe.
 */
final class ReliableInstance {
  static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * A ranking ends once the rest of it could change the client's cost by no more than this share.
   */
  static final double NEGLIGIBLE = 1e-9;

  final Network network;
  final int sites;
  final int clients;
  final double[] demand;
  final double[] chance;
  final Neighbours lists;

  /** By site: what having it open adds to the cost, and to what counts towards the budget. */
  final double[] price;

  final double[] budgeted;

  /** What is paid if every site is closed. */
  final double closings;

  private final Rates rates;

  ReliableInstance(Network network, Run run) {
    this.network = network;
    sites = network.sites;
    clients = network.clients;
    demand = network.demand[0];
    chance = network.failureProbability;
    rates = Rates.travelPlus(network, network.unit);
    lists = new Neighbours(sites, clients, rates, run::checkpoint);
    budgeted = new double[sites];
    price = new double[sites];
    Arrays.setAll(
        budgeted,
        i -> network.firstCopyPrice(i) + (copies(i) - 1) * network.opening[i] - network.closing[i]);
    Arrays.setAll(price, i -> budgeted[i] + network.running[i]);
    closings = Arrays.stream(network.closing).sum();
  }

  int copies(int i) {
    return Math.max(1, network.givenCopies[i]);
  }

  boolean isOptional(int i) {
    return network.mayOpen(i) && !network.mustOpen[i];
  }

  /** What these sites count towards the budget. */
  double spend(IntPredicate isOpen) {
    return IntStream.range(0, sites)
        .mapToDouble(i -> isOpen.test(i) ? budgeted[i] + network.closing[i] : network.closing[i])
        .sum();
  }

  /** A tally of these sites. */
  SiteTally tally(boolean[] open) {
    SiteTally tally =
        new SiteTally(
            network.limits,
            spend(i -> open[i]),
            Arrays.stream(network.opening).average().orElse(1));
    IntStream.range(0, sites).filter(i -> open[i]).forEach(i -> tally.move(i, SiteTally.NONE, 0));
    return tally;
  }

  /** A cost above that of every plan. It reads every list. */
  double ceiling() {
    double total = closings + Arrays.stream(price).map(Math::abs).sum();
    for (int j = 0; j < clients; j++) {
      total +=
          demand[j] > 0
              ? demand[j] * (network.penalty[j] < NEVER ? network.penalty[j] : lists.of(j).ceiling)
              : 0;
    }
    return total > 0 ? 1.01 * total : 1;
  }

  /** The exact cost of these sites; infinite if they break a rule. It needs no sorted lists. */
  double cost(boolean[] open) {
    double running =
        IntStream.range(0, sites).mapToDouble(i -> open[i] ? network.running[i] : 0).sum();
    return tally(open).excess() > 0
        ? NEVER
        : spend(i -> open[i]) + running + rank(open, new int[clients][]);
  }

  Plan plan(boolean[] open) {
    int[][] rankings = new int[clients][];
    rank(open, rankings);
    return Plan.ranked(
        network.problem,
        IntStream.range(0, sites).map(i -> open[i] ? copies(i) : 0).toArray(),
        rankings);
  }

  /** Fills in the rankings, and returns the expected cost of service. */
  private double rank(boolean[] open, int[][] rankings) {
    int[] usable = IntStream.range(0, sites).filter(i -> open[i] && chance[i] < 1).toArray();
    double[] keys = new double[usable.length];
    double total = 0;
    for (int j = 0; j < clients; j++) {
      int client = j;
      int[] order = usable.clone();
      Arrays.setAll(keys, k -> rates.of(usable[k], client));
      KeySort.sort(keys, order, demand[j] > 0 ? order.length : 0);
      double penalty = network.penalty[j];
      double waiting = demand[j];
      double cost = 0;
      boolean safe = demand[j] == 0;
      int length = 0;
      for (;
          length < order.length
              && !safe
              && keys[length] < penalty
              && (penalty == NEVER || waiting * penalty > NEGLIGIBLE * cost);
          length++) {
        cost += waiting * (1 - chance[order[length]]) * keys[length];
        waiting *= chance[order[length]];
        safe = chance[order[length]] == 0;
      }
      rankings[j] = Arrays.copyOf(order, length);
      total += safe ? cost : penalty == NEVER ? NEVER : cost + waiting * penalty;
    }
    return total;
  }
}
