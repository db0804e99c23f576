package org.faciloc.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A two-phase tableau simplex with Bland's rule, for a few dozen columns. It keeps the brute force
 * apart from the back ends that it judges, and pivots in whole numbers, so no magnitude misleads
 * it. Entries are 0 or 1, costs and limits are at least 0, and a column of infinite cost stays at
 * 0.
 */
final class Simplex {
  private record Row(double[] entries, int slack, double limit) {}

  private final double[] cost;
  private final List<Row> rows = new ArrayList<>();

  /** Every entry stands for itself over the denominator. */
  private BigInteger[][] tableau;

  private BigInteger denominator = BigInteger.ONE;
  private int[] basis;

  Simplex(double[] cost) {
    this.cost = cost;
  }

  void exactly(double[] entries, double limit) {
    rows.add(new Row(entries, 0, limit));
  }

  void atMost(double[] entries, double limit) {
    if (limit < BruteForce.NEVER) {
      rows.add(new Row(entries, 1, limit));
    }
  }

  void atLeast(double[] entries, double limit) {
    if (limit > 0) {
      rows.add(new Row(entries, -1, limit));
    }
  }

  /** Infinite if the rows cannot all hold. */
  double minimum() {
    int m = rows.size();
    int last = cost.length + m;
    int costUnit = lowestBit(Arrays.stream(cost));
    int limitUnit = lowestBit(rows.stream().mapToDouble(Row::limit));
    fill(costUnit, limitUnit);
    descend(tableau[m + 1]);
    if (tableau[m + 1][last].signum() != 0) {
      return BruteForce.NEVER;
    }
    for (int r = 0; r < m; r++) {
      for (int c = 0; c < last && basis[r] < 0; c++) {
        if (tableau[r][c].signum() != 0) {
          pivot(r, c);
        }
      }
    }
    descend(tableau[m]);
    double units = tableau[m][last].negate().doubleValue() / denominator.doubleValue();
    return Math.scalb(units, costUnit + limitUnit);
  }

  /** The rows, then the objective, then the shortfall of the first phase. */
  private void fill(int costUnit, int limitUnit) {
    int m = rows.size();
    int last = cost.length + m;
    tableau = new BigInteger[m + 2][last + 1];
    Arrays.stream(tableau).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    basis = new int[m];
    BigInteger[] shortfall = tableau[m + 1];
    for (int c = 0; c < cost.length; c++) {
      tableau[m][c] = whole(cost[c] < BruteForce.NEVER ? cost[c] : 0, costUnit);
    }
    for (int r = 0; r < m; r++) {
      Row row = rows.get(r);
      BigInteger[] filled = tableau[r];
      for (int c = 0; c < cost.length; c++) {
        filled[c] = BigInteger.valueOf(cost[c] < BruteForce.NEVER ? (long) row.entries[c] : 0);
      }
      filled[cost.length + r] = BigInteger.valueOf(row.slack);
      filled[last] = whole(row.limit, limitUnit);
      basis[r] = -1 - r; // an artificial column, which never returns once it has left
      Arrays.setAll(shortfall, c -> shortfall[c].subtract(filled[c]));
    }
  }

  /** The exponent of a power of two that divides all these numbers. */
  private static int lowestBit(DoubleStream numbers) {
    return numbers.filter(x -> x > 0).mapToInt(x -> Math.getExponent(x) - 52).min().orElse(0);
  }

  private static BigInteger whole(double number, int unit) {
    int own = Math.getExponent(number) - 52;
    return BigInteger.valueOf((long) Math.scalb(number, -own)).shiftLeft(own - unit);
  }

  private void descend(BigInteger[] reduced) {
    int c = 0;
    while (c < reduced.length - 1) {
      if (reduced[c].signum() >= 0) {
        c++;
        continue;
      }
      int leaving = -1;
      for (int r = 0; r < basis.length; r++) {
        if (tableau[r][c].signum() > 0 && (leaving < 0 || leavesSooner(r, leaving, c))) {
          leaving = r;
        }
      }
      pivot(leaving, c);
      c = 0;
    }
  }

  private boolean leavesSooner(int r, int other, int c) {
    int last = tableau[r].length - 1;
    BigInteger own = tableau[r][last].multiply(tableau[other][c]);
    int order = own.compareTo(tableau[other][last].multiply(tableau[r][c]));
    return order < 0 || (order == 0 && basis[r] < basis[other]);
  }

  /** Edmonds's pivot, whose divisions leave no remainder. */
  private void pivot(int r, int c) {
    BigInteger[] row = tableau[r];
    if (row[c].signum() < 0) {
      Arrays.setAll(row, k -> row[k].negate());
    }
    BigInteger pivot = row[c];
    boolean sameScale = pivot.equals(denominator);
    for (BigInteger[] other : tableau) {
      BigInteger factor = other[c];
      for (int k = 0; k < row.length && other != row; k++) {
        if (!sameScale || (factor.signum() != 0 && row[k].signum() != 0)) {
          other[k] = other[k].multiply(pivot).subtract(factor.multiply(row[k])).divide(denominator);
        }
      }
    }
    denominator = pivot;
    basis[r] = c;
  }
}
