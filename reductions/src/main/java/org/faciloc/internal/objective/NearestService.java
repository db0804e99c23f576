package org.faciloc.internal.objective;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;

/**
 * Open sites, and for each client with demand the nearest of them within reach: one, and one more
 * for each failure. For one thread.
 */
final class NearestService {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  final IntSet open;

  /** The clients with demand. */
  final int[] clients;

  final int depth;

  private final Network network;
  private final double reach;
  // By client, then place in its ranking. An empty place is infinitely far.
  private final int[] site;
  private final double[] distance;

  NearestService(Network network, int[] sites) {
    this(network, sites, network.failures + 1);
  }

  /** Ranks so many sites for each client. */
  NearestService(Network network, int[] sites, int depth) {
    this.network = network;
    this.depth = depth;
    reach = network.problem.maxDistance().orElse(Double.MAX_VALUE);
    clients = IntStream.range(0, network.clients).filter(j -> network.demand[0][j] > 0).toArray();
    open = new IntSet(network.sites);
    site = new int[network.clients * depth];
    distance = new double[site.length];
    Arrays.stream(sites).sorted().forEach(open::add);
    Arrays.stream(clients).forEach(this::rank);
  }

  /** The site at a place in a client's ranking, or {@link Plan#UNSERVED}. */
  int site(int j, int place) {
    return site[j * depth + place];
  }

  /** How far that is; infinite if there is none. */
  double distance(int j, int place) {
    return distance[j * depth + place];
  }

  /** A client's trip in its worst failure. */
  double worstTrip(int j) {
    return distance(j, network.failures);
  }

  /** The longest of those. */
  double radius() {
    return Arrays.stream(clients).mapToDouble(this::worstTrip).max().orElse(0);
  }

  void open(int i) {
    open.add(i);
    for (int j : clients) {
      consider(i, j);
    }
  }

  void close(int i) {
    open.remove(i);
    for (int j : clients) {
      if (placeOf(i, j) >= 0) {
        rank(j);
      }
    }
  }

  /** The place of a site in a client's ranking, or -1. */
  int placeOf(int i, int j) {
    int place = depth - 1;
    while (place >= 0 && site(j, place) != i) {
      place--;
    }
    return place;
  }

  private void rank(int j) {
    Arrays.fill(site, j * depth, (j + 1) * depth, Plan.UNSERVED);
    Arrays.fill(distance, j * depth, (j + 1) * depth, NEVER);
    for (int k = 0; k < open.size(); k++) {
      consider(open.get(k), j);
    }
  }

  private void consider(int i, int j) {
    int at = (j + 1) * depth - 1;
    double estimate = network.distanceAtLeast(i, j);
    double away = estimate <= reach && estimate < distance[at] ? network.distance(i, j) : NEVER;
    if (away <= reach && away < distance[at]) {
      for (; at > j * depth && distance[at - 1] > away; at--) {
        site[at] = site[at - 1];
        distance[at] = distance[at - 1];
      }
      site[at] = i;
      distance[at] = away;
    }
  }

  /** The closed site that may open and is nearest to a client, if it is nearer than this; or -1. */
  int nearestClosed(int j, double than) {
    int nearest = -1;
    double least = than;
    for (int i = 0; i < network.sites; i++) {
      if (network.distanceAtLeast(i, j) < least && network.mayOpen(i) && !open.contains(i)) {
        double away = network.distance(i, j);
        if (away < least && away <= reach) {
          least = away;
          nearest = i;
        }
      }
    }
    return nearest;
  }

  /** Opens any sites that may open, until there are so many. */
  void openUpTo(int count) {
    for (int i = 0; i < network.sites && open.size() < count; i++) {
      if (network.mayOpen(i) && !open.contains(i)) {
        open(i);
      }
    }
  }

  int[] sites() {
    return IntStream.range(0, open.size()).map(open::get).toArray();
  }

  Plan plan() {
    int[] copies = new int[network.sites];
    Arrays.setAll(copies, i -> open.contains(i) ? Math.max(1, network.givenCopies[i]) : 0);
    int[][] rankings = new int[network.clients][0];
    for (int j : clients) {
      rankings[j] =
          Arrays.stream(site, j * depth, j * depth + network.failures + 1)
              .filter(i -> i != Plan.UNSERVED)
              .toArray();
    }
    return network.failures > 0
        ? Plan.ranked(network.problem, copies, rankings)
        : Plan.assigned(
            network.problem,
            copies,
            Arrays.stream(rankings).mapToInt(r -> r.length == 0 ? Plan.UNSERVED : r[0]).toArray());
  }
}
