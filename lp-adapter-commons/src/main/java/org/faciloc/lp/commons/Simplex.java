package org.faciloc.lp.commons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.faciloc.internal.lpcheck.RunningLimit;
import org.faciloc.lp.commons.Inequalities.Row;
import org.faciloc.lp.commons.Inequalities.Solution;

/**
 * One way to run the Commons Math simplex. Its answers are unchecked.
 *
 * <p>The simplex is given the dual problem, whose tableau stays small as cuts pile up. Raising each
 * cost by a different hair rules out cycling and makes the optimal basis readable from the answer.
 *
 * @param perturbation the size of that hair
 * @param tolerance the violation of a row that counts as none
 * @param leastPivot the size below which a tableau entry is taken for rounding noise
 */
record Simplex(double perturbation, double tolerance, double leastPivot, PivotSelectionRule rule) {
  /** Each later way suits models on which the earlier ones drift. */
  static final List<Simplex> ATTEMPTS =
      List.of(
          new Simplex(1e-8, 1e-9, 1e-9, PivotSelectionRule.DANTZIG),
          new Simplex(1e-6, 1e-8, 1e-7, PivotSelectionRule.DANTZIG),
          new Simplex(1e-10, 1e-11, 1e-11, PivotSelectionRule.DANTZIG),
          new Simplex(1e-12, 1e-9, 1e-13, PivotSelectionRule.DANTZIG),
          new Simplex(1e-7, 1e-7, 1e-8, PivotSelectionRule.BLAND));

  private static final int MOST_ULPS = 10;
  private static final int PIVOTS_PER_LINE = 50;

  /** Returns what looks like the optimum, or nothing if there is none or the run failed. */
  Optional<Solution> solve(Inequalities problem, RunningLimit limit) {
    double[] costs = perturbed(problem.costs());
    try {
      return Basis.of(problem, costs, maximiseDual(problem, costs, limit)).solve(limit);
    } catch (MathIllegalStateException noOptimumFound) {
      return Optional.empty();
    }
  }

  private double[] perturbed(double[] costs) {
    SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(perturbation));
    return Arrays.stream(costs)
        .map(cost -> cost + perturbation * (1 + Math.abs(cost)) * (1 + random.nextDouble()))
        .toArray();
  }

  private double[] maximiseDual(Inequalities problem, double[] costs, RunningLimit limit) {
    // A spare last variable keeps the tableau from being empty, which the engine refuses.
    int width = problem.rows().size() + 1;
    double[] gains = new double[width];
    double[][] transposed = new double[costs.length][width];
    for (int i = 0; i < width - 1; i++) {
      Row row = problem.rows().get(i);
      gains[i] = row.least();
      for (int k = 0; k < row.columns().length; k++) {
        transposed[row.columns()[k]][i] = row.coefficients()[k];
      }
    }
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int j = 0; j < costs.length; j++) {
      constraints.add(new LinearConstraint(transposed[j], Relationship.LEQ, costs[j]));
      transposed[j] = gains; // The constraint has made its own copy; let this one go.
    }
    return new StoppableSolver(this, limit)
        .optimize(
            new LinearObjectiveFunction(gains, 0),
            new LinearConstraintSet(constraints),
            GoalType.MAXIMIZE,
            new NonNegativeConstraint(true),
            rule,
            new MaxIter(PIVOTS_PER_LINE * (costs.length + 20)))
        .getPointRef();
  }

  /** The engine has no deadline, but it counts each pivot through a method that may throw. */
  private static final class StoppableSolver extends SimplexSolver {
    private final RunningLimit limit;

    StoppableSolver(Simplex settings, RunningLimit limit) {
      super(settings.tolerance(), MOST_ULPS, settings.leastPivot());
      this.limit = limit;
    }

    @Override
    protected void incrementIterationCount() {
      if (limit.isHit()) {
        throw new TooManyIterationsException(getIterations());
      }
      super.incrementIterationCount();
    }
  }
}
