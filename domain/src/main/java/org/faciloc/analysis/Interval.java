package org.faciloc.analysis;

/**
 * A figure known only to lie between two ends, which meet when it is known exactly.
 *
 * @param low the figure is at least this
 * @param high the figure is at most this; infinite if no limit is known
 */
public record Interval(double low, double high) {
  /** Checks that the ends are in order. */
  public Interval {
    if (!(low <= high)) {
      throw new IllegalArgumentException("an interval cannot run from " + low + " to " + high);
    }
  }

  /** How far this figure lies above another that is known not to exceed it. */
  Interval above(Interval floor) {
    return new Interval(Math.max(0, low - floor.high), Math.max(0, high - floor.low));
  }
}
