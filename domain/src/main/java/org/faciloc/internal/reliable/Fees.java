package org.faciloc.internal.reliable;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.selection.LimitPrices;

/**
 * The pairs of a client and a site that carry a fee: the start of each client's list, as far as it
 * matters under a good choice. That choice affects only the strength of the bound. Immutable.
 */
final class Fees {
  private static final int MOST_ENTRIES = 4_000_000;
  private static final double PRECISION = 1e-3;

  /**
   * A site that is worth little to a client now may be worth this share of its stake under another
   * choice.
   */
  private static final double LEAST_WORTH = 0.1;

  /** Client j's entries are from {@code first[j]} up to {@code first[j + 1]}. */
  final int[] first;

  final int[] site;
  final double[] rate;

  /**
   * The fees by entry, and then the prices of the limits: where they start, and how fast they move.
   */
  final double[] start;

  final double[] scale;
  final LimitPrices limits;

  Fees(ReliableInstance instance, Marginals marginals, boolean[] guide) {
    int longest = Math.max(16, MOST_ENTRIES / instance.clients);
    first = new int[instance.clients + 1];
    double[] worthOfSite = new double[instance.sites];
    marginals.visit(
        guide,
        PRECISION,
        (j, e, i, worth, stake) -> {
          first[j + 1] += e < longest ? 1 : 0;
          worthOfSite[i] += worth;
        });
    Arrays.parallelPrefix(first, Integer::sum);
    site = new int[first[instance.clients]];
    rate = new double[site.length];
    limits =
        new LimitPrices(
            instance.network.limits.counts, instance.network.limits.budget, site.length);
    start = new double[limits.end()];
    scale = new double[start.length];
    double[] pace = {0};
    marginals.visit(
        guide,
        PRECISION,
        (j, e, i, worth, stake) -> {
          if (e < longest) {
            int at = first[j] + e;
            site[at] = i;
            rate[at] = instance.lists.rate(i, j);
            // An open site starts by earning no more than its price.
            start[at] =
                guide[i] && worthOfSite[i] > instance.price[i] && instance.price[i] > 0
                    ? worth * instance.price[i] / worthOfSite[i]
                    : worth;
            scale[at] = Math.max(worth, LEAST_WORTH * stake);
            pace[0] += guide[i] ? scale[at] : 0;
          }
        });
    // Past a site that never fails nothing is at stake, until the tree closes that site.
    for (int j = 0; j < instance.clients; j++) {
      for (int at = first[j] + 1; at < first[j + 1]; at++) {
        scale[at] = scale[at] > 0 ? scale[at] : scale[at - 1];
      }
    }
    long open = IntStream.range(0, instance.sites).filter(i -> guide[i]).count();
    limits.scale(
        scale,
        pace[0],
        Math.max(1, (double) open),
        Arrays.stream(instance.network.opening).average().orElse(0));
  }
}
