package org.faciloc.internal.objective;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.faciloc.internal.covering.CoverInstance;
import org.faciloc.internal.covering.CoverSearch;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Vicinity;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;

/**
 * Coverage as maximal covering, and the number of sites as set covering, with factor 1. Where only
 * distance limits service, a plan is its open sites, and a client is the list of sites that reach
 * it. To survive any α failures, it needs α + 1 of them.
 */
final class CoveringReduction {
  /** The search has stalled when this much work has not cut the gap by a twentieth. */
  private static final long PATIENCE = 2_500_000_000L;

  private static final double PROGRESS = 0.95;
  private static final int CLIENTS_PER_TASK = 256;

  /**
   * The heap that a pair within reach takes: in the lists of the whole, of a branch and of runs.
   */
  private static final int BYTES_PER_PAIR = 28;

  private final Network network;

  CoveringReduction(Network network) {
    this.network = network;
  }

  /** Whether only distances and the number of sites limit a plan. */
  static boolean isPlain(Network network) {
    Limits limits = network.limits;
    return !network.capacitated
        && !limits.constrainsService()
        && network.uncertainty != Uncertainty.FAILURE_PROBABILITIES
        && limits.counts.isEmpty()
        && !limits.hasBudget();
  }

  /**
   * Whether the problem is one of covering. The worst loss of coverage is not: it has an adversary.
   */
  static boolean applies(Network network) {
    return isPlain(network) && (network.failures == 0 || network.objective != Objective.COVERAGE);
  }

  /** By site, whether it is open, closed or free to choose. */
  static byte[] fixings(Network network) {
    byte[] fixings = new byte[network.sites];
    for (int i = 0; i < network.sites; i++) {
      fixings[i] =
          network.mustOpen[i]
              ? CoverInstance.OPEN
              : network.mayOpen(i) ? CoverInstance.FREE : CoverInstance.CLOSED;
    }
    return fixings;
  }

  /** The covering problem, whose size is that of the pairs within reach. */
  CoverInstance reduce(Run run) {
    int[][] reach = reach(network, run, Double.MAX_VALUE);
    double[] weights = weights(network);
    return network.objective == Objective.COVERAGE
        ? CoverInstance.maximal(reach, weights, fixings(network), network.limits.most)
        : CoverInstance.complete(reach, network.failures + 1, fixings(network));
  }

  /** The demand of each client that has any. */
  static double[] weights(Network network) {
    return Arrays.stream(network.demand[0]).filter(demand -> demand > 0).toArray();
  }

  /** For each client with demand, the sites within a radius. */
  static int[][] reach(Network network, Run run, double radius) {
    int[] clients =
        IntStream.range(0, network.clients).filter(j -> network.demand[0][j] > 0).toArray();
    int[][] reach = new int[clients.length][];
    Vicinity vicinity = new Vicinity(network);
    AtomicLong pairs = new AtomicLong();
    long most = Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR;
    run.workers()
        .forEach(
            (clients.length + CLIENTS_PER_TASK - 1) / CLIENTS_PER_TASK,
            task -> {
              int end = Math.min(clients.length, (task + 1) * CLIENTS_PER_TASK);
              for (int k = task * CLIENTS_PER_TASK; k < end && pairs.get() <= most; k++) {
                reach[k] = vicinity.sitesWithin(clients[k], radius);
                pairs.addAndGet(reach[k].length);
              }
            });
    if (pairs.get() > most) {
      throw new InvalidProblemException(
          "more than "
              + most
              + " pairs of a site and a client are within reach, too many for the memory that Java was given; use fewer sites or clients, a shorter distance, or more memory");
    }
    return reach;
  }

  /** The plan that serves each client from the nearest of a cover's sites. */
  Plan lift(int[] open) {
    NearestService service = new NearestService(network, open);
    service.openUpTo(network.limits.fewest);
    return service.plan();
  }

  /** Writes plans and bounds until the gap is proved, the search has stalled, or must stop. */
  void solve(Run run, Bounds bounds) {
    int[] start =
        bounds
            .plan()
            .map(
                plan ->
                    IntStream.range(0, network.sites)
                        .filter(i -> plan.copies(i) > 0 && !network.mustOpen[i])
                        .toArray())
            .orElse(new int[0]);
    CoverSearch search = new CoverSearch(reduce(run), start, run);
    boolean counts = network.objective == Objective.SITES;
    double floor = counts ? network.limits.fewest : 0;
    double ceiling = counts ? network.limits.most + 1 : Double.POSITIVE_INFINITY;
    double gapToBeat = Double.POSITIVE_INFINITY;
    long lastProgress = 0;
    while (true) {
      int[] open = search.best();
      if (search.value() < ceiling) {
        bounds.offer(Math.max(floor, search.value()), () -> lift(open));
      }
      bounds.prove(
          search.bound() < ceiling ? Math.max(floor, search.bound()) : Double.POSITIVE_INFINITY);
      double gap = search.value() - search.bound();
      if (gap < gapToBeat || search.value() >= ceiling) {
        gapToBeat = PROGRESS * gap;
        lastProgress = search.work();
      }
      boolean stalled = !run.persists() && search.work() - lastProgress >= PATIENCE;
      if (bounds.isProved() || stalled || run.mustStop()) {
        return;
      }
      search.advance(Math.min(ceiling, search.value() * (1 - Bounds.OPTIMAL_GAP / 2)), floor);
    }
  }
}
