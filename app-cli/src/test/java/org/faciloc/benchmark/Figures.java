package org.faciloc.benchmark;

/** What a solver reached. The cost is infinite with no plan, and so is the bound if none exists. */
public record Figures(double seconds, double cost, double bound) {
  /** Integer engines meet their rows only to about this share. */
  public static final double TOLERANCE = 1e-6;

  /** The share of the cost that is not proved necessary; 1 with no plan. */
  public double gap() {
    if (Double.isInfinite(cost)) {
      return 1;
    }
    return cost > bound ? (cost - bound) / cost : 0;
  }

  /** Whether the gap is at most this. */
  public boolean proves(double gap) {
    return gap() <= gap + TOLERANCE;
  }

  /** Whether either side's bound is above the other's cost, so that one of them is wrong. */
  public boolean contradicts(Figures other) {
    return bound > other.cost * (1 + TOLERANCE) + TOLERANCE
        || other.bound > cost * (1 + TOLERANCE) + TOLERANCE;
  }
}
