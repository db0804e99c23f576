package org.faciloc.internal.paper.primaldual;

import org.faciloc.internal.model.Neighbours;

/**
 * What one unit costs from a site to a client, by when the site opens and when it serves. Opening
 * period 0 is before all stages, and opening period {@code t + 1} is stage {@code t}.
 */
public interface ConnectionCosts {
  /** Each client's sites, sorted by a rate that none of their connections undercuts. */
  Neighbours neighbours();

  /** The rate to pass to {@link #cost}; if no connection is below the limit, any rate above it. */
  double listed(int i, int j, double limit);

  /** The cost from a site opened in period s to a client in stage t, given their listed rate. */
  double cost(int i, int j, int s, int t, double listed);

  /** The same, without a listed rate at hand. */
  default double cost(int i, int j, int s, int t) {
    return cost(i, j, s, t, listed(i, j, Double.POSITIVE_INFINITY));
  }
}
