package org.faciloc.lp.commons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.lp.commons.Inequalities.Row;
import org.faciloc.lp.commons.Inequalities.Solution;

/**
 * Brings the numbers of a problem near 1, because the simplex compares with absolute tolerances.
 * Every factor is a power of two, held as its exponent, so scaling itself rounds nothing.
 */
final class Scaling {
  private static final int PASSES = 4;

  private final Inequalities problem;
  private final int[] rowShift;
  private final int[] columnShift;
  private final int costShift;

  Scaling(Inequalities problem) {
    this.problem = problem;
    rowShift = new int[problem.rows().size()];
    columnShift = new int[problem.columnCount()];
    for (int pass = 0; pass < PASSES; pass++) {
      centreRows();
      centreColumns();
    }
    capRows();
    centreRightHandSides();
    Mean costs = new Mean();
    for (int j = 0; j < columnShift.length; j++) {
      costs.add(problem.costs()[j], columnShift[j]);
    }
    costShift = -costs.exponent();
  }

  private void centreRows() {
    for (int i = 0; i < rowShift.length; i++) {
      Row row = problem.rows().get(i);
      Mean mean = new Mean();
      mean.add(row.least(), 0);
      for (int k = 0; k < row.columns().length; k++) {
        mean.add(row.coefficients()[k], columnShift[row.columns()[k]]);
      }
      rowShift[i] = -mean.exponent();
    }
  }

  private void centreColumns() {
    Mean[] means = new Mean[columnShift.length];
    Arrays.setAll(means, j -> new Mean());
    for (int i = 0; i < rowShift.length; i++) {
      Row row = problem.rows().get(i);
      for (int k = 0; k < row.columns().length; k++) {
        means[row.columns()[k]].add(row.coefficients()[k], rowShift[i]);
      }
    }
    Arrays.setAll(columnShift, j -> -means[j].exponent());
  }

  /** Makes each row's largest coefficient about 1, so that violations of rows are comparable. */
  private void capRows() {
    for (int i = 0; i < rowShift.length; i++) {
      Row row = problem.rows().get(i);
      double largest = 0;
      for (int k = 0; k < row.columns().length; k++) {
        double size = Math.scalb(Math.abs(row.coefficients()[k]), columnShift[row.columns()[k]]);
        largest = Math.max(largest, size);
      }
      if (largest > 0) {
        rowShift[i] = -Math.getExponent(largest);
      }
    }
  }

  private void centreRightHandSides() {
    Mean mean = new Mean();
    for (int i = 0; i < rowShift.length; i++) {
      // Only rows that the origin violates: a generous upper bound says nothing of the values.
      mean.add(Math.max(0, problem.rows().get(i).least()), rowShift[i]);
    }
    int shift = mean.exponent();
    Arrays.setAll(rowShift, i -> rowShift[i] - shift);
    Arrays.setAll(columnShift, j -> columnShift[j] + shift);
  }

  Inequalities scaled() {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < rowShift.length; i++) {
      Row row = problem.rows().get(i);
      double[] coefficients = new double[row.columns().length];
      for (int k = 0; k < coefficients.length; k++) {
        coefficients[k] =
            Math.scalb(row.coefficients()[k], rowShift[i] + columnShift[row.columns()[k]]);
      }
      rows.add(new Row(row.columns(), coefficients, Math.scalb(row.least(), rowShift[i])));
    }
    double[] costs = new double[columnShift.length];
    Arrays.setAll(costs, j -> Math.scalb(problem.costs()[j], costShift + columnShift[j]));
    return new Inequalities(costs, rows);
  }

  Solution unscale(Solution scaled) {
    double[] values = new double[columnShift.length];
    double[] duals = new double[rowShift.length];
    Arrays.setAll(values, j -> Math.scalb(scaled.values()[j], columnShift[j]));
    Arrays.setAll(duals, i -> Math.scalb(scaled.duals()[i], rowShift[i] - costShift));
    return new Solution(values, duals);
  }

  /** The mean binary exponent of the numbers that are not zero. */
  private static final class Mean {
    private long sum;
    private int count;

    void add(double number, int shift) {
      if (number != 0) {
        sum += Math.getExponent(number) + shift;
        count++;
      }
    }

    int exponent() {
      return count == 0 ? 0 : (int) Math.round((double) sum / count);
    }
  }
}
