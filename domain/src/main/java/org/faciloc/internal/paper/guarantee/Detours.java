package org.faciloc.internal.paper.guarantee;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntUnaryOperator;

/**
 * Looks for a detour that beats a direct connection: c(a,x) > c(b,x) + c(b,y) + c(a,y).
 *
 * <p>For two rows, the largest difference over the columns must not exceed the smallest sum, so the
 * search takes rows squared times columns steps. It holds only a block of rows at a time.
 */
final class Detours {
  private static final int BLOCK = 32;

  /** A cost for each row and column. */
  @FunctionalInterface
  interface Table {
    double at(int row, int column);
  }

  private final Table table;
  private final int rows;
  private final int columns;
  private final IntUnaryOperator firstColumn;
  private final double stretch;
  private final AtomicBoolean found = new AtomicBoolean();

  /**
   * Prepares a search.
   *
   * @param firstColumn where each row starts, never before an earlier row; a detour may pass only
   *     through a row that starts no earlier than the direct one
   * @param slack the share by which a direct connection may exceed a detour
   */
  Detours(Table table, int rows, int columns, IntUnaryOperator firstColumn, double slack) {
    this.table = table;
    this.rows = rows;
    this.columns = columns;
    this.firstColumn = firstColumn;
    this.stretch = 1 + slack;
  }

  /** A search of a full table. The inequality is symmetric, so the shorter side gives the rows. */
  static Detours in(Table table, int rows, int columns, double slack) {
    return rows <= columns
        ? new Detours(table, rows, columns, row -> 0, slack)
        : new Detours((x, y) -> table.at(y, x), columns, rows, row -> 0, slack);
  }

  /** Whether one was found before the effort ran out. */
  boolean exist(Effort effort) {
    effort.workers().forRanges(rows, BLOCK, (first, end) -> search(first, end, effort));
    return found.get();
  }

  private void search(int first, int end, Effort effort) {
    double[][] block = new double[end - first][];
    for (int b = first; b < rows && !found.get(); b++) {
      int earlier = Math.min(block.length, b - first);
      if (!effort.allows((earlier + 4L) * columns)) {
        return;
      }
      int from = firstColumn.applyAsInt(b);
      double[] row = new double[columns];
      for (int x = from; x < columns; x++) {
        row[x] = table.at(b, x);
      }
      for (int a = 0; a < earlier; a++) {
        if (clash(block[a], row, from, firstColumn.applyAsInt(first + a) == from)) {
          found.set(true);
        }
      }
      if (earlier < block.length) {
        block[earlier] = row;
      }
    }
  }

  /** Two infinite costs differ by NaN, which no comparison picks up. */
  private boolean clash(double[] a, double[] b, int from, boolean bothWays) {
    double link = Double.POSITIVE_INFINITY;
    double excessOfA = 0;
    double excessOfB = 0;
    for (int x = from; x < columns; x++) {
      if (a[x] + b[x] < link) {
        link = a[x] + b[x];
      }
      if (a[x] - stretch * b[x] > excessOfA) {
        excessOfA = a[x] - stretch * b[x];
      }
      if (b[x] - stretch * a[x] > excessOfB) {
        excessOfB = b[x] - stretch * a[x];
      }
    }
    return excessOfA > stretch * link || (bothWays && excessOfB > stretch * link);
  }
}
