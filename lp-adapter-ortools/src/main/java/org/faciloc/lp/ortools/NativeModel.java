package org.faciloc.lp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.lpcheck.RunningLimit;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpProgram;

/** The copy of a program that lives in an engine's native memory. */
final class NativeModel implements AutoCloseable {
  private static final int LINES_BETWEEN_CHECKS = 64;

  private final NativeEngine engine;
  private final MPSolver solver;
  private final MPObjective objective;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private boolean abandoned;
  private boolean late;

  NativeModel(NativeEngine engine) {
    this.engine = engine;
    solver = engine.create();
    objective = solver.objective();
  }

  /** Tells whether this copy was left behind with an engine that would not stop. */
  boolean isAbandoned() {
    return abandoned;
  }

  /** Copies what has changed. Returns false if the limit cut that short. */
  boolean update(LpProgram program, RunningLimit limit) {
    lower = Arrays.copyOf(lower, program.variableCount());
    upper = Arrays.copyOf(upper, program.variableCount());
    for (int j = 0; j < program.variableCount(); j++) {
      if (j % LINES_BETWEEN_CHECKS == 0 && limit.isHit()) {
        return false;
      }
      updateVariable(program, j);
    }
    for (int i = rows.size(); i < program.rowCount(); i++) {
      if (i % LINES_BETWEEN_CHECKS == 0 && limit.isHit()) {
        return false;
      }
      MPConstraint row = solver.makeConstraint(program.rowLower(i), program.rowUpper(i));
      for (int k = 0; k < program.termCount(i); k++) {
        row.setCoefficient(variables.get(program.variable(i, k)), program.coefficient(i, k));
      }
      rows.add(row);
    }
    return true;
  }

  private void updateVariable(LpProgram program, int j) {
    if (j == variables.size()) {
      variables.add(solver.makeVar(program.lower(j), program.upper(j), program.isInteger(j), ""));
      objective.setCoefficient(variables.get(j), program.cost(j));
    } else if (lower[j] != program.lower(j) || upper[j] != program.upper(j)) {
      variables.get(j).setBounds(program.lower(j), program.upper(j));
    }
    lower[j] = program.lower(j);
    upper[j] = program.upper(j);
  }

  /** Drops the costs, leaving the question whether the model is feasible. */
  void clearCosts() {
    objective.clear();
  }

  /** Runs the engine. One that will not stop at the limit is left behind, as not solved. */
  ResultStatus solve(RunningLimit limit) {
    LpLimit rest = limit.rest();
    Supervised<ResultStatus> run = new Supervised<>(() -> engine.solve(solver, rest));
    try {
      return run.await(limit, solver::interruptSolve).orElse(ResultStatus.NOT_SOLVED);
    } finally {
      abandoned = run.abandonIfRunning(solver::delete);
      late = limit.isHit();
    }
  }

  double[] values() {
    return variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
  }

  double[] duals() {
    return rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
  }

  /** Returns the bound of an integer search. SCIP writes 1e20 for infinity. */
  double searchBound() {
    double bound = objective.bestBound();
    return Math.abs(bound) < 1e20 ? bound : Double.NEGATIVE_INFINITY;
  }

  @Override
  public void close() {
    if (!abandoned && late) {
      // Freeing a large search takes seconds, which a caller past its limit does not have.
      Supervised.inBackground(solver::delete);
    } else if (!abandoned) {
      solver.delete();
    }
  }
}
