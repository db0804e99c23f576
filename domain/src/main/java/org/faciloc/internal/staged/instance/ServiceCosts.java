package org.faciloc.internal.staged.instance;

import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Rates;

/**
 * The rates of one group of facilities: sorted lists, which many service costs share, plus a
 * surcharge per site. Surcharges are never negative, so a scan can still stop at the first listed
 * rate that is too high. That of a site which is down is infinite.
 */
public final class ServiceCosts {
  public final Neighbours lists;
  public final double[] surcharge;

  /** The distances behind the rates, which a service level asks for. */
  public final Rates distances;

  ServiceCosts(Neighbours lists, double[] surcharge, Rates distances) {
    this.distances = distances;
    this.lists = lists;
    this.surcharge = surcharge;
  }

  /** The cost of one unit of client j from site i, to the last bit as a scan finds it. */
  public double rate(int i, int j) {
    return lists.rate(i, j) + surcharge[i];
  }
}
