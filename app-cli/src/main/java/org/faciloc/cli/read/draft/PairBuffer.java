package org.faciloc.cli.read.draft;

import java.util.Arrays;
import org.faciloc.problem.DistancePairs;

/** Collects distances pair by pair, up to the limit. */
public final class PairBuffer {
  private final Object where;
  private int[] sites = new int[64];
  private int[] clients = new int[64];
  private double[] distances = new double[64];
  private int size;

  /** An empty buffer for the distances at a place in the input. */
  public PairBuffer(Object where) {
    this.where = where;
  }

  /** Adds a pair that is not there yet. */
  public void add(int site, int client, double distance) {
    Limit.DISTANCES.check(size + 1L, where);
    if (size == sites.length) {
      resize(size + size / 2);
    }
    sites[size] = site;
    clients[size] = client;
    distances[size++] = distance;
  }

  /** The distances, after which nothing can be added. */
  public DistancePairs build(int siteCount, int clientCount) {
    resize(size);
    return DistancePairs.of(siteCount, clientCount, sites, clients, distances);
  }

  private void resize(int length) {
    sites = Arrays.copyOf(sites, length);
    clients = Arrays.copyOf(clients, length);
    distances = Arrays.copyOf(distances, length);
  }
}
