package org.faciloc.internal.mip.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A minimisation that only grows. Every variable has finite bounds, and neither they nor the costs
 * are negative. Each row is written in the unit of its limit, so that {@link #SLACK} suits all.
 */
public final class Program {
  /** A row that is missed by no more than this holds, as in the costing of a plan. */
  public static final double SLACK = 1e-9;

  /** A variable and its range. */
  public record Variable(Name name, double lower, double upper, boolean integer) {}

  /** How a row's sum compares with its right-hand side. */
  public enum Sense {
    AT_MOST,
    AT_LEAST,
    EXACTLY
  }

  /** A limit on a sum in which no variable repeats. */
  public record Row(Name name, Sum sum, Sense sense, double side) {
    /** The least that the sum may be; perhaps infinite. */
    public double lower() {
      return sense == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : side;
    }

    /** The most that the sum may be; perhaps infinite. */
    public double upper() {
      return sense == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : side;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private double[] costs = new double[16];
  private double[] gathered = new double[16];
  private long terms;

  /** Adds a variable that takes whole values, and returns its number. */
  public int integer(Name name, double lower, double upper) {
    return add(new Variable(name, lower, upper, true));
  }

  /** Adds a variable that costs nothing yet, and returns its number. */
  public int add(Variable variable) {
    if (variables.size() == costs.length) {
      costs = Arrays.copyOf(costs, 2 * costs.length);
      gathered = new double[costs.length];
    }
    variables.add(variable);
    return variables.size() - 1;
  }

  /** Adds a multiple of a sum to the objective. */
  public void charge(Sum sum, double weight) {
    for (int k = 0; k < sum.size(); k++) {
      costs[sum.variable(k)] += weight * sum.coefficient(k);
    }
  }

  /** Adds the row {@code sum <= most}. */
  public void atMost(Name name, Sum sum, double most) {
    addRow(name, sum, Sense.AT_MOST, most);
  }

  /** Adds the row {@code sum >= least}. */
  public void atLeast(Name name, Sum sum, double least) {
    addRow(name, sum, Sense.AT_LEAST, least);
  }

  /** Adds the row {@code sum = value}. */
  public void exactly(Name name, Sum sum, double value) {
    addRow(name, sum, Sense.EXACTLY, value);
  }

  private void addRow(Name name, Sum sum, Sense sense, double side) {
    for (int k = 0; k < sum.size(); k++) {
      gathered[sum.variable(k)] += sum.coefficient(k);
    }
    Sum merged = new Sum();
    for (int k = 0; k < sum.size(); k++) {
      merged.add(sum.variable(k), gathered[sum.variable(k)]);
      gathered[sum.variable(k)] = 0;
    }
    rows.add(new Row(name, merged, sense, side));
    terms += merged.size();
  }

  /** The most that a sum with no negative coefficient can come to. */
  public double most(Sum sum) {
    double most = 0;
    for (int k = 0; k < sum.size(); k++) {
      most += sum.coefficient(k) * variables.get(sum.variable(k)).upper();
    }
    return most;
  }

  /** The variables, by number. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** The rows. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The cost per unit of a variable. */
  public double cost(int variable) {
    return costs[variable];
  }

  /** Whether a variable takes whole values only. */
  public boolean isInteger(int variable) {
    return variables.get(variable).integer();
  }

  /** How large the program is. */
  public Size size() {
    return new Size(variables.size(), rows.size(), terms);
  }
}
