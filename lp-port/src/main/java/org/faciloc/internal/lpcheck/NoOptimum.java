package org.faciloc.internal.lpcheck;

import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStatus;

/** Tests an engine's claim that a continuous program has no optimum. */
public final class NoOptimum {
  private static final double NOISE = 1e-9;

  private NoOptimum() {}

  /**
   * Returns infeasible only with a proof, which is a positive bound on the least violation of the
   * rows. A claim of unbounded asserts no bound, so it stands if the program is feasible and its
   * variables' bounds allow it.
   *
   * @param scratch an empty model, closed here, whose bounds come from checked duals and which does
   *     not itself come here for a verdict
   */
  public static LpOutcome verdict(
      LpProgram program, LpStatus claim, LpModel scratch, RunningLimit limit) {
    LpOutcome violation;
    try (scratch) {
      Rewrites.leastViolation(program, scratch);
      violation = scratch.solve(limit.rest());
    }
    if (violation.bound() > NOISE) {
      return LpOutcome.infeasible();
    }
    return claim == LpStatus.UNBOUNDED && violation.objective() <= NOISE && !hasFloor(program)
        ? LpOutcome.unbounded()
        : LpOutcome.unknown(limit.stop());
  }

  /** Tells whether the variables' bounds alone keep the cost from falling without end. */
  public static boolean hasFloor(LpProgram program) {
    return Double.isFinite(Certificates.bound(program, new double[program.rowCount()]));
  }
}
