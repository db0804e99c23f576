package org.faciloc.internal.paper.rounding;

import java.util.SplittableRandom;

/** Srinivasan's dependent rounding: it keeps each value's expectation, and their sum. */
final class DependentRounding {
  private DependentRounding() {}

  /**
   * Rounds the values at these positions to 0 or 1, all but one at most; returns that one or -1.
   */
  static int roundAllButOne(double[] values, int[] positions, SplittableRandom random) {
    int held = -1;
    for (int next : positions) {
      if (!isFractional(values[next])) {
        continue;
      }
      if (held >= 0) {
        double sum = values[held] + values[next];
        double high = Math.min(1, sum);
        double low = sum - high;
        boolean heldRises = random.nextDouble() * (high - low) < values[held] - low;
        values[held] = heldRises ? high : low;
        values[next] = heldRises ? low : high;
      }
      if (held < 0 || !isFractional(values[held])) {
        held = isFractional(values[next]) ? next : -1;
      }
    }
    return held;
  }

  /** Rounds all the values at these positions, so that their sum moves by less than 1. */
  static void round(double[] values, int[] positions, SplittableRandom random) {
    int last = roundAllButOne(values, positions, random);
    if (last >= 0) {
      values[last] = random.nextDouble() < values[last] ? 1 : 0;
    }
  }

  private static boolean isFractional(double value) {
    return value > 0 && value < 1;
  }
}
