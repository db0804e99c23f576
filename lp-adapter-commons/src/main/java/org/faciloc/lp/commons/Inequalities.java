package org.faciloc.lp.commons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The problem: minimise {@code costs * x} subject to {@code row * x >= least} and {@code x >= 0}.
 */
record Inequalities(double[] costs, List<Row> rows) {
  /** One sparse inequality. */
  record Row(int[] columns, double[] coefficients, double least) {}

  /** Values by column and duals by row. */
  record Solution(double[] values, double[] duals) {}

  int columnCount() {
    return costs.length;
  }

  /**
   * Returns the problem of minimising the worst violation of a row, held in a new last column. It
   * always has an optimum, which is 0 just when this problem is feasible.
   */
  Inequalities leastViolation() {
    double[] violationCosts = new double[columnCount() + 1];
    violationCosts[columnCount()] = 1;
    List<Row> relaxed = new ArrayList<>();
    for (Row row : rows) {
      int size = row.columns().length;
      int[] columns = Arrays.copyOf(row.columns(), size + 1);
      double[] coefficients = Arrays.copyOf(row.coefficients(), size + 1);
      columns[size] = columnCount();
      coefficients[size] = 1;
      relaxed.add(new Row(columns, coefficients, row.least()));
    }
    return new Inequalities(violationCosts, relaxed);
  }

  /**
   * Returns the problem of finding the cheapest direction, within the unit cube, that can be
   * followed for ever. It always has an optimum, which is negative just when the cost has no floor.
   */
  Inequalities steepestRay() {
    List<Row> cone = new ArrayList<>();
    for (Row row : rows) {
      cone.add(new Row(row.columns(), row.coefficients(), 0));
    }
    for (int j = 0; j < columnCount(); j++) {
      cone.add(new Row(new int[] {j}, new double[] {-1}, -1));
    }
    return new Inequalities(costs, cone);
  }

  double costOf(double[] values) {
    double total = 0;
    for (int j = 0; j < costs.length; j++) {
      total += costs[j] * values[j];
    }
    return total;
  }

  /** Tells whether the values are feasible and the duals prove them optimal, to a tolerance. */
  boolean isSolvedBy(Solution solution, double tolerance) {
    double[] reduced = costs.clone();
    double bound = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double activity = 0;
      for (int k = 0; k < row.columns().length; k++) {
        activity += row.coefficients()[k] * solution.values()[row.columns()[k]];
        reduced[row.columns()[k]] -= row.coefficients()[k] * solution.duals()[i];
      }
      if (!(activity >= row.least() - tolerance)) {
        return false;
      }
      bound += row.least() * solution.duals()[i];
    }
    return Arrays.stream(reduced).allMatch(cost -> cost >= -tolerance)
        && costOf(solution.values()) - bound <= tolerance * (1 + Math.abs(bound));
  }
}
