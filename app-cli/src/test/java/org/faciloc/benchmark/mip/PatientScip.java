package org.faciloc.benchmark.mip;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStop;
import org.faciloc.lp.ortools.OrToolsBackend;

/**
 * SCIP, waited for however late it stops. The product's adapter keeps its deadline by leaving a
 * late engine behind, which would rob the baseline of the plan and the bound that it has.
 */
final class PatientScip extends AbstractLpModel {
  PatientScip() {
    super(new OrToolsBackend());
    Loader.loadNativeLibraries();
  }

  @Override
  protected LpOutcome solve(LpProgram program, LpLimit limit) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      MPVariable[] variables = copy(program, solver);
      parameters.setDoubleParam(
          MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, limit.relativeGap());
      solver.setTimeLimit(limit.time().toMillis() + 1);
      ResultStatus status = solver.solve(parameters);
      if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
        return status == ResultStatus.INFEASIBLE
            ? LpOutcome.infeasible()
            : LpOutcome.unknown(LpStop.TIME);
      }
      double[] values = Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
      double cost = program.costOf(values);
      return LpOutcome.feasible(
              cost, values, status == ResultStatus.OPTIMAL ? LpStop.NONE : LpStop.TIME)
          .withBound(Math.min(cost, solver.objective().bestBound()));
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static MPVariable[] copy(LpProgram program, MPSolver solver) {
    MPVariable[] variables = new MPVariable[program.variableCount()];
    for (int j = 0; j < variables.length; j++) {
      variables[j] = solver.makeVar(program.lower(j), program.upper(j), program.isInteger(j), "");
      solver.objective().setCoefficient(variables[j], program.cost(j));
    }
    for (int i = 0; i < program.rowCount(); i++) {
      MPConstraint row = solver.makeConstraint(program.rowLower(i), program.rowUpper(i));
      for (int k = 0; k < program.termCount(i); k++) {
        row.setCoefficient(variables[program.variable(i, k)], program.coefficient(i, k));
      }
    }
    return variables;
  }
}
