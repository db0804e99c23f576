package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Neighbours;

/**
 * The clients' sorted lists, turned round: for each site, the clients whose offers have lately
 * reached it. A pass then fills one knapsack at a time from memory that lies together, where going
 * client by client would miss the cache for every item.
 */
final class Catchments {
  /** Clients that no longer reach a site are dropped after this many passes. */
  private static final int PASSES_KEPT = 40;

  private static final int[] NO_CLIENTS = {};
  private static final double[] NO_RATES = {};

  private final Neighbours lists;

  /** By site, {@link #size} entries: its clients, and their rates in the lists. */
  final int[][] client;

  final double[][] rate;
  final int[] size;

  /** By client: how many sites of its list have it, and the rate of the first that has not. */
  private final int[] depth;

  private final double[] nextRate;
  private int passes;

  Catchments(Neighbours lists, int sites, int clients) {
    this.lists = lists;
    client = new int[sites][];
    rate = new double[sites][];
    Arrays.fill(client, NO_CLIENTS);
    Arrays.fill(rate, NO_RATES);
    size = new int[sites];
    depth = new int[clients];
    nextRate = new double[clients];
  }

  /** Makes sure that each client is at every site whose rate is below its offer plus a bonus. */
  void cover(double[] offers, double bonus) {
    if (passes++ % PASSES_KEPT == 0) {
      Arrays.fill(size, 0);
      Arrays.fill(depth, 0);
      Arrays.fill(nextRate, Double.NEGATIVE_INFINITY);
    }
    for (int j = 0; j < offers.length; j++) {
      if (offers[j] + bonus > nextRate[j]) {
        extend(j, offers[j] + bonus);
      }
    }
  }

  private void extend(int j, double reach) {
    Near near = lists.reaching(j, reach);
    int e = depth[j];
    for (; near.rate[e] < reach; e++) {
      int i = near.site[e];
      if (size[i] == client[i].length) {
        client[i] = Arrays.copyOf(client[i], size[i] + size[i] / 2 + 8);
        rate[i] = Arrays.copyOf(rate[i], client[i].length);
      }
      client[i][size[i]] = j;
      rate[i][size[i]++] = near.rate[e];
    }
    depth[j] = e;
    nextRate[j] = near.rate[e];
  }
}
