package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.plan.Plan;

/**
 * Fixed open sites, and every way in which each client can be served by them, cheapest first.
 *
 * <p>A server is a position among the open sites. One more, {@link #nobody}, is the penalty: it has
 * room for all and never fails. Immutable.
 */
final class OpenSites {
  /** More than rounding can take from a sum of demands, as a share of it. */
  private static final double ROUNDING = 1e-9;

  final RobustInstance instance;
  final BitSet open;
  final int nobody;

  // By server.
  final int[] site;
  final double[] price;

  /** Finite: a capacity beyond all demand is cut short. */
  final double[] capacity;

  /** The copies that hold all demand. */
  final int[] ample;

  /** By client: its first option. */
  final int[] first;

  // By option: its client, its server, and the cost of serving the whole client.
  final int[] client;
  final int[] server;
  final double[] cost;

  /** The demand that has no penalty, and so needs room. */
  private final double required;

  OpenSites(RobustInstance plain, BitSet open) {
    instance = plain;
    this.open = open;
    Network network = plain.network;
    site = open.stream().toArray();
    nobody = site.length;
    price = Arrays.stream(site).mapToDouble(i -> network.opening[i]).toArray();
    capacity =
        Arrays.stream(site)
            .mapToDouble(i -> Math.min(network.capacity[i], 2 * plain.totalDemand))
            .toArray();
    ample = Arrays.stream(site).map(i -> network.copiesFor(i, plain.totalDemand)).toArray();
    required =
        IntStream.range(0, plain.clients)
            .filter(c -> plain.penalty[c] == Double.POSITIVE_INFINITY)
            .mapToDouble(c -> plain.demand[c])
            .sum();
    first = new int[plain.clients + 1];
    client = new int[plain.clients * (nobody + 1)];
    server = new int[client.length];
    cost = new double[client.length];
    for (int c = 0; c < plain.clients; c++) {
      first[c + 1] = list(c);
    }
  }

  /** Inserts each option in its place. */
  private int list(int c) {
    int end = first[c];
    for (int s = instance.demand[c] > 0 ? 0 : nobody; s <= nobody; s++) {
      double whole =
          instance.demand[c] * (s == nobody ? instance.penalty[c] : instance.rate(site[s], c));
      if (whole < Double.POSITIVE_INFINITY) {
        client[end] = c;
        int at = end++;
        for (; at > first[c] && cost[at - 1] > whole; at--) {
          server[at] = server[at - 1];
          cost[at] = cost[at - 1];
        }
        server[at] = s;
        cost[at] = whole;
      }
    }
    return end;
  }

  /** What so many copies of a server hold. */
  double room(int s, int copies) {
    return Purchases.room(capacity[s], copies);
  }

  /** The most room that these copies can leave idle; below 0 if the clients cannot fit. */
  double spareRoom(int[] copies) {
    double spare = -required * (1 - ROUNDING);
    for (int s = 0; s < nobody; s++) {
      spare += room(s, copies[s]);
    }
    return spare;
  }

  int copiesFor(int s, double load) {
    return instance.network.copiesFor(site[s], load);
  }

  /** The site of a server, or {@link Plan#UNSERVED}. */
  int siteOf(int s) {
    return s == nobody ? Plan.UNSERVED : site[s];
  }

  /** Copies by site as copies by server. */
  int[] byServer(int[] copies) {
    return Arrays.stream(site).map(i -> copies[i]).toArray();
  }

  /** Copies by server as copies by site. */
  int[] bySite(int[] copies) {
    int[] all = new int[instance.sites];
    for (int s = 0; s < nobody; s++) {
      all[site[s]] = copies[s];
    }
    return all;
  }
}
