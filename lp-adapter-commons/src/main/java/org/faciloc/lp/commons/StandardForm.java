package org.faciloc.lp.commons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.commons.Inequalities.Row;

/**
 * Rewrites a program as {@link Inequalities}, since the simplex knows neither bounds nor ranges.
 *
 * <p>Each variable is measured from its cheaper bound. Costs are then not negative, so the dual is
 * feasible at the origin and the simplex can skip its fragile first phase. A fixed variable gets no
 * column and a free one gets two.
 */
final class StandardForm {
  /** The inequality that stands for one side of a program's row. */
  private record Side(int row, int sign) {}

  private final LpProgram program;
  private final double[] origin;
  private final int[] firstColumn;
  private final int[] direction;
  private final List<Side> sides = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  StandardForm(LpProgram program) {
    this.program = program;
    int variables = program.variableCount();
    origin = new double[variables];
    firstColumn = new int[variables + 1];
    direction = new int[2 * variables];
    for (int j = 0; j < variables; j++) {
      placeVariable(j);
    }
    for (int i = 0; i < program.rowCount(); i++) {
      addSide(i, 1, program.rowLower(i));
      addSide(i, -1, program.rowUpper(i));
    }
    for (int j = 0; j < variables; j++) {
      double range = program.upper(j) - program.lower(j);
      if (range > 0 && Double.isFinite(range)) {
        rows.add(new Row(new int[] {firstColumn[j]}, new double[] {-1}, -range));
      }
    }
  }

  private void placeVariable(int j) {
    boolean hasLower = Double.isFinite(program.lower(j));
    boolean hasUpper = Double.isFinite(program.upper(j));
    int next = firstColumn[j];
    if (program.lower(j) == program.upper(j)) {
      origin[j] = program.lower(j);
    } else if (hasUpper && (!hasLower || program.cost(j) < 0)) {
      origin[j] = program.upper(j);
      direction[next++] = -1;
    } else if (hasLower) {
      origin[j] = program.lower(j);
      direction[next++] = 1;
    } else {
      direction[next++] = 1;
      direction[next++] = -1;
    }
    firstColumn[j + 1] = next;
  }

  private void addSide(int row, int sign, double bound) {
    if (!Double.isFinite(bound)) {
      return;
    }
    int[] columns = new int[2 * program.termCount(row)];
    double[] coefficients = new double[columns.length];
    int size = 0;
    double least = bound;
    double magnitude = Math.abs(bound);
    for (int k = 0; k < program.termCount(row); k++) {
      int j = program.variable(row, k);
      double coefficient = program.coefficient(row, k);
      least -= coefficient * origin[j];
      magnitude += Math.abs(coefficient * origin[j]);
      for (int c = firstColumn[j]; c < firstColumn[j + 1] && coefficient != 0; c++) {
        columns[size] = c;
        coefficients[size++] = sign * direction[c] * coefficient;
      }
    }
    // Scaling would blow what rounding left of a cancellation up into a real requirement.
    least = Math.abs(least) <= 1e-12 * magnitude ? 0 : sign * least;
    sides.add(new Side(row, sign));
    rows.add(new Row(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), least));
  }

  Inequalities inequalities() {
    double[] costs = new double[firstColumn[origin.length]];
    for (int j = 0; j < origin.length; j++) {
      for (int c = firstColumn[j]; c < firstColumn[j + 1]; c++) {
        costs[c] = direction[c] * program.cost(j);
      }
    }
    return new Inequalities(costs, rows);
  }

  /** Returns the program's values, given the columns'. */
  double[] values(double[] columnValues) {
    double[] values = origin.clone();
    for (int j = 0; j < values.length; j++) {
      for (int c = firstColumn[j]; c < firstColumn[j + 1]; c++) {
        values[j] += direction[c] * columnValues[c];
      }
    }
    return values;
  }

  /** Returns the program's duals, given the inequalities'. */
  double[] duals(double[] inequalityDuals) {
    double[] duals = new double[program.rowCount()];
    for (int s = 0; s < sides.size(); s++) {
      duals[sides.get(s).row()] += sides.get(s).sign() * inequalityDuals[s];
    }
    return duals;
  }
}
