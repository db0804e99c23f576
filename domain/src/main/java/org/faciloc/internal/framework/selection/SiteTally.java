package org.faciloc.internal.framework.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.rule.Limits;

/**
 * How a changing set of open sites stands against the counts and the budget. A move is a site that
 * opens and one that closes, either of which may be {@link #NONE}, and the change in spend.
 */
public final class SiteTally {
  /** No site. */
  public static final int NONE = -1;

  private final int[][] rowsOfSite;

  // By row. A lower limit is negated, so that every row is broken while its excess is above 0.
  private final int[] excess;
  private final int[] sign;
  private final double budget;
  private final double spendUnit;
  private int countExcess;
  private double spend;

  /**
   * Starts with nothing open.
   *
   * @param spend what is spent then, on closings
   * @param usualPrice the overspend that is as bad as one site too many
   */
  public SiteTally(Limits limits, double spend, double usualPrice) {
    int sites = limits.maxCopies.length;
    List<Limits.Count> rows = new ArrayList<>(limits.counts);
    int[] all = IntStream.range(0, sites).toArray();
    rows.add(new Limits.Count(all, limits.most, true));
    rows.add(new Limits.Count(all, limits.fewest, false));
    sign = rows.stream().mapToInt(row -> row.upper() ? 1 : -1).toArray();
    excess = new int[sign.length];
    rowsOfSite = new int[sites][0];
    for (int r = 0; r < sign.length; r++) {
      excess[r] = -sign[r] * rows.get(r).limit();
      countExcess += Math.max(0, excess[r]);
      for (int i : rows.get(r).sites()) {
        rowsOfSite[i] = Arrays.copyOf(rowsOfSite[i], rowsOfSite[i].length + 1);
        rowsOfSite[i][rowsOfSite[i].length - 1] = r;
      }
    }
    this.spend = spend;
    budget = limits.budget * (1 + Limits.SLACK / 2);
    spendUnit = usualPrice > 0 ? usualPrice : 1;
  }

  /** Makes a move. */
  public void move(int entering, int leaving, double spendChange) {
    shift(entering, 1);
    shift(leaving, -1);
    // What is left when large prices have come and gone is rounding, which a budget of 0 would see.
    spend = Math.abs(spend + spendChange) < 1e-13 * Math.abs(spendChange) ? 0 : spend + spendChange;
  }

  /** By how many sites the limits are broken; 0 if all hold. */
  public double excess() {
    return countExcess + overspend(spend);
  }

  /** The change in {@link #excess} that a move would make. */
  public double excessChange(int entering, int leaving, double spendChange) {
    int before = countExcess;
    move(entering, leaving, 0);
    int change = countExcess - before;
    move(leaving, entering, 0);
    return change + overspend(spend + spendChange) - overspend(spend);
  }

  /** Whether opening or closing one site brings some broken limit nearer. */
  public boolean mends(int site, boolean opens, double spendChange) {
    for (int k = 0; site != NONE && k < rowsOfSite[site].length; k++) {
      int r = rowsOfSite[site][k];
      if (excess[r] > 0 && (sign[r] < 0) == opens) {
        return true;
      }
    }
    return spend > budget && spendChange < 0;
  }

  private double overspend(double amount) {
    return amount > budget ? 1e-3 + (amount - budget) / spendUnit : 0;
  }

  private void shift(int site, int change) {
    for (int k = 0; site != NONE && k < rowsOfSite[site].length; k++) {
      int r = rowsOfSite[site][k];
      countExcess -= Math.max(0, excess[r]);
      excess[r] += sign[r] * change;
      countExcess += Math.max(0, excess[r]);
    }
  }
}
