package org.faciloc.benchmark.mip;

import java.util.LinkedHashMap;
import java.util.Map;
import org.faciloc.lp.LpModel;

/** A linear expression in the variables of a model. */
final class Sum {
  private final Map<Integer, Double> terms = new LinkedHashMap<>();

  static Sum of(int... variables) {
    Sum sum = new Sum();
    for (int variable : variables) {
      sum.add(1, variable);
    }
    return sum;
  }

  Sum add(double coefficient, int variable) {
    terms.merge(variable, coefficient, Double::sum);
    return this;
  }

  Sum add(double factor, Sum other) {
    other.terms.forEach((variable, coefficient) -> add(factor * coefficient, variable));
    return this;
  }

  void atMost(double upper, LpModel model) {
    between(Double.NEGATIVE_INFINITY, upper, model);
  }

  void between(double lower, double upper, LpModel model) {
    model.addRow(
        lower,
        upper,
        terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
        terms.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
