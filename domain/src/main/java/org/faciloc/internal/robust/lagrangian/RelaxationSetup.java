package org.faciloc.internal.robust.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.selection.LimitPrices;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Rankings;

/** What all nodes of one tree share. A good choice sets the sizes, which affect only strength. */
public final class RelaxationSetup {
  private static final int MOST_ENTRIES = 4_000_000;
  private static final int MOST_ROWS_READ = 4_000;
  private static final int MOST_ROW_ENTRIES = 200_000;
  private static final int SHORTEST_LIST = 12;

  public final RobustInstance instance;

  /** By client: how many of its nearest sites that are not closed it can be charged for. */
  final int[] reach;

  /** Covering rows, as lists of sites. */
  public final int[][] rows;

  /** The fewest sites that a feasible choice has. */
  public final int fewestSites;

  /** A typical rate. */
  public final double typicalRate;

  /** One open site's share of the cost. */
  public final double typicalShare;

  /** About how many sites are open. */
  public final int usualOpen;

  public final Multipliers coldStart;

  /** Sizes it by a choice that gives every client enough sites, and a finite cost. */
  public RelaxationSetup(RobustInstance instance, CoveringRows cover, SiteChoice guide) {
    this.instance = instance;
    rows = strongestRows(instance, cover);
    Limits limits = instance.rules.limits;
    fewestSites = Math.max(limits.fewest, cover.rows().isEmpty() ? 0 : instance.failures + 1);
    usualOpen = 1 + guide.open().cardinality();
    typicalShare = Math.max(Double.MIN_NORMAL, Math.abs(guide.cost()) / usualOpen);
    Rankings rankings = new Rankings(instance);
    rankings.rank(guide.open());
    double service = 0;
    for (int c = 0; c < instance.clients; c++) {
      service += instance.demand[c] * rankings.rate(c, 1);
    }
    typicalRate = Math.min(service, 4 * Math.abs(guide.cost())) / instance.totalDemand;
    reach = new int[instance.clients];
    int longest = Math.max(SHORTEST_LIST, MOST_ENTRIES / instance.clients);
    Arrays.setAll(reach, c -> reachOf(c, rankings.rate(c, instance.failures + 1), longest));
    coldStart = coldStart(rankings);
  }

  /** The prices of the groups and the budget, from a position among the multipliers on. */
  public LimitPrices limitPrices(int from) {
    return new LimitPrices(instance.rules.limits.counts, instance.rules.limits.budget, from);
  }

  /** The number of multipliers that clients have in a node, at most. */
  public long size() {
    return IntStream.of(reach).sum();
  }

  private int reachOf(int c, double limit, int longest) {
    Near near = instance.near(c, longest, limit);
    int count = 0;
    while (count < longest && count < near.site.length && near.rate[count] < limit) {
      count++;
    }
    return Math.max(SHORTEST_LIST + instance.failures, count);
  }

  /** Each client offers the sites nearer than its own what they would save it. */
  private Multipliers coldStart(Rankings rankings) {
    int[] first = new int[instance.clients + 1];
    int[] site = new int[IntStream.of(reach).sum()];
    float[] fee = new float[site.length];
    int at = 0;
    for (int c = 0; c < instance.clients; c++) {
      double now = rankings.rate(c, 0);
      Near near = instance.near(c, reach[c], now);
      for (int k = 0; k < Math.min(reach[c], near.site.length) && near.rate[k] < now; k++) {
        site[at] = near.site[k];
        fee[at++] = (float) Math.min(Float.MAX_VALUE, instance.demand[c] * (now - near.rate[k]));
      }
      first[c + 1] = at;
    }
    return new Multipliers(
        first,
        site,
        fee,
        new double[instance.sites],
        new double[limitPrices(rows.length).end()],
        List.of());
  }

  /** The shortest rows that no other implies. */
  private static int[][] strongestRows(RobustInstance instance, CoveringRows cover) {
    List<BitSet> shortest =
        cover.rows().stream()
            .filter(row -> row.cardinality() < instance.sites)
            .sorted(Comparator.comparingInt(BitSet::cardinality))
            .limit(MOST_ROWS_READ)
            .toList();
    List<BitSet> kept = new ArrayList<>();
    int entries = 0;
    for (BitSet row : shortest) {
      BitSet outside = (BitSet) row.clone();
      outside.flip(0, instance.sites);
      if (entries < MOST_ROW_ENTRIES && kept.stream().allMatch(outside::intersects)) {
        kept.add(row);
        entries += row.cardinality();
      }
    }
    return kept.stream().map(row -> row.stream().toArray()).toArray(int[][]::new);
  }
}
