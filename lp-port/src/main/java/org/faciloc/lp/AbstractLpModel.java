package org.faciloc.lp;

import java.time.Duration;

/**
 * A base for adapters. It checks and records what the caller adds, which leaves one method to
 * write: {@link #solve(LpProgram, LpLimit)}.
 */
public abstract class AbstractLpModel implements LpModel {
  private final LpBackend backend;
  private final LpProgram program = new LpProgram();
  private boolean closed;

  /** Creates an empty model that keeps to the capabilities and the size limit of a back end. */
  protected AbstractLpModel(LpBackend backend) {
    this.backend = backend;
  }

  /**
   * Solves the program as it stands, under a limit that has not been hit yet. Every call gets the
   * same program object: between calls it only gains variables and rows, and changes variables'
   * bounds, so an engine with a warm start can copy the difference.
   */
  protected abstract LpOutcome solve(LpProgram program, LpLimit limit);

  @Override
  public final LpOutcome solve(LpLimit limit) {
    requireOpen();
    LpStop stop = limit.stopAfter(Duration.ZERO);
    if (stop != LpStop.NONE) {
      return LpOutcome.unknown(stop);
    }
    if (!backend.fits(program.rowCount(), program.variableCount(), program.nonZeroCount())) {
      return LpOutcome.unknown(LpStop.SIZE);
    }
    return solve(program, limit);
  }

  /** Frees what the engine holds. Called once, on closing; does nothing unless overridden. */
  protected void release() {}

  @Override
  public final int addVariable(double lower, double upper, double cost) {
    requireOpen();
    return program.addVariable(lower, upper, cost, false);
  }

  @Override
  public final int addIntegerVariable(double lower, double upper, double cost) {
    requireOpen();
    if (!backend.supports(LpCapability.INTEGERS)) {
      throw new UnsupportedOperationException(
          "The LP back end \"" + backend.name() + "\" has no integer variables.");
    }
    return program.addVariable(lower, upper, cost, true);
  }

  @Override
  public final int addRow(double lower, double upper, int[] variables, double[] coefficients) {
    requireOpen();
    return program.addRow(lower, upper, variables, coefficients);
  }

  @Override
  public final void setBounds(int variable, double lower, double upper) {
    requireOpen();
    program.setBounds(variable, lower, upper);
  }

  @Override
  public final void close() {
    if (!closed) {
      closed = true;
      release();
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The LP model is closed.");
    }
  }
}
