package org.faciloc.lp.commons;

import static org.apache.commons.math3.optim.linear.Relationship.GEQ;
import static org.apache.commons.math3.optim.linear.Relationship.LEQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.lp.contract.SampleModels.INF;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.contract.SampleModels;
import org.junit.jupiter.api.Test;

/** Pins the faults of the bare engine that the adapter exists to hide. */
class SimplexHabitsTest {
  @Test
  void variablesAreFreeByDefault() {
    LinearObjectiveFunction cost = new LinearObjectiveFunction(new double[] {1}, 0);
    LinearConstraintSet rows = new LinearConstraintSet(row(5, 1));

    assertThatThrownBy(() -> new SimplexSolver().optimize(cost, rows))
        .isInstanceOf(UnboundedSolutionException.class);
  }

  /** The example is Chvátal's. */
  @Test
  void theDefaultPivotRuleCanCycle() {
    double[] costs = {-10, 57, 9, 24};
    List<LinearConstraint> rows =
        List.of(row(0, 0.5, -5.5, -2.5, 9), row(0, 0.5, -1.5, -0.5, 1), row(1, 1, 0, 0, 0));

    assertThatThrownBy(() -> bare(costs, rows)).isInstanceOf(TooManyIterationsException.class);
    assertThat(adapted(costs, rows).status()).isEqualTo(LpStatus.OPTIMAL);
  }

  @Test
  void largeCoefficientsCauseFalseFailures() {
    int failures = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      double[] costs = random.doubles(6, 1, 2).toArray();
      List<LinearConstraint> rows =
          IntStream.range(0, 6)
              .mapToObj(i -> new LinearConstraint(random.doubles(6, 0, 1e12).toArray(), GEQ, 1e12))
              .toList();
      assertThat(adapted(costs, rows).status()).isEqualTo(LpStatus.OPTIMAL);
      try {
        bare(costs, rows);
      } catch (MathIllegalStateException falseAlarm) {
        failures++;
      }
    }
    assertThat(failures).isPositive();
  }

  @Test
  void answersAreNotCheckedAgainstTheRows() {
    double[] costs = {-1};
    List<LinearConstraint> rows = List.of(row(1e-11, 1e-11), row(1000, 1));

    assertThat(bare(costs, rows).getPoint()).containsExactly(1000);
    assertThat(adapted(costs, rows).value(0)).isCloseTo(1, within(1e-9));
  }

  private static LinearConstraint row(double atMost, double... coefficients) {
    return new LinearConstraint(coefficients, LEQ, atMost);
  }

  private static PointValuePair bare(double[] costs, List<LinearConstraint> rows) {
    return new SimplexSolver()
        .optimize(
            new LinearObjectiveFunction(costs, 0),
            new LinearConstraintSet(rows),
            new NonNegativeConstraint(true),
            new MaxIter(1000));
  }

  private static LpOutcome adapted(double[] costs, List<LinearConstraint> rows) {
    try (LpModel model = new CommonsMathBackend().newModel()) {
      for (double cost : costs) {
        model.addVariable(0, INF, cost);
      }
      for (LinearConstraint row : rows) {
        boolean atMost = row.getRelationship() == LEQ;
        SampleModels.denseRow(
            model,
            atMost ? -INF : row.getValue(),
            atMost ? row.getValue() : INF,
            row.getCoefficients().toArray());
      }
      return model.solve(LpLimit.none());
    }
  }
}
