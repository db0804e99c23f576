package org.faciloc.lp.ortools;

import java.util.Arrays;
import org.faciloc.internal.lpcheck.Certificates;
import org.faciloc.internal.lpcheck.RunningLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStatus;

/** Tests an engine's claim that a continuous program has no optimum. */
final class NoOptimum {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double NOISE = 1e-9;

  private NoOptimum() {}

  /**
   * Returns infeasible only with a proof, which is a positive bound on the least violation of the
   * rows. A claim of unbounded asserts no bound, so it stands if the program is feasible and its
   * variables' bounds allow it.
   *
   * @param scratch an empty model, closed here, whose bounds come from checked duals and which does
   *     not itself come here for a verdict
   */
  static LpOutcome verdict(LpProgram program, LpStatus claim, LpModel scratch, RunningLimit limit) {
    LpOutcome violation;
    try (scratch) {
      writeLeastViolation(program, scratch);
      violation = scratch.solve(limit.rest());
    }
    if (violation.bound() > NOISE) {
      return LpOutcome.infeasible();
    }
    return claim == LpStatus.UNBOUNDED && violation.objective() <= NOISE && !hasFloor(program)
        ? LpOutcome.unbounded()
        : LpOutcome.unknown(limit.stop());
  }

  /** Tells whether the variables' bounds alone keep the cost from falling without end. */
  static boolean hasFloor(LpProgram program) {
    return Double.isFinite(Certificates.bound(program, new double[program.rowCount()]));
  }

  /** Writes the problem of least total relative violation, whose optimum is 0 if all rows hold. */
  private static void writeLeastViolation(LpProgram program, LpModel to) {
    for (int j = 0; j < program.variableCount(); j++) {
      to.addVariable(program.lower(j), program.upper(j), 0);
    }
    for (int i = 0; i < program.rowCount(); i++) {
      int size = program.termCount(i);
      int[] variables = new int[size + 2];
      double[] coefficients = new double[size + 2];
      for (int k = 0; k < size; k++) {
        variables[k] = program.variable(i, k);
        coefficients[k] = program.coefficient(i, k);
      }
      double unit = typicalSize(coefficients);
      variables[size] = to.addVariable(0, Double.isFinite(program.rowLower(i)) ? INF : 0, 1);
      variables[size + 1] = to.addVariable(0, Double.isFinite(program.rowUpper(i)) ? INF : 0, 1);
      coefficients[size] = unit;
      coefficients[size + 1] = -unit;
      to.addRow(program.rowLower(i), program.rowUpper(i), variables, coefficients);
    }
  }

  private static double typicalSize(double[] numbers) {
    return Math.exp(
        Arrays.stream(numbers)
            .filter(a -> a != 0)
            .map(a -> Math.log(Math.abs(a)))
            .average()
            .orElse(0));
  }
}
