package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.jspecify.annotations.Nullable;

/**
 * The best rankings for some open sites, by a depth-first search that fills one place at a time and
 * keeps the loads under every failure. It ends only on small problems.
 */
final class RankingSearch {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MOST_FAILURES = 2_000;
  private static final int MOST_PLACES = 1_000;

  private final OpenSites sites;
  private final RobustInstance instance;
  private final CopyRange range;
  private final boolean committed;
  private final double upFront;
  private final double budgetLeft;
  private final List<BitSet> failures;

  /** The clients, the largest first. */
  private final int[] order;

  // By failure.
  private final double[] service;
  private final double[][] load;

  // By position in the order, then failure: the least that the clients from there on cost, without
  // and with a rent for their part of a copy.
  private final double[][] rest;
  private final double[][] restWithRent;

  private final int[][] ranking;
  private int[] peakCopies;
  private int @Nullable [][] best;
  private double cutoff;
  private Allowance allowance = new Allowance(0, Patience.ENDLESS);

  private RankingSearch(OpenSites sites, List<BitSet> failures) {
    this.sites = sites;
    this.failures = failures;
    instance = sites.instance;
    range = CopyRange.widest(sites);
    committed = instance.network.committed;
    upFront = Purchases.cost(instance.network, sites.bySite(range.low));
    budgetLeft = Purchases.budgetLeft(instance.network, sites.bySite(range.low));
    order = IntStream.range(0, instance.clients).toArray();
    KeySort.sort(
        Arrays.stream(instance.demand).map(units -> -units).toArray(), order, order.length);
    service = new double[failures.size()];
    load = new double[failures.size()][sites.nobody + 1];
    rest = leastFromEach(0);
    restWithRent = leastFromEach(1);
    ranking = new int[instance.clients][0];
    peakCopies = range.low;
  }

  /** The search, unless the problem is far too large for it. */
  static Optional<RankingSearch> of(OpenSites sites) {
    int most = sites.instance.failures;
    List<BitSet> failures =
        SiteSets.upTo(sites.site, most, MOST_FAILURES).stream().map(SiteSets::asBits).toList();
    return failures.isEmpty() || sites.instance.clients * (most + 1L) > MOST_PLACES
        ? Optional.empty()
        : Optional.of(new RankingSearch(sites, failures));
  }

  /** Seeks rankings that cost less than the cutoff; says whether it ended within its work. */
  boolean run(double below, long work, Patience patience) {
    cutoff = below;
    allowance = new Allowance(work, patience);
    nextClient(0);
    return allowance.lasts();
  }

  /** The best rankings found, for every client of the problem. */
  Optional<int[][]> best() {
    return Optional.ofNullable(best);
  }

  long work() {
    return allowance.spent();
  }

  private double[][] leastFromEach(double rentShare) {
    double[][] least = new double[order.length + 1][failures.size()];
    for (int at = order.length - 1; at >= 0; at--) {
      int c = order[at];
      for (int a = 0; a < failures.size(); a++) {
        double cheapest = NEVER;
        for (int k = sites.first[c]; k < sites.first[c + 1]; k++) {
          int s = sites.server[k];
          double rent = s == sites.nobody ? 0 : rentShare * sites.price[s] / sites.capacity[s];
          cheapest =
              fails(a, s)
                  ? cheapest
                  : Math.min(cheapest, sites.cost[k] + rent * instance.demand[c]);
        }
        least[at][a] = least[at + 1][a] + cheapest;
      }
    }
    return least;
  }

  private void nextClient(int at) {
    int[] all = IntStream.range(0, failures.size()).toArray();
    if (at < order.length) {
      fill(at, all);
      return;
    }
    double cost = Arrays.stream(all).mapToDouble(a -> bound(a, at)).max().orElseThrow();
    if (cost < cutoff) {
      cutoff = cost * (1 - ResponseSearch.TOLERANCE);
      best = new int[instance.network.clients][0];
      for (int c = 0; c < order.length; c++) {
        best[instance.position(c)] = ranking[c];
      }
    }
  }

  /** Tries each option in a client's next place, given the failures that get that far. */
  private void fill(int at, int[] waiting) {
    int c = order[at];
    int[] before = ranking[c];
    int[] copiesBefore = peakCopies;
    double[] loadBefore = new double[waiting.length];
    double[] serviceBefore = new double[waiting.length];
    for (int k = sites.first[c]; k < sites.first[c + 1] && allowance.lasts(); k++) {
      int s = sites.server[k];
      int[] served = Arrays.stream(waiting).filter(a -> !fails(a, s)).toArray();
      boolean fits = served.length > 0;
      for (int n = 0; n < served.length; n++) {
        loadBefore[n] = load[served[n]][s];
        serviceBefore[n] = service[served[n]];
        fits &= serve(served[n], k);
      }
      allowance.spend(400 + 12L * served.length * sites.nobody);
      if (fits && Arrays.stream(served).allMatch(a -> bound(a, at + 1) < cutoff)) {
        ranking[c] =
            s == sites.nobody
                ? before
                : IntStream.concat(Arrays.stream(before), IntStream.of(sites.site[s])).toArray();
        if (served.length == waiting.length) {
          nextClient(at + 1);
        } else {
          fill(at, Arrays.stream(waiting).filter(a -> fails(a, s)).toArray());
        }
      }
      for (int n = 0; n < served.length; n++) {
        load[served[n]][s] = loadBefore[n];
        service[served[n]] = serviceBefore[n];
      }
      peakCopies = copiesBefore;
    }
    ranking[c] = before;
  }

  /** Says whether the server can have the copies that it then needs. */
  private boolean serve(int a, int option) {
    int s = sites.server[option];
    load[a][s] += instance.demand[sites.client[option]];
    service[a] += sites.cost[option];
    int needed = s == sites.nobody ? 0 : sites.copiesFor(s, load[a][s]);
    if (committed && needed > 0 && needed > peakCopies[s]) {
      peakCopies = peakCopies.clone();
      peakCopies[s] = needed;
    }
    return s == sites.nobody || load[a][s] <= sites.room(s, range.high[s]);
  }

  /** The least cost under a failure, once the clients from a position on are served too. */
  private double bound(int a, int at) {
    double topUps = 0;
    double idleRent = 0;
    for (int s = 0; s < sites.nobody; s++) {
      int copies = Math.max(peakCopies[s], sites.copiesFor(s, load[a][s]));
      topUps += sites.price[s] * (copies - range.low[s]);
      double idle = copies + Network.LOAD_SLACK - load[a][s] / sites.capacity[s];
      idleRent += fails(a, s) ? 0 : sites.price[s] * idle;
    }
    double later = Math.max(rest[at][a], restWithRent[at][a] - idleRent);
    return committed && topUps > budgetLeft ? NEVER : upFront + topUps + service[a] + later;
  }

  private boolean fails(int a, int s) {
    return s < sites.nobody && failures.get(a).get(sites.site[s]);
  }
}
