package org.faciloc.internal.lpcheck;

import java.util.Arrays;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpProgram;

/** Writes a program, or a relative of it that yields a proof, into a model. */
final class Rewrites {
  private static final double INF = Double.POSITIVE_INFINITY;

  private Rewrites() {}

  /** Adds a row of the program, with further terms after its own. */
  static void copyRow(LpProgram program, int row, LpModel to, int[] more, double[] moreNumbers) {
    int size = program.termCount(row);
    int[] variables = new int[size + more.length];
    double[] numbers = new double[variables.length];
    Arrays.setAll(variables, k -> k < size ? program.variable(row, k) : more[k - size]);
    Arrays.setAll(numbers, k -> k < size ? program.coefficient(row, k) : moreNumbers[k - size]);
    to.addRow(program.rowLower(row), program.rowUpper(row), variables, numbers);
  }

  /** Writes the problem of least total relative violation, whose optimum is 0 if all rows hold. */
  static void leastViolation(LpProgram program, LpModel to) {
    for (int j = 0; j < program.variableCount(); j++) {
      to.addVariable(program.lower(j), program.upper(j), 0);
    }
    for (int i = 0; i < program.rowCount(); i++) {
      double unit = unitOfViolation(program, i);
      int[] slacks = {
        to.addVariable(0, Double.isFinite(program.rowLower(i)) ? INF : 0, 1),
        to.addVariable(0, Double.isFinite(program.rowUpper(i)) ? INF : 0, 1)
      };
      copyRow(program, i, to, slacks, new double[] {unit, -unit});
    }
  }

  private static double unitOfViolation(LpProgram program, int row) {
    double logarithms = 0;
    int terms = 0;
    for (int k = 0; k < program.termCount(row); k++) {
      if (program.coefficient(row, k) != 0) {
        logarithms += Math.log(Math.abs(program.coefficient(row, k)));
        terms++;
      }
    }
    return terms == 0 ? 1 : Math.exp(logarithms / terms);
  }

  /**
   * Writes the dual. Variables 2i and 2i + 1 are the prices of row i's lower and upper bound, and
   * their sum is the row's dual.
   */
  static void dual(LpProgram program, LpModel to) {
    int[] sizes = new int[program.variableCount()];
    for (int i = 0; i < program.rowCount(); i++) {
      addPrices(to, program.rowLower(i), program.rowUpper(i));
      for (int k = 0; k < program.termCount(i); k++) {
        sizes[program.variable(i, k)] += 2;
      }
    }
    int[][] prices = new int[sizes.length][];
    double[][] numbers = new double[sizes.length][];
    for (int j = 0; j < sizes.length; j++) {
      prices[j] = new int[sizes[j] + 2];
      numbers[j] = new double[sizes[j] + 2];
      place(prices[j], numbers[j], sizes[j], addPrices(to, program.lower(j), program.upper(j)), 1);
    }
    for (int i = 0; i < program.rowCount(); i++) {
      for (int k = 0; k < program.termCount(i); k++) {
        int j = program.variable(i, k);
        sizes[j] -= 2;
        place(prices[j], numbers[j], sizes[j], 2 * i, program.coefficient(i, k));
      }
    }
    for (int j = 0; j < sizes.length; j++) {
      to.addRow(program.cost(j), program.cost(j), prices[j], numbers[j]);
    }
  }

  private static int addPrices(LpModel to, double lower, double upper) {
    boolean hasLower = Double.isFinite(lower);
    boolean hasUpper = Double.isFinite(upper);
    int first = to.addVariable(0, hasLower ? INF : 0, hasLower ? -lower : 0);
    to.addVariable(hasUpper ? -INF : 0, 0, hasUpper ? -upper : 0);
    return first;
  }

  private static void place(int[] prices, double[] numbers, int at, int firstPrice, double number) {
    prices[at] = firstPrice;
    prices[at + 1] = firstPrice + 1;
    numbers[at] = number;
    numbers[at + 1] = number;
  }
}
