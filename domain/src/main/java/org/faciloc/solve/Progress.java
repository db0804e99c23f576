package org.faciloc.solve;

import java.time.Duration;

/**
 * How a running solve stands.
 *
 * @param elapsed the time since it began
 * @param cost the cost of the best plan so far; infinite until there is one
 * @param lowerBound the best bound so far
 */
public record Progress(Duration elapsed, double cost, double lowerBound) {
  /** The share of the cost that a better plan could still save; 1 until there is a plan. */
  public double gap() {
    return cost > 0 ? Math.max(0, 1 - lowerBound / cost) : 0;
  }
}
