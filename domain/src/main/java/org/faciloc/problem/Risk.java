package org.faciloc.problem;

/**
 * How much the dearest scenarios count. The cost is then the up-front spend, plus {@code 1 -
 * weight} times the mean of the rest, plus {@code weight} times its conditional value at risk
 * (CVaR): its mean over the dearest {@code 1 - level} of the probability.
 *
 * @param weight from 0, for the plain mean, to 1, for the tail alone
 * @param level from 0, where the tail is everything, to 1, where it is the dearest scenario that
 *     can happen
 */
public record Risk(double weight, double level) {
  /** Checks the ranges. */
  public Risk {
    if (!(weight >= 0 && weight <= 1)) {
      throw Checks.broken("the weight of the risk", weight, "between 0 and 1");
    }
    if (!(level >= 0 && level <= 1)) {
      throw Checks.broken("the level of the risk", level, "between 0 and 1");
    }
  }

  /** Whether the cost can differ from the plain mean. */
  public boolean isAverse() {
    return weight > 0 && level > 0;
  }
}
