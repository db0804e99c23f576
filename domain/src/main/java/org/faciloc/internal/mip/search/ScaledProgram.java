package org.faciloc.internal.mip.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Row;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;

/**
 * A node's program as an engine sees it: without what is fixed, and with numbers that suit absolute
 * tolerances. Whatever is left out on the way only relaxes it, so its bounds hold for the original.
 */
final class ScaledProgram {
  /** An integer with a wider range is continuous to the engine; branching makes it whole. */
  private static final double WIDEST_INTEGER = 1e4;

  /** A term this far below the largest of its row would drown in the engine's tolerance. */
  private static final double NEGLIGIBLE = 1e-6;

  /** The largest cost becomes about 2 to this power, and a row's largest term 2 to the next. */
  private static final int COST_EXPONENT = 20;

  private static final int ROW_EXPONENT = 4;

  /** In scaled costs: a smaller bound may be the engine's noise, and a larger one this far off. */
  private static final double LEAST_TRUSTED = 1e3;

  private static final double BOUND_ERROR = 1e-5;

  private record Line(double lower, int[] columns, double[] coefficients, double upper) {}

  private final Program program;
  private final Box box;
  private final int[] columnOf;
  private final int[] variableOf;
  private final double[] unit;
  private final boolean[] whole;
  private final List<Line> lines = new ArrayList<>();
  private final double costUnit;
  private double fixedCost;
  private double largestCost;

  /**
   * Scales a program.
   *
   * @param integers whether the engine has integer variables
   * @param margin by how much to tighten limits on shares; with more than 0, bounds do not hold
   */
  ScaledProgram(Program program, Box box, boolean integers, double margin) {
    this.program = program;
    this.box = box;
    int count = box.lower.length;
    columnOf = new int[count];
    unit = new double[count];
    whole = new boolean[count];
    int[] free = new int[count];
    int columns = 0;
    for (int v = 0; v < count; v++) {
      fixedCost += program.cost(v) * box.lower[v];
      if (!box.isFixed(v)) {
        whole[v] = integers && program.isInteger(v) && range(v) <= WIDEST_INTEGER;
        unit[v] = whole[v] ? 1 : range(v);
        largestCost = Math.max(largestCost, program.cost(v) * unit[v]);
        columnOf[v] = columns;
        free[columns++] = v;
      }
    }
    variableOf = Arrays.copyOf(free, columns);
    costUnit = powerOfTwo(largestCost, COST_EXPONENT);
    program.rows().forEach(row -> addLine(row, margin));
  }

  private double range(int v) {
    return box.upper[v] - box.lower[v];
  }

  /** The unit in which a number is about 2 to the exponent. Dividing by it rounds nothing. */
  private static double powerOfTwo(double number, int exponent) {
    return Math.scalb(1.0, Math.max(Double.MIN_EXPONENT, Math.getExponent(number) - exponent));
  }

