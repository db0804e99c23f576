package org.faciloc.analysis;

import org.faciloc.solve.Result;

/**
 * How a first stage fares on scenarios that it was not planned for.
 *
 * @param result the first stage with its recourse in each fresh scenario
 * @param standardError the sampling error of the mean
 * @param confidence the share of such tests whose interval holds the true expected cost
 * @param interval Student's interval, lowered by whatever better recourse might still save
 */
public record OutOfSample(
    Result result, double standardError, double confidence, Interval interval) {
  /** The number of fresh scenarios. */
  public int scenarios() {
    return result.cost().stages().size();
  }

  /** The mean cost over them. */
  public double mean() {
    return result.cost().total();
  }
}
