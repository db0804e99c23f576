package org.faciloc.lp;

import org.jspecify.annotations.Nullable;

/**
 * The immutable result of one solve.
 *
 * <p>The dual of a row is the rate at which the optimal cost changes as the row's binding bound
 * rises: at least 0 at a lower bound, at most 0 at an upper bound, and 0 for a slack row. The
 * reduced cost of a variable is its cost less the sum of dual times coefficient over the rows.
 */
public final class LpOutcome {
  private final LpStatus status;
  private final LpStop stop;
  private final double objective;
  private final double bound;
  private final double @Nullable [] values;
  private final double @Nullable [] duals;

  private LpOutcome(
      LpStatus status,
      LpStop stop,
      double objective,
      double bound,
      double @Nullable [] values,
      double @Nullable [] duals) {
    this.status = status;
    this.stop = stop;
    this.objective = objective;
    this.bound = bound;
    this.values = values;
    this.duals = duals;
  }

  /** Returns an optimum, whose bound is its objective. */
  public static LpOutcome optimal(double objective, double[] values) {
    return new LpOutcome(LpStatus.OPTIMAL, LpStop.NONE, objective, objective, values.clone(), null);
  }

  /** Returns values that satisfy the model, with no bound. */
  public static LpOutcome feasible(double objective, double[] values, LpStop stop) {
    return new LpOutcome(
        LpStatus.FEASIBLE, stop, objective, Double.NEGATIVE_INFINITY, values.clone(), null);
  }

  /** Returns the outcome of a model that no values satisfy; its bound is positive infinity. */
  public static LpOutcome infeasible() {
    return withoutValues(LpStatus.INFEASIBLE, LpStop.NONE, Double.POSITIVE_INFINITY);
  }

  /** Returns the outcome of a model whose cost can fall without end. */
  public static LpOutcome unbounded() {
    return withoutValues(LpStatus.UNBOUNDED, LpStop.NONE, Double.NEGATIVE_INFINITY);
  }

  /** Returns the outcome of a solve that hit a limit, or that failed ({@link LpStop#NONE}). */
  public static LpOutcome unknown(LpStop stop) {
    return withoutValues(LpStatus.UNKNOWN, stop, Double.NEGATIVE_INFINITY);
  }

  private static LpOutcome withoutValues(LpStatus status, LpStop stop, double bound) {
    return new LpOutcome(status, stop, Double.NaN, bound, null, null);
  }

  /** Returns this outcome with a dual value for each row. */
  public LpOutcome withDuals(double[] rowDuals) {
    return new LpOutcome(status, stop, objective, bound, values, rowDuals.clone());
  }

  /** Returns this outcome with another proved lower bound. */
  public LpOutcome withBound(double lowerBound) {
    return new LpOutcome(status, stop, objective, lowerBound, values, duals);
  }

  /** Returns what the solve established. */
  public LpStatus status() {
    return status;
  }

  /** Returns the limit that ended the solve, if any. */
  public LpStop stop() {
    return stop;
  }

  /** Returns the cost of the values, or NaN if there are none. */
  public double objective() {
    return objective;
  }

  /** Returns the engine's lower bound on the optimum, or negative infinity if it proved none. */
  public double bound() {
    return bound;
  }

  /** Tells whether there are values, as there are when the status is optimal or feasible. */
  public boolean hasValues() {
    return values != null;
  }

  /** Returns the value of a variable. Requires {@link #hasValues()}. */
  public double value(int variable) {
    return present(values, "values")[variable];
  }

  /** Returns a copy of the values, by variable. Requires {@link #hasValues()}. */
  public double[] values() {
    return present(values, "values").clone();
  }

  /** Tells whether there are duals; see {@link LpCapability#DUALS}. */
  public boolean hasDuals() {
    return duals != null;
  }

  /** Returns the dual of a row. Requires {@link #hasDuals()}. */
  public double dual(int row) {
    return present(duals, "duals")[row];
  }

  /** Returns a copy of the duals, by row. Requires {@link #hasDuals()}. */
  public double[] duals() {
    return present(duals, "duals").clone();
  }

  private double[] present(double @Nullable [] numbers, String what) {
    if (numbers == null) {
      throw new IllegalStateException("There are no " + what + " in the outcome " + this + ".");
    }
    return numbers;
  }

  @Override
  public String toString() {
    return status + " (stop " + stop + ", objective " + objective + ", bound " + bound + ")";
  }
}
