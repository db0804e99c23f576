package org.faciloc.internal.robust.instance;

import java.util.BitSet;

/**
 * A set of open sites and its exact cost.
 *
 * @param open the sites; never changed
 * @param cost infinite if they break a rule, leave a client with too few sites, or could not be
 *     costed in time
 */
public record SiteChoice(BitSet open, double cost) {
  /** No choice yet. */
  public static final SiteChoice NONE = new SiteChoice(new BitSet(), Double.POSITIVE_INFINITY);

  private static final double ROUNDING = 1e-11;

  /** Whether it has a finite cost. */
  public boolean isFeasible() {
    return cost < Double.POSITIVE_INFINITY;
  }

  /** A cost must be below this to be better by more than rounding. */
  public double toBeat() {
    return cost * (1 - Math.signum(cost) * ROUNDING);
  }

  /** The cheaper of the two; this one if there is nothing in it. */
  public SiteChoice or(SiteChoice other) {
    return other.cost < toBeat() ? other : this;
  }
}
