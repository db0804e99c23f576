package org.faciloc.internal.mip.program;

import java.util.Arrays;

/** A linear expression that grows. A variable may occur more than once. */
public final class Sum {
  private int[] variables = new int[2];
  private double[] coefficients = new double[2];
  private int size;

  /** A new sum of one variable. */
  public static Sum of(int variable) {
    return new Sum().add(variable, 1);
  }

  /** Adds a term, unless it is 0, and returns this sum. */
  public Sum add(int variable, double coefficient) {
    if (coefficient != 0) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      variables[size] = variable;
      coefficients[size++] = coefficient;
    }
    return this;
  }

  /** Adds a multiple of another sum, and returns this one. */
  public Sum add(Sum other, double factor) {
    for (int k = 0; k < other.size; k++) {
      add(other.variables[k], factor * other.coefficients[k]);
    }
    return this;
  }

  /** A new sum: this one, measured in a unit above 0. */
  public Sum per(double unit) {
    Sum measured = new Sum();
    for (int k = 0; k < size; k++) {
      // Far beyond any limit either way, but finite.
      measured.add(variables[k], Math.min(1e200, coefficients[k] / unit));
    }
    return measured;
  }

  /** The number of terms. */
  public int size() {
    return size;
  }

  /** The variable of a term. */
  public int variable(int term) {
    return variables[term];
  }

  /** The coefficient of a term. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** What the sum comes to at these values. */
  public double at(double[] values) {
    double total = 0;
    for (int k = 0; k < size; k++) {
      total += coefficients[k] * values[variables[k]];
    }
    return total;
  }
}
