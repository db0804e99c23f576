package org.faciloc.problem;

/**
 * At least a share of all demand is served from nearby, in every scenario and period.
 *
 * @param distance how far is still near
 * @param share from 0 to 1; demand that goes unserved counts against it
 */
public record ServiceLevel(double distance, double share) {
  /** Checks the ranges. */
  public ServiceLevel {
    Checks.amount(distance, "the distance of the service level");
    if (!(share >= 0 && share <= 1)) {
      throw Checks.broken("the share of the service level", share, "between 0 and 1");
    }
  }
}
