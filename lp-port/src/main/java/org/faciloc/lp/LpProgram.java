package org.faciloc.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A read-only view of what has been added to an {@link AbstractLpModel}, for its engine to copy.
 */
public final class LpProgram {
  private record Variable(double lower, double upper, double cost, boolean integer) {}

  private record Row(double lower, double upper, int[] variables, double[] coefficients) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private long nonZeros;
  private boolean hasIntegers;

  LpProgram() {}

  /** Returns the number of variables. */
  public int variableCount() {
    return variables.size();
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.size();
  }

  /** Returns the number of terms in all rows. */
  public long nonZeroCount() {
    return nonZeros;
  }

  /** Tells whether any variable takes whole values only. */
  public boolean hasIntegers() {
    return hasIntegers;
  }

  /** Returns the lower bound of a variable. */
  public double lower(int variable) {
    return variables.get(variable).lower();
  }

  /** Returns the upper bound of a variable. */
  public double upper(int variable) {
    return variables.get(variable).upper();
  }

  /** Returns the cost per unit of a variable. */
  public double cost(int variable) {
    return variables.get(variable).cost();
  }

  /** Tells whether a variable takes whole values only. */
  public boolean isInteger(int variable) {
    return variables.get(variable).integer();
  }

  /** Returns the lower bound of a row. */
  public double rowLower(int row) {
    return rows.get(row).lower();
  }

  /** Returns the upper bound of a row. */
  public double rowUpper(int row) {
    return rows.get(row).upper();
  }

  /** Returns the number of terms in a row. */
  public int termCount(int row) {
    return rows.get(row).variables().length;
  }

  /** Returns the variable of a row's term. */
  public int variable(int row, int term) {
    return rows.get(row).variables()[term];
  }

  /** Returns the coefficient of a row's term. */
  public double coefficient(int row, int term) {
    return rows.get(row).coefficients()[term];
  }

  /** Returns the total cost of giving the variables these values. */
  public double costOf(double[] values) {
    double total = 0;
    for (int j = 0; j < variableCount(); j++) {
      total += cost(j) * values[j];
    }
    return total;
  }

  int addVariable(double lower, double upper, double cost, boolean integer) {
    requireRange("Variable", variableCount(), lower, upper);
    if (!Double.isFinite(cost)) {
      throw refusal("Variable", variableCount(), "the cost " + cost + ", which is not finite");
    }
    variables.add(new Variable(lower, upper, cost, integer));
    hasIntegers |= integer;
    return variableCount() - 1;
  }

  void setBounds(int variable, double lower, double upper) {
    requireKnown(variable);
    requireRange("Variable", variable, lower, upper);
    variables.set(variable, new Variable(lower, upper, cost(variable), isInteger(variable)));
  }

  int addRow(double lower, double upper, int[] terms, double[] coefficients) {
    requireRange("Row", rowCount(), lower, upper);
    if (terms.length != coefficients.length) {
      throw refusal(
          "Row", rowCount(), terms.length + " variables but " + coefficients.length + " numbers");
    }
    int[] sorted = terms.clone();
    Arrays.sort(sorted);
    for (int k = 0; k < sorted.length; k++) {
      requireKnown(sorted[k]);
      if (k > 0 && sorted[k] == sorted[k - 1]) {
        throw refusal("Row", rowCount(), "variable " + sorted[k] + " twice");
      }
      if (!Double.isFinite(coefficients[k])) {
        throw refusal("Row", rowCount(), "the coefficient " + coefficients[k]);
      }
    }
    rows.add(new Row(lower, upper, terms.clone(), coefficients.clone()));
    nonZeros += terms.length;
    return rowCount() - 1;
  }

  private void requireKnown(int variable) {
    if (variable < 0 || variable >= variableCount()) {
      throw new IllegalArgumentException(
          "There is no variable " + variable + " among the model's " + variableCount() + ".");
    }
  }

  private static void requireRange(String kind, int number, double lower, double upper) {
    if (!(lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw refusal(kind, number, "the empty range from " + lower + " to " + upper);
    }
  }

  private static IllegalArgumentException refusal(String kind, int number, String fault) {
    return new IllegalArgumentException(kind + " " + number + " has " + fault + ".");
  }
}
