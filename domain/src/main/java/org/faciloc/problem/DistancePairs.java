package org.faciloc.problem;

import java.util.Arrays;

/** Distances for some pairs, with memory in proportion. Every other pair is forbidden. */
public final class DistancePairs implements Distances {
  private final int siteCount;
  private final int[] firstOfClient;
  private final int[] sites;
  private final double[] distances;

  private DistancePairs(int siteCount, int[] firstOfClient, int[] sites, double[] distances) {
    this.siteCount = siteCount;
    this.firstOfClient = firstOfClient;
    this.sites = sites;
    this.distances = distances;
  }

  /**
   * Copies three lists of equal length: site {@code sites[k]} is {@code distances[k]} away from
   * client {@code clients[k]}. No pair may be listed twice.
   */
  public static DistancePairs of(
      int siteCount, int clientCount, int[] sites, int[] clients, double[] distances) {
    if (sites.length != clients.length || sites.length != distances.length) {
      throw new InvalidProblemException("the three lists of distance pairs differ in length");
    }
    int[] first = new int[clientCount + 1];
    for (int k = 0; k < sites.length; k++) {
      if (sites[k] < 0 || sites[k] >= siteCount || clients[k] < 0 || clients[k] >= clientCount) {
        throw new InvalidProblemException("pair " + (k + 1) + " names no known site and client");
      }
      if (!Checks.isAmount(distances[k])) {
        throw Checks.notAnAmount(distances[k], "the distance of pair " + (k + 1));
      }
      first[clients[k] + 1]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    int[] next = first.clone();
    long[] siteAndPair = new long[sites.length];
    for (int k = 0; k < sites.length; k++) {
      siteAndPair[next[clients[k]]++] = (long) sites[k] << Integer.SIZE | k;
    }
    int[] sortedSites = new int[sites.length];
    double[] sortedDistances = new double[sites.length];
    for (int j = 0; j < clientCount; j++) {
      Arrays.sort(siteAndPair, first[j], first[j + 1]);
      for (int at = first[j]; at < first[j + 1]; at++) {
        int pair = (int) siteAndPair[at];
        sortedSites[at] = sites[pair];
        sortedDistances[at] = distances[pair];
        if (at > first[j] && sortedSites[at] == sortedSites[at - 1]) {
          throw new InvalidProblemException("pair " + (pair + 1) + " repeats an earlier pair");
        }
      }
    }
    return new DistancePairs(siteCount, first, sortedSites, sortedDistances);
  }

  @Override
  public int siteCount() {
    return siteCount;
  }

  @Override
  public int clientCount() {
    return firstOfClient.length - 1;
  }

  @Override
  public double between(int site, int client) {
    int at = Arrays.binarySearch(sites, firstOfClient[client], firstOfClient[client + 1], site);
    return at < 0 ? Double.POSITIVE_INFINITY : distances[at];
  }

  /** The sites that may serve a client, in ascending order. */
  public int[] sitesOf(int client) {
    return Arrays.copyOfRange(sites, firstOfClient[client], firstOfClient[client + 1]);
  }
}
