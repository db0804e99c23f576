package org.faciloc.internal.framework.selection;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.KeySort;

/**
 * A site selection in which the open sites must also have room for the demand, after Cornuéjols,
 * Sridharan and Thizy. The other constraints imply that, but as a 0/1 knapsack it lifts the bound
 * above the LP's. For one thread.
 */
public final class CapacityCover {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** By site: whether the last {@link #solve} opened it. */
  public final boolean[] selected;

  private final SiteSelection counted;
  private final ZeroOneKnapsack knapsack = new ZeroOneKnapsack(true);
  private final double[] keys;
  private final int[] candidates;
  private final double[] roomBefore;
  private double[] room = {};
  private double demand;
  private double countedTotal;
  private double total;

  // The LP of the knapsack: the price of a unit of room, and the value at that price.
  private double rent;
  private double rentedTotal;

  /** A cover that asks for nothing yet, over a selection whose values it reads. */
  public CapacityCover(SiteSelection counted) {
    this.counted = counted;
    int sites = counted.open.length;
    selected = new boolean[sites];
    keys = new double[sites];
    candidates = new int[sites];
    roomBefore = new double[sites + 1];
  }

  /** From now on the open sites, each with its finite room, must hold this demand. */
  public void require(double[] roomOfSite, double units) {
    room = roomOfSite;
    demand = units;
    double[] sorted = room.clone();
    Arrays.sort(sorted);
    int fewest = 0;
    for (double left = units; left > 0 && fewest <= sorted.length; fewest++) {
      left -= fewest < sorted.length ? sorted[sorted.length - 1 - fewest] : 0;
    }
    counted.requireAtLeast(fewest);
  }

  /**
   * A lower bound on the sum of the sites' values, and nearly always the least; infinite if no set
   * is allowed.
   */
  public double solve() {
    countedTotal = counted.solve();
    total = countedTotal;
    rentedTotal = Double.NEGATIVE_INFINITY;
    System.arraycopy(counted.selected, 0, selected, 0, selected.length);
    double held = 0;
    for (int i = 0; i < room.length; i++) {
      held += selected[i] ? room[i] : 0;
    }
    if (total < NEVER && held < demand) {
      pack();
    }
    return total;
  }

  /** Opens all that may open, and lets a knapsack of the spare room choose which to close again. */
  private void pack() {
    double all = 0;
    double spare = -demand;
    int count = 0;
    for (int i = 0; i < room.length; i++) {
      boolean possible =
          counted.open[i] < NEVER && (room[i] > 0 || counted.open[i] <= counted.closed[i]);
      all += possible ? counted.open[i] : counted.closed[i];
      spare += possible ? room[i] : 0;
      if (possible && counted.closed[i] < counted.open[i]) {
        keys[count] = (counted.closed[i] - counted.open[i]) / room[i];
        candidates[count++] = i;
      }
    }
    KeySort.sort(keys, candidates, count);
    int fitting = 0;
    double greedy = all;
    for (int k = 0; k < count; k++) {
      roomBefore[k + 1] = roomBefore[k] + room[candidates[k]];
      if (roomBefore[k + 1] <= spare) {
        greedy += keys[fitting++] * room[candidates[k]];
      }
    }
    if (spare < 0 || fitting == count) {
      total = spare < 0 ? NEVER : total;
      return;
    }
    // The sum over all sites is far larger than what is left of it, and so is its rounding error.
    double error = 1e-14 * (Math.abs(all) + Math.abs(greedy));
    rent = -keys[fitting];
    rentedTotal = greedy - rent * (spare - roomBefore[fitting]) - error;
    knapsack.pack(0, keys, roomBefore, count, fitting, spare);
    if (greedy - knapsack.gain() >= total) {
      total = Math.max(total, knapsack.isSolved() ? greedy - knapsack.gain() - error : rentedTotal);
      for (int i = 0; i < room.length; i++) {
        selected[i] =
            counted.open[i] < NEVER && (room[i] > 0 || counted.open[i] <= counted.closed[i]);
      }
      knapsack.forEachTaken(k -> selected[candidates[k]] = false);
    }
  }

  /**
   * The least that the sum can be if this site is open, or closed, at a value of 0; less the last
   * sum.
   */
  public double othersIf(int i, boolean opened) {
    double others = countedTotal - counted.value(i) + counted.changeInOthers(i, opened);
    if (rentedTotal > Double.NEGATIVE_INFINITY) {
      double own = Math.min(counted.closed[i], counted.open[i] - rent * room[i]);
      others = Math.max(others, rentedTotal - own - (opened ? rent * room[i] : 0));
    }
    return Math.max(
        others - total,
        selected[i] == opened ? -(opened ? counted.open[i] : counted.closed[i]) : -NEVER);
  }
}
