package org.faciloc.internal.mip.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Row;
import org.faciloc.internal.mip.program.Sum;

/** The ways to split a node. Each gives the children, the most promising first, or none. */
record Splits(Program program, Subproblem node, Box box) {
  private static final double WHOLE = 1e-6;

  /** Between the whole numbers around a fractional value: a site's before a client's. */
  List<Subproblem> atFraction(double[] values) {
    int best = -1;
    double bestScore = 0;
    for (int v = 0; v < values.length; v++) {
      double fraction = program.isInteger(v) ? Math.abs(values[v] - Math.rint(values[v])) : 0;
      boolean ofSite = program.variables().get(v).name().client().isEmpty();
      double score = fraction > WHOLE ? fraction + (ofSite ? 1 : 0) : 0;
      if (score > bestScore) {
        best = v;
        bestScore = score;
      }
    }
    if (best < 0) {
      return List.of();
    }
    // Up first: to open a site or to settle a client leads to a plan sooner.
    return List.of(
        node.with(best, Math.ceil(values[best]), box.upper[best]),
        node.with(best, box.lower[best], Math.floor(values[best])));
  }

  /**
   * Around a variable of the row that whole values miss by most, as an engine's tolerances and the
   * scaling let them.
   *
   * @param shareSlack by how much a row with continuous variables may be missed
   */
  List<Subproblem> atBrokenRow(double[] values, double shareSlack) {
    int culprit = -1;
    double worst = 0;
    for (Row row : program.rows()) {
      Sum sum = row.sum();
      double activity = sum.at(values);
      double miss = Math.max(activity - row.upper(), row.lower() - activity);
      if (miss > Math.max(worst, Program.SLACK) && (miss > shareSlack || isIntegral(sum))) {
        int v = culprit(sum, activity > row.upper() ? 1 : -1, values);
        culprit = v < 0 ? culprit : v;
        worst = v < 0 ? worst : miss;
      }
    }
    return culprit < 0 ? List.of() : around(culprit, values[culprit]);
  }

  private boolean isIntegral(Sum sum) {
    return IntStream.range(0, sum.size()).allMatch(k -> program.isInteger(sum.variable(k)));
  }

  /** The integer with the largest coefficient among those that could move to mend the row. */
  private int culprit(Sum sum, int sign, double[] values) {
    int culprit = -1;
    double largest = 0;
    for (int k = 0; k < sum.size(); k++) {
      int v = sum.variable(k);
      double a = sign * sum.coefficient(k);
      boolean canHelp = values[v] != (a > 0 ? box.lower : box.upper)[v];
      if (program.isInteger(v) && canHelp && Math.abs(a) > largest) {
        culprit = v;
        largest = Math.abs(a);
      }
    }
    return culprit;
  }

  /** Around any integer that is still free. */
  List<Subproblem> anywhere(double[] values) {
    for (int v = 0; v < values.length; v++) {
      if (program.isInteger(v) && !box.isFixed(v)) {
        return around(v, values[v]);
      }
    }
    return List.of();
  }

  private List<Subproblem> around(int v, double value) {
    List<Subproblem> children = new ArrayList<>();
    if (value < box.upper[v]) {
      children.add(node.with(v, value + 1, box.upper[v]));
    }
    if (value > box.lower[v]) {
      children.add(node.with(v, box.lower[v], value - 1));
    }
    children.add(node.with(v, value, value));
    return children;
  }
}
