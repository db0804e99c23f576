package org.faciloc.internal.lpcheck;

import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;

/** Checks an engine's values and duals against the program, believing nothing else that it says. */
public final class Certificates {
  private static final double FEASIBILITY = 1e-6;
  private static final double OPTIMALITY = 1e-6;
  private static final double NOISE = 1e-9;
  private static final double ROUNDING = 1e-15;

  /** Duals that cancel could otherwise pass any reduced cost off as noise. */
  private static final double MOST_CANCELLATION = 1e3;

  private Certificates() {}

  /**
   * Moves the values into their bounds, in place, and tells whether they then keep every row and
   * integrality to a relative 1e-6.
   */
  public static boolean snapToFeasible(LpProgram program, double[] values) {
    if (values.length != program.variableCount()) {
      return false;
    }
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.max(program.lower(j), Math.min(program.upper(j), values[j]));
      double fraction = program.isInteger(j) ? Math.abs(values[j] - Math.rint(values[j])) : 0;
      if (!Double.isFinite(values[j]) || fraction > FEASIBILITY * (1 + Math.abs(values[j]))) {
        return false;
      }
    }
    for (int i = 0; i < program.rowCount(); i++) {
      if (!keepsRow(program, i, values)) {
        return false;
      }
    }
    return true;
  }

  private static boolean keepsRow(LpProgram program, int row, double[] values) {
    double activity = 0;
    double magnitude = 0;
    double largest = 0;
    for (int k = 0; k < program.termCount(row); k++) {
      double coefficient = program.coefficient(row, k);
      double term = coefficient * values[program.variable(row, k)];
      activity += term;
      magnitude += Math.abs(term);
      largest = Math.max(largest, Math.abs(coefficient));
    }
    double slack = FEASIBILITY * (magnitude + Math.min(1, largest)) + NOISE * largest;
    return isWithin(activity, program.rowLower(row), program.rowUpper(row), slack);
  }

  private static boolean isWithin(double value, double lower, double upper, double slack) {
    return Double.isFinite(value) && value >= lower - slack && value <= upper + slack;
  }

  /**
   * Returns the lower bound that weak duality draws from any multipliers whatever: wrong ones give
   * a weak bound, never a false one. A multiplier whose sign has no bound to lean on counts as 0,
   * and so does a reduced cost that points to a missing bound but is only rounding noise.
   */
  public static double bound(LpProgram program, double[] duals) {
    if (duals.length != program.rowCount()) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] priced = new double[program.variableCount()];
    double[] magnitude = new double[program.variableCount()];
    double total = 0;
    double summed = 0;
    for (int i = 0; i < duals.length; i++) {
      double side = duals[i] > 0 ? program.rowLower(i) : program.rowUpper(i);
      if (duals[i] == 0 || !Double.isFinite(side) || !Double.isFinite(duals[i])) {
        continue;
      }
      total += duals[i] * side;
      summed += Math.abs(duals[i] * side);
      for (int k = 0; k < program.termCount(i); k++) {
        double price = duals[i] * program.coefficient(i, k);
        priced[program.variable(i, k)] += price;
        magnitude[program.variable(i, k)] += Math.abs(price);
      }
    }
    double dearest = dearestCost(program);
    for (int j = 0; j < priced.length; j++) {
      double reduced = program.cost(j) - priced[j];
      double side = reduced > 0 ? program.lower(j) : program.upper(j);
      if (!Double.isFinite(side)) {
        double scale = Math.min(magnitude[j], MOST_CANCELLATION * dearest);
        if (Math.abs(reduced) > NOISE * (Math.abs(program.cost(j)) + scale) + ROUNDING * dearest) {
          return Double.NEGATIVE_INFINITY;
        }
        side = Math.max(program.lower(j), Math.min(program.upper(j), 0));
      }
      total += reduced * side;
      summed += magnitude[j] * Math.abs(side);
    }
    double bound = total - ROUNDING * summed;
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the outcome that feasible values and any duals prove: optimal if the duals' bound meets
   * the cost, else feasible. Either way it carries that bound.
   */
  public static LpOutcome judge(
      LpProgram program, double[] values, double[] duals, RunningLimit limit) {
    double cost = program.costOf(values);
    double bound = Math.min(cost, bound(program, duals));
    return duals.length == program.rowCount() && closesGap(program, values, bound)
        ? LpOutcome.optimal(cost, values).withDuals(duals).withBound(bound)
        : LpOutcome.feasible(cost, values, limit.stop()).withBound(bound);
  }

  private static boolean closesGap(LpProgram program, double[] values, double bound) {
    double magnitude = 0;
    for (int j = 0; j < values.length; j++) {
      magnitude += Math.abs(program.cost(j) * values[j]);
    }
    double slack = OPTIMALITY * magnitude + NOISE * Math.min(1, dearestCost(program)) + 1e-12;
    return program.costOf(values) - bound <= slack;
  }

  private static double dearestCost(LpProgram program) {
    double dearest = 0;
    for (int j = 0; j < program.variableCount(); j++) {
      dearest = Math.max(dearest, Math.abs(program.cost(j)));
    }
    return dearest;
  }
}
