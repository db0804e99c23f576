package org.faciloc.internal.lpcheck;

import java.util.Arrays;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpStop;
import org.faciloc.lp.LpUnavailableException;

/** Keeps its own record of a model, and holds each answer of an unknown engine to that record. */
final class CheckedModel extends AbstractLpModel {
  private final LpBackend checked;
  private final LpBackend engine;
  private final LpModel model;
  private final boolean knownFeasible;
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private int rowsCopied;

  private CheckedModel(LpBackend checked, LpBackend engine, LpModel model, boolean knownFeasible) {
    super(checked);
    this.checked = checked;
    this.engine = engine;
    this.model = model;
    this.knownFeasible = knownFeasible;
  }

  static LpModel over(LpBackend checked, LpBackend engine, LpModel model) {
    return new CheckedModel(checked, engine, model, false);
  }

  @Override
  protected LpOutcome solve(LpProgram program, LpLimit limit) {
    RunningLimit running = new RunningLimit(limit);
    try {
      copyChanges(program);
      return check(program, model.solve(running.rest()), running);
    } catch (LpUnavailableException explained) {
      throw explained;
    } catch (RuntimeException | LinkageError failure) {
      throw new LpUnavailableException(
          "The LP back end \"" + engine.name() + "\" failed: " + failure, failure);
    }
  }

  private void copyChanges(LpProgram program) {
    int copied = lower.length;
    lower = Arrays.copyOf(lower, program.variableCount());
    upper = Arrays.copyOf(upper, program.variableCount());
    for (int j = 0; j < lower.length; j++) {
      if (j >= copied) {
        model.addVariable(program.lower(j), program.upper(j), program.cost(j));
      } else if (lower[j] != program.lower(j) || upper[j] != program.upper(j)) {
        model.setBounds(j, program.lower(j), program.upper(j));
      }
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
    }
    for (; rowsCopied < program.rowCount(); rowsCopied++) {
      Rewrites.copyRow(program, rowsCopied, model, new int[0], new double[0]);
    }
  }

  private LpOutcome check(LpProgram program, LpOutcome claim, RunningLimit limit) {
    if (claim.status() == LpStatus.UNKNOWN) {
      return LpOutcome.unknown(claim.stop() == LpStop.SIZE ? LpStop.SIZE : limit.stop());
    }
    if (!claim.hasValues()) {
      return knownFeasible
          ? LpOutcome.unknown(limit.stop())
          : NoOptimum.verdict(
              program,
              claim.status(),
              new CheckedModel(checked, engine, engine.newModel(), true),
              limit);
    }
    double[] values = claim.values();
    if (!Certificates.snapToFeasible(program, values)) {
      return LpOutcome.unknown(limit.stop());
    }
    double[] duals = claim.hasDuals() ? claim.duals() : solveDual(program, limit);
    return Certificates.judge(program, values, duals, limit);
  }

  private double[] solveDual(LpProgram program, RunningLimit limit) {
    double[] duals = new double[program.rowCount()];
    if (limit.isHit()) {
      return duals;
    }
    try (LpModel dual = engine.newModel()) {
      Rewrites.dual(program, dual);
      LpOutcome outcome = dual.solve(limit.rest());
      if (outcome.hasValues()) {
        double[] prices = Arrays.copyOf(outcome.values(), 2 * duals.length);
        Arrays.setAll(duals, i -> prices[2 * i] + prices[2 * i + 1]);
      }
    }
    return duals;
  }

  @Override
  protected void release() {
    model.close();
  }
}
