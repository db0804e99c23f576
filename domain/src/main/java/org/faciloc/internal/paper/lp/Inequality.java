package org.faciloc.internal.paper.lp;

import java.util.Arrays;

/** The inequality: the sum of coefficient times variable is at least {@code lower}. */
public record Inequality(double lower, int[] variables, double[] coefficients) {
  /** These variables sum to at least 1. */
  public static Inequality covering(int[] variables) {
    double[] ones = new double[variables.length];
    Arrays.fill(ones, 1);
    return new Inequality(1, variables, ones);
  }

  /** By how much the values exceed what the row asks; negative if they break it. */
  public double slack(double[] values) {
    double sum = -lower;
    for (int k = 0; k < variables.length; k++) {
      sum += coefficients[k] * values[variables[k]];
    }
    return sum;
  }

  /** The slack as a share of the row's size. */
  public double relativeSlack(double[] values) {
    return slack(values) / (1 + Math.abs(lower));
  }
}
