package org.faciloc.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpStop;
import org.faciloc.lp.contract.SampleModels;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the habits of the bare engines that decide which ones the adapter uses, and how. */
class EngineHabitsTest {
  private final List<MPSolver> solvers = new ArrayList<>();

  @BeforeAll
  static void loadNatives() {
    Natives.require();
  }

  @AfterEach
  void deleteSolvers() {
    solvers.forEach(MPSolver::delete);
  }

  @ParameterizedTest
  @CsvSource({"GLOP, true", "SCIP, true", "CLP, false", "CBC, false"})
  void onlyGlopAndScipCanBeInterrupted(String engine, boolean interruptible) {
    assertThat(bare(engine, EngineHabitsTest::oneRow).interruptSolve()).isEqualTo(interruptible);
  }

  @ParameterizedTest
  @CsvSource({"GLOP", "CLP"})
  void glopAndClpGiveRightDuals(String engine) {
    MPSolver solver = bare(engine, EngineHabitsTest::oneRow);
    solver.solve();

    assertThat(solver.constraint(0).dualValue()).isCloseTo(1.5, withinPercentage(1e-6));
  }

  @Test
  void changingTheModelWipesTheValues() {
    MPSolver solver = bare("GLOP", EngineHabitsTest::oneRow);
    solver.solve();
    assertThat(solver.variable(0).solutionValue()).isEqualTo(2);

    solver.makeConstraint(0, 1);

    assertThat(solver.variable(0).solutionValue()).isZero();
  }

  @Test
  void clpCallsAStoppedSolveFeasible() {
    MPSolver solver = bare("CLP", model -> SampleModels.planted(model, 1, 400, 300, 0));
    solver.setTimeLimit(1);

    assertThat(solver.solve()).isEqualTo(ResultStatus.FEASIBLE);
    assertThat(solver.verifySolution(1e-3, false)).isFalse();
  }

  @Test
  void glopCanCallAFeasibleModelAbnormal() {
    Consumer<LpModel> fill = model -> SampleModels.planted(model, 321, 12, 8, 7);
    MPSolver solver = bare("GLOP", fill);
    solver.setSolverSpecificParametersAsString("max_number_of_iterations: 100000");

    assertThat(solver.solve()).isEqualTo(ResultStatus.ABNORMAL);
    assertThat(adapted(fill)).isEqualTo(LpStatus.OPTIMAL);
  }

  @Test
  void glopCanCallAFeasibleModelInfeasible() {
    Consumer<LpModel> fill = model -> SampleModels.planted(model, 396, 12, 8, 8);

    assertThat(bare("GLOP", fill).solve()).isEqualTo(ResultStatus.INFEASIBLE);
    assertThat(adapted(fill)).isIn(LpStatus.OPTIMAL, LpStatus.FEASIBLE, LpStatus.UNKNOWN);
  }

  /** The bare engine never returns from one of these. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theAdapterEndsSolvesOnWhichGlopCycles() {
    for (int seed : new int[] {97, 287, 321, 334, 396}) {
      for (int decades : new int[] {7, 8}) {
        assertThat(adapted(model -> SampleModels.planted(model, seed, 12, 8, decades)))
            .isNotIn(LpStatus.INFEASIBLE, LpStatus.UNBOUNDED);
      }
    }
  }

  private static LpStatus adapted(Consumer<LpModel> fill) {
    try (LpModel model = new OrToolsBackend().newModel()) {
      fill.accept(model);
      return model.solve(LpLimit.none()).status();
    }
  }

  /** Minimise 3x with 2x at least 4: x is 2, the row's dual 1.5 and its activity 4. */
  static void oneRow(LpModel model) {
    model.addVariable(0, 10, 3);
    SampleModels.denseRow(model, 4, 99, 2);
  }

  private MPSolver bare(String engine, Consumer<LpModel> fill) {
    MPSolver solver = MPSolver.createSolver(engine);
    solvers.add(solver);
    fill(solver, fill);
    return solver;
  }

  /** Writes a model into a solver that has the engine's default settings. */
  static void fill(MPSolver solver, Consumer<LpModel> fill) {
    LpModel copier =
        new AbstractLpModel(new OrToolsBackend()) {
          @Override
          protected LpOutcome solve(LpProgram program, LpLimit limit) {
            for (int j = 0; j < program.variableCount(); j++) {
              MPVariable variable = solver.makeNumVar(program.lower(j), program.upper(j), "");
              solver.objective().setCoefficient(variable, program.cost(j));
            }
            for (int i = 0; i < program.rowCount(); i++) {
              MPConstraint row = solver.makeConstraint(program.rowLower(i), program.rowUpper(i));
              for (int k = 0; k < program.termCount(i); k++) {
                row.setCoefficient(
                    solver.variable(program.variable(i, k)), program.coefficient(i, k));
              }
            }
            return LpOutcome.unknown(LpStop.NONE);
          }
        };
    fill.accept(copier);
    copier.solve(LpLimit.none());
  }
}
