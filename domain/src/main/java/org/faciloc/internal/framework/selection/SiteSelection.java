package org.faciloc.internal.framework.selection;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.KeySort;

/**
 * The master problem of a Lagrangian relaxation: given what each site costs open and closed, opens
 * the cheapest set whose size is within limits, and prices every other choice. For one thread.
 */
public final class SiteSelection {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** By site: its value if it is open; infinite if it cannot be. The caller fills it. */
  public final double[] open;

  /** By site: its value if it is closed; infinite if it cannot be. The caller fills it. */
  public final double[] closed;

  /** By site: whether the last {@link #solve} opened it. */
  public final boolean[] selected;

  private final int fewestByRule;
  private final int most;
  private final double[] keys;
  private final int[] candidates;
  private int fewest;

  // What the limits cost a site that forces its way in, and one that leaves.
  private double entryPrice;
  private double exitPrice;

  /** A choice of {@code fewest} to {@code most} of the sites. */
  public SiteSelection(int sites, int fewest, int most) {
    this.fewest = fewest;
    fewestByRule = fewest;
    this.most = most;
    open = new double[sites];
    closed = new double[sites];
    selected = new boolean[sites];
    keys = new double[sites];
    candidates = new int[sites];
  }

  /** Raises the fewest sites above the number first given, until the next call. */
  public void requireAtLeast(int sites) {
    fewest = Math.max(fewestByRule, sites);
  }

  /** The least sum of the sites' values; infinite if no set is allowed. */
  public double solve() {
    Arrays.fill(selected, false);
    int forced = 0;
    int count = 0;
    for (int i = 0; i < open.length; i++) {
      if (closed[i] == NEVER) {
        selected[i] = true;
        forced++;
      } else if (open[i] < closed[i]) {
        keys[count] = open[i] - closed[i];
        candidates[count++] = i;
      }
    }
    int paying = count;
    for (int i = 0; i < open.length && forced + paying <= fewest; i++) {
      if (open[i] >= closed[i] && open[i] < NEVER) {
        keys[count] = open[i] - closed[i];
        candidates[count++] = i;
      }
    }
    int taken = Math.max(fewest - forced, Math.min(most - forced, paying));
    if (forced > most || fewest > most || taken > count) {
      return NEVER;
    }
    take(taken, count, forced + taken == fewest, forced + taken == most);
    double total = 0;
    for (int i = 0; i < open.length; i++) {
      total += value(i);
    }
    return total;
  }

  private void take(int taken, int count, boolean atFewest, boolean atMost) {
    entryPrice = 0;
    exitPrice = 0;
    if (atFewest || atMost) {
      KeySort.sortFirst(keys, candidates, count, taken + 1);
      double displacing = taken == 0 ? NEVER : -keys[taken - 1];
      double replacing = taken == count ? NEVER : keys[taken];
      entryPrice = atMost ? displacing : Math.min(0, displacing);
      exitPrice = atFewest ? replacing : Math.min(0, replacing);
    }
    for (int k = 0; k < taken; k++) {
      selected[candidates[k]] = true;
    }
  }

  /** The value of a site as it was chosen. */
  public double value(int i) {
    return selected[i] ? open[i] : closed[i];
  }

  /** The least by which the other sites' sum changes if this one is open, or closed, for sure. */
  public double changeInOthers(int i, boolean opened) {
    return opened == selected[i] ? 0 : opened ? entryPrice : exitPrice;
  }
}
