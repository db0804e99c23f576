package org.faciloc.lp;

/**
 * A sparse minimisation problem that can be changed and solved again.
 *
 * <p>Variables and rows are each numbered from 0 in the order added. A missing bound is an
 * infinity. A model is for one thread at a time. Every method throws {@link
 * IllegalArgumentException}, and leaves the model as it was, for a NaN, an infinite cost or
 * coefficient, an empty range, or a variable that is unknown or repeated in a row; and {@link
 * IllegalStateException} once the model is closed.
 */
public interface LpModel extends AutoCloseable {
  /** Adds a continuous variable with its cost per unit, and returns its number. */
  int addVariable(double lower, double upper, double cost);

  /**
   * Adds a variable that takes whole values, and returns its number.
   *
   * @throws UnsupportedOperationException without {@link LpCapability#INTEGERS}
   */
  int addIntegerVariable(double lower, double upper, double cost);

  /**
   * Adds the row {@code lower <= sum of coefficients[k] * x[variables[k]] <= upper}, and returns
   * its number. The arrays are of one length and are not kept.
   */
  int addRow(double lower, double upper, int[] variables, double[] coefficients);

  /** Replaces the bounds of a variable, as branching does. */
  void setBounds(int variable, double lower, double upper);

  /**
   * Minimises the total cost, returning within a second of the limit and its grace. Numerical
   * trouble is an outcome ({@link LpStatus#UNKNOWN}), not an exception. The model stays usable
   * after any outcome.
   */
  LpOutcome solve(LpLimit limit);

  /** Releases the engine's memory. Closing twice is harmless, and outcomes stay readable. */
  @Override
  void close();
}
