package org.faciloc.problem;

/**
 * The distance from every site to every client, both given by their position in the problem's
 * lists. An infinite distance forbids the pair.
 */
public sealed interface Distances
    permits ComputedDistances, DistanceMatrix, DistancePairs, RoadNetwork, StraightLines {
  /** The number of sites covered. */
  int siteCount();

  /** The number of clients covered. */
  int clientCount();

  /** The distance: 0 or more, and infinite if the site may not serve the client. */
  double between(int site, int client);

  /** A number no larger than {@link #between} that may be cheaper to work out. */
  default double atLeast(int site, int client) {
    return between(site, client);
  }

  /** Fills an array, by site, with {@link #atLeast(int, int)} for one client. */
  default void atLeast(int client, double[] bySite) {
    for (int site = 0; site < bySite.length; site++) {
      bySite[site] = atLeast(site, client);
    }
  }
}