  private void addLine(Row row, double margin) {
    Sum sum = row.sum();
    double fixed = 0;
    double magnitude = 0;
    double largest = 0;
    double[] reach = new double[2];
    boolean integral = true;
    boolean plain = true;
    for (int k = 0; k < sum.size(); k++) {
      int v = sum.variable(k);
      double a = sum.coefficient(k);
      fixed += a * box.lower[v];
      magnitude += Math.abs(a * box.lower[v]);
      largest = Math.max(largest, Math.abs(a * unit[v]));
      reach[a > 0 ? 1 : 0] += a * range(v);
      integral &= program.isInteger(v);
      plain &= Math.abs(a) == 1;
    }
    double give = plain ? 0 : integral ? Program.SLACK : Box.ROUNDING * magnitude - margin;
    double lower = row.lower() - fixed - give;
    double upper = row.upper() - fixed + give;
    if (largest == 0 || (reach[0] >= lower && reach[1] <= upper)) {
      return;
    }
    // A row that only just holds within the costing's slack must not be magnified into a conflict.
    lower = lower <= reach[1] + Program.SLACK ? Math.min(lower, reach[1]) : lower;
    upper = upper >= reach[0] - Program.SLACK ? Math.max(upper, reach[0]) : upper;
    double rowUnit = powerOfTwo(largest, plain ? 0 : ROW_EXPONENT);
    int[] columns = new int[sum.size()];
    double[] coefficients = new double[sum.size()];
    int size = 0;
    for (int k = 0; k < sum.size(); k++) {
      int v = sum.variable(k);
      double a = sum.coefficient(k);
      if (Math.abs(a * unit[v]) >= NEGLIGIBLE * largest) {
        columns[size] = columnOf[v];
        coefficients[size++] = a * unit[v] / rowUnit;
      } else {
        lower -= Math.max(0, a * range(v));
        upper -= Math.min(0, a * range(v));
      }
    }
    lines.add(
        new Line(
            lower / rowUnit,
            Arrays.copyOf(columns, size),
            Arrays.copyOf(coefficients, size),
            upper / rowUnit));
  }

  /** Whether there is nothing left for an engine to decide. */
  boolean isSettled() {
    return lines.isEmpty();
  }

  /** The cost of the variables' lower bounds, which no point of the node undercuts. */
  double fixedCost() {
    return fixedCost;
  }

  /** The cost by which all others were scaled. */
  double largestCost() {
    return largestCost;
  }

  void writeTo(LpModel model) {
    for (int v : variableOf) {
      if (whole[v]) {
        model.addIntegerVariable(0, range(v), cost(v));
      } else {
        model.addVariable(0, 1, cost(v));
      }
    }
    lines.forEach(
        line -> model.addRow(line.lower(), line.upper(), line.columns(), line.coefficients()));
  }

  private double cost(int v) {
    return program.cost(v) * unit[v] / costUnit;
  }

  /** Whether an engine's values are of this program, and finite. */
  boolean fits(double[] columns) {
    return columns.length == variableOf.length && Arrays.stream(columns).allMatch(Double::isFinite);
  }

  /** The program's values, given the engine's. */
  double[] values(double[] columns) {
    double[] values = box.lower.clone();
    for (int c = 0; c < columns.length; c++) {
      int v = variableOf[c];
      values[v] = Math.min(box.upper[v], values[v] + Math.max(0, columns[c]) * unit[v]);
    }
    return values;
  }

  /** What an outcome proves about the node: by its duals if it has any, else by its own word. */
  double bound(LpOutcome outcome) {
    double scaled = outcome.hasDuals() ? dualBound(outcome.duals()) : outcome.bound();
    boolean trusted =
        Double.isFinite(scaled)
            && (outcome.hasDuals() || scaled + fixedCost / costUnit >= LEAST_TRUSTED);
    return fixedCost + (trusted ? Math.max(0, scaled - BOUND_ERROR) * costUnit : 0);
  }

  /** Weak duality, which holds for any multipliers whatever. */
  private double dualBound(double[] duals) {
    double[] reduced = Arrays.stream(variableOf).mapToDouble(this::cost).toArray();
    double bound = 0;
    double magnitude = 0;
    for (int r = 0; r < lines.size() && r < duals.length; r++) {
      Line line = lines.get(r);
      double earned = duals[r] * (duals[r] > 0 ? line.lower() : line.upper());
      if (Double.isFinite(earned)) {
        bound += earned;
        magnitude += Math.abs(earned);
        for (int k = 0; k < line.columns().length; k++) {
          reduced[line.columns()[k]] -= duals[r] * line.coefficients()[k];
          magnitude += Math.abs(duals[r] * line.coefficients()[k]);
        }
      }
    }
    for (int c = 0; c < reduced.length; c++) {
      bound += Math.min(0, reduced[c]) * range(variableOf[c]) / unit[variableOf[c]];
    }
    return bound - Box.ROUNDING * magnitude;
  }
}
