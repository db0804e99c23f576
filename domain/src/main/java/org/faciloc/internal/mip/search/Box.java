package org.faciloc.internal.mip.search;

import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Row;
import org.faciloc.internal.mip.program.Program.Variable;
import org.faciloc.internal.mip.program.Sum;

/**
 * The range of each variable at a node. Narrowing it by the rows, to the costing's own tolerance,
 * takes the largest numbers out of an engine's sight and settles what is too close for it to call.
 */
final class Box {
  /** What rounding may add to a sum, as a share of its terms. */
  static final double ROUNDING = 1e-14;

  /** Narrowing a continuous variable by less than this factor does nothing for the scaling. */
  private static final double WORTH_IT = 1e-2;

  private static final int PASSES = 8;

  final double[] lower;
  final double[] upper;

  private final Program program;
  private boolean changed;

  Box(Program program) {
    this.program = program;
    lower = program.variables().stream().mapToDouble(Variable::lower).toArray();
    upper = program.variables().stream().mapToDouble(Variable::upper).toArray();
  }

  boolean isFixed(int v) {
    return lower[v] == upper[v];
  }

  void restrict(int v, double least, double most) {
    lower[v] = Math.max(lower[v], least);
    upper[v] = Math.min(upper[v], most);
  }

  /** Narrows the ranges to the points that cost at most so much. False if none is left. */
  boolean narrow(double mostCost) {
    for (int v = 0; v < lower.length; v++) {
      if (program.cost(v) * upper[v] > mostCost) {
        double most = mostCost / program.cost(v);
        upper[v] = program.isInteger(v) ? Math.floor(most) : most;
      }
      if (lower[v] > upper[v]) {
        return false;
      }
    }
    changed = true;
    for (int pass = 0; pass < PASSES && changed; pass++) {
      changed = false;
      for (Row row : program.rows()) {
        if (!narrow(row.sum(), 1, row.upper()) || !narrow(row.sum(), -1, -row.lower())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Narrows by the inequality {@code sign * sum <= most}. */
  private boolean narrow(Sum sum, int sign, double most) {
    if (most == Double.POSITIVE_INFINITY) {
      return true;
    }
    double room = most;
    double magnitude = Math.abs(most);
    for (int k = 0; k < sum.size(); k++) {
      double a = sign * sum.coefficient(k);
      double least = a * (a > 0 ? lower : upper)[sum.variable(k)];
      room -= least;
      magnitude += Math.abs(least);
    }
    room += ROUNDING * magnitude;
    if (room < -Program.SLACK) {
      return false;
    }
    for (int k = 0; k < sum.size(); k++) {
      int v = sum.variable(k);
      double a = sign * sum.coefficient(k);
      double range = upper[v] - lower[v];
      if (range > 0 && program.isInteger(v)) {
        double reach = Math.floor((room + Program.SLACK) / Math.abs(a));
        if (reach < range) {
          restrict(v, a > 0 ? 0 : upper[v] - reach, a > 0 ? lower[v] + reach : upper[v]);
          changed = true;
        }
      } else if (range > 0 && a > 0 && room / a < WORTH_IT * range) {
        upper[v] = lower[v] + Math.max(0, room / a);
        changed = true;
      }
    }
    return true;
  }
}
