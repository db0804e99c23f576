package org.faciloc.lp.ortools;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import org.faciloc.internal.lpcheck.Certificates;
import org.faciloc.internal.lpcheck.RunningLimit;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpStop;
import org.jspecify.annotations.Nullable;

/** Picks the engine for a program, and turns what it says into a checked outcome. */
final class OrToolsModel extends AbstractLpModel {
  private final LpBackend backend;
  private final boolean knownFeasible;
  private @Nullable NativeModel warm;

  OrToolsModel(LpBackend backend) {
    this(backend, false);
  }

  private OrToolsModel(LpBackend backend, boolean knownFeasible) {
    super(backend);
    this.backend = backend;
    this.knownFeasible = knownFeasible;
  }

  @Override
  protected LpOutcome solve(LpProgram program, LpLimit limit) {
    RunningLimit running = new RunningLimit(limit);
    if (program.hasIntegers()) {
      release();
      return solveOnce(NativeEngine.SCIP, program, running);
    }
    if (warm == null || warm.isAbandoned()) {
      warm = new NativeModel(NativeEngine.WARM_GLOP);
    }
    LpOutcome first = solveOn(warm, program, running);
    if (isSettled(first) || running.isHit()) {
      return first;
    }
    release();
    LpOutcome second = solveOnce(NativeEngine.CAREFUL_GLOP, program, running);
    return isSettled(second) || !first.hasValues() ? second : first;
  }

  private static boolean isSettled(LpOutcome outcome) {
    return outcome.status() != LpStatus.UNKNOWN && outcome.status() != LpStatus.FEASIBLE;
  }

  private LpOutcome solveOnce(NativeEngine engine, LpProgram program, RunningLimit limit) {
    try (NativeModel model = new NativeModel(engine)) {
      return solveOn(model, program, limit);
    }
  }

  private LpOutcome solveOn(NativeModel model, LpProgram program, RunningLimit limit) {
    if (!model.update(program, limit)) {
      return LpOutcome.unknown(limit.stop());
    }
    ResultStatus status = model.solve(limit);
    return switch (status) {
      case OPTIMAL, FEASIBLE -> read(model, status, program, limit);
      case INFEASIBLE, UNBOUNDED ->
          program.hasIntegers()
              ? noIntegerOptimum(program, limit)
              : noOptimum(program, status, limit);
      default -> LpOutcome.unknown(limit.stop());
    };
  }

  private static LpOutcome read(
      NativeModel model, ResultStatus status, LpProgram program, RunningLimit limit) {
    double[] values = model.values();
    if (!Certificates.snapToFeasible(program, values)) {
      return LpOutcome.unknown(limit.stop());
    }
    boolean finished = status == ResultStatus.OPTIMAL;
    if (finished && !program.hasIntegers()) {
      return Certificates.judge(program, values, model.duals(), limit);
    }
    double cost = program.costOf(values);
    LpStop stop = finished ? LpStop.NONE : limit.stop();
    LpOutcome outcome =
        finished ? LpOutcome.optimal(cost, values) : LpOutcome.feasible(cost, values, stop);
    return program.hasIntegers() ? outcome.withBound(Math.min(cost, model.searchBound())) : outcome;
  }

  /** GLOP has called badly scaled feasible models infeasible, so its word is not enough. */
  private LpOutcome noOptimum(LpProgram program, ResultStatus status, RunningLimit limit) {
    if (knownFeasible) {
      return LpOutcome.unknown(limit.stop());
    }
    LpStatus claim = status == ResultStatus.UNBOUNDED ? LpStatus.UNBOUNDED : LpStatus.INFEASIBLE;
    return NoOptimum.verdict(program, claim, new OrToolsModel(backend, true), limit);
  }

  /** SCIP says infeasible when it only knows that the model is that or unbounded. */
  private static LpOutcome noIntegerOptimum(LpProgram program, RunningLimit limit) {
    if (NoOptimum.hasFloor(program)) {
      return LpOutcome.infeasible();
    }
    try (NativeModel model = new NativeModel(NativeEngine.SCIP)) {
      if (!model.update(program, limit)) {
        return LpOutcome.unknown(limit.stop());
      }
      model.clearCosts();
      return switch (model.solve(limit)) {
        case OPTIMAL -> LpOutcome.unbounded();
        case INFEASIBLE -> LpOutcome.infeasible();
        default -> LpOutcome.unknown(limit.stop());
      };
    }
  }

  @Override
  protected void release() {
    if (warm != null) {
      warm.close();
      warm = null;
    }
  }
}
