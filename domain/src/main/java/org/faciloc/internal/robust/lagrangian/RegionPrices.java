package org.faciloc.internal.robust.lagrangian;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The counts of a node's regions, relaxed: a multiplier for each, in one run of a vector. */
public final class RegionPrices {
  private final List<RegionCount> regions;
  private final int failures;
  private final int from;

  /** The multipliers begin at an index. */
  public RegionPrices(List<RegionCount> regions, int failures, int from) {
    this.regions = regions;
    this.failures = failures;
    this.from = from;
  }

  /** The index after the last multiplier. */
  public int end() {
    return from + regions.size();
  }

  /** Adds to what each site earns if it is open, and returns what the regions are owed. */
  public double credit(double[] multipliers, double[] earned) {
    double owed = 0;
    int at = from;
    for (RegionCount region : regions) {
      double price = region.canFail() ? -multipliers[at++] : multipliers[at++];
      owed += price * (failures + (region.canFail() ? 0 : 1));
      for (int i : region.sites()) {
        earned[i] += price;
      }
    }
    return owed;
  }

  /** Notes by how many sites each count is broken, or 0 where its price cannot fall further. */
  public void measure(double[] multipliers, IntToDoubleFunction isOpen, double[] violation) {
    int at = from;
    for (RegionCount region : regions) {
      double open = 0;
      for (int i : region.sites()) {
        open += isOpen.applyAsDouble(i);
      }
      double broken = region.canFail() ? open - failures : failures + 1 - open;
      violation[at] = multipliers[at] == 0 ? Math.max(0, broken) : broken;
      at++;
    }
  }
}
