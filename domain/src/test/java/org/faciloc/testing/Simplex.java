package org.faciloc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A two-phase tableau simplex with Bland's rule, for a few dozen well-scaled columns. It keeps the
 * brute force apart from the back ends that it judges. Columns, costs and limits are at least 0,
 * and a column of infinite cost stays at 0.
 */
final class Simplex {
  private static final double TINY = 1e-9;

  private record Row(double[] entries, int slack, double limit) {}

  private final double[] cost;
  private final List<Row> rows = new ArrayList<>();
  private double[][] tableau;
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
    tableau = new double[m + 2][last + 1];
    basis = new int[m];
    double[] objective = tableau[m];
    double[] shortfall = tableau[m + 1];
    for (int r = 0; r < m; r++) {
      Row row = rows.get(r);
      for (int c = 0; c < cost.length; c++) {
        tableau[r][c] = cost[c] < BruteForce.NEVER ? row.entries[c] : 0;
        objective[c] = cost[c] < BruteForce.NEVER ? cost[c] : 0;
      }
      tableau[r][cost.length + r] = row.slack;
      tableau[r][last] = row.limit;
      basis[r] = -1 - r; // an artificial column, which never returns once it has left
      double[] filled = tableau[r];
      Arrays.setAll(shortfall, c -> shortfall[c] - filled[c]);
    }
    descend(shortfall);
    if (-shortfall[last] > TINY * 10) {
      return BruteForce.NEVER;
    }
    for (int r = 0; r < m; r++) {
      for (int c = 0; c < last && basis[r] < 0; c++) {
        if (Math.abs(tableau[r][c]) > TINY) {
          pivot(r, c);
        }
      }
    }
    descend(objective);
    return Math.max(0, -objective[last]);
  }

  private void descend(double[] reduced) {
    int last = reduced.length - 1;
    int c = 0;
    while (c < last) {
      if (reduced[c] >= -TINY) {
        c++;
        continue;
      }
      int leaving = -1;
      double least = BruteForce.NEVER;
      for (int r = 0; r < basis.length; r++) {
        if (tableau[r][c] > TINY) {
          double ratio = tableau[r][last] / tableau[r][c];
          if (ratio < least - 1e-12 || (ratio <= least + 1e-12 && basis[r] < basis[leaving])) {
            leaving = r;
            least = ratio;
          }
        }
      }
      pivot(leaving, c);
      c = 0;
    }
  }

  private void pivot(int r, int c) {
    double[] row = tableau[r];
    double scale = row[c];
    Arrays.setAll(row, k -> row[k] / scale);
    for (int other = 0; other < tableau.length; other++) {
      double factor = other == r ? 0 : tableau[other][c];
      for (int k = 0; k < row.length && factor != 0; k++) {
        tableau[other][k] -= factor * row[k];
      }
    }
    basis[r] = c;
  }
}
