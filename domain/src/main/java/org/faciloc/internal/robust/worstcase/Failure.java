package org.faciloc.internal.robust.worstcase;

import java.util.Arrays;

/** Some sites that fail together, and what is then paid. Immutable. */
public final class Failure {
  /** What a search returns that was given up: its cost is infinite. */
  public static final Failure UNKNOWN = new Failure(new int[0], Double.POSITIVE_INFINITY);

  private final int[] sites;
  private final double cost;

  Failure(int[] sites, double cost) {
    this.sites = sites.clone();
    this.cost = cost;
    Arrays.sort(this.sites);
  }

  /** The sites, in increasing order. */
  public int[] sites() {
    return sites.clone();
  }

  /** What is paid. */
  public double cost() {
    return cost;
  }
}
