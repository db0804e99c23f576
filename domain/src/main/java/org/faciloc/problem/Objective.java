package org.faciloc.problem;

import java.util.Locale;

/**
 * What is minimised. A result's cost, lower bound and gap are of this quantity, and with failures
 * the worst case counts.
 *
 * <p>With any objective but {@link #COST}, prices count only towards the budget, penalties are
 * ignored, and a site with a capacity holds one copy unless it states its own limit. Among equal
 * plans, one with less travel is preferred.
 */
public enum Objective {
  /** The cost. */
  COST,
  /** The demand that no site within the distance limit serves: maximal covering. */
  COVERAGE,
  /** The number of open sites that serve everyone within the limits: set covering. */
  SITES,
  /** The greatest distance from a client with demand to its site: the p-center problem. */
  FARTHEST;

  /** Its name in files and options. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
