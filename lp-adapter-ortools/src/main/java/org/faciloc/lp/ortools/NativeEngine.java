package org.faciloc.lp.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import org.faciloc.lp.LpLimit;

/**
 * The engines in use, with their settings. CLP and CBC cannot be interrupted, and HiGHS returns
 * wrong duals and prints a banner, so they are left out.
 */
enum NativeEngine {
  /** Without presolve, the dual simplex restarts from its last basis after cuts or branching. */
  WARM_GLOP(OptimizationProblemType.GLOP_LINEAR_PROGRAMMING, "use_dual_simplex: true"),
  /** A second opinion, for when the first answer does not check out. */
  CAREFUL_GLOP(
      OptimizationProblemType.GLOP_LINEAR_PROGRAMMING,
      "primal_feasibility_tolerance: 1e-10 dual_feasibility_tolerance: 1e-10"),
  /** Left alone, SCIP would take Ctrl-C away from the JVM and answer it on standard output. */
  SCIP(OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING, "misc/catchctrlc = FALSE");

  /** GLOP's own check is absolute, and calls good answers to large-valued models ABNORMAL. */
  private static final String UNCHECKED = " change_status_to_imprecise: false";

  private final OptimizationProblemType type;
  private final String settings;

  NativeEngine(OptimizationProblemType type, String settings) {
    this.type = type;
    this.settings = settings;
  }

  MPSolver create() {
    MPSolver solver = new MPSolver("faciloc", type);
    solver.suppressOutput();
    return solver;
  }

  MPSolver.ResultStatus solve(MPSolver solver, LpLimit limit) {
    solver.setSolverSpecificParametersAsString(
        this == SCIP ? settings : settings + UNCHECKED + pivotLimit(solver));
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      if (this == SCIP) {
        parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, limit.relativeGap());
      } else if (this == WARM_GLOP) {
        parameters.setIntegerParam(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
      }
      // Rounded up: 0 would mean no limit, and the engine must not stop before the caller's clock.
      solver.setTimeLimit(limit.time().toMillis() + 2);
      return solver.solve(parameters);
    } finally {
      parameters.delete();
    }
  }

  /** GLOP can cycle for ever on a badly scaled model. Sound solves need a few pivots per line. */
  private static String pivotLimit(MPSolver solver) {
    long lines = (long) solver.numVariables() + solver.numConstraints();
    return " max_number_of_iterations: " + (10_000 + 50 * lines);
  }
}
