package org.faciloc.internal.paper.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.paper.guarantee.Ending;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.faciloc.testing.ThinProblems;
import org.junit.jupiter.api.Test;

class RobustLpTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Feature[] VARIANTS = {
    Feature.UNIT_COSTS, Feature.NOT_METRIC, Feature.PENALTIES, Feature.FORBIDDEN_PAIRS
  };

  private final Run run = new Run(SolveOptions.defaults().withThreads(1));

  @Test
  void cutsReachTheValueOfTheLpWrittenOutInFull() {
    int compared = 0;
    for (int seed = 0; seed < 45; seed++) {
      int alpha = 1 + seed % 3;
      FaultTolerantProblem problem =
          Fixtures.faultTolerant(
              seed % 5 == 4
                  ? ThinProblems.of(seed, 1, 8, alpha)
                  : RandomProblems.of(seed, 7, 8, VARIANTS[seed % 5]).failures(alpha));
      LpOutcome full = writtenOut(problem);
      for (LpBackend backend : List.of(new OrToolsBackend(), new CommonsMathBackend())) {
        if (full.status() == LpStatus.OPTIMAL) {
          RobustLp.Solution solution = RobustLp.solve(problem, backend, run);
          assertThat(solution.ending()).as("seed %d", seed).isEqualTo(Ending.COMPLETE);
          assertThat(solution.value()).isCloseTo(full.objective(), withinPercentage(1e-4));
          assertThat(solution.bound()).isGreaterThan(full.objective() * (1 - 1e-6));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(70);
  }

  /** The LP as Section 5 prints it, with a block for each set of α sites. */
  private static LpOutcome writtenOut(FaultTolerantProblem problem) {
    try (LpModel lp = new OrToolsBackend().newModel()) {
      for (double price : problem.price) {
        lp.addVariable(0, INFINITY, price);
      }
      int worst = lp.addVariable(0, INFINITY, 1);
      for (int failed = 0; failed < 1 << problem.sites; failed++) {
        if (Integer.bitCount(failed) == problem.failures) {
          addBlock(lp, problem, failed, worst);
        }
      }
      return lp.solve(LpLimit.none());
    }
  }

  private static void addBlock(LpModel lp, FaultTolerantProblem problem, int failed, int worst) {
    List<Integer> variables = new ArrayList<>(List.of(worst));
    List<Double> costs = new ArrayList<>(List.of(-1.0));
    for (int j : problem.clients) {
      int first = variables.size();
      for (int i = 0; i <= problem.sites; i++) {
        double rate = i < problem.sites ? problem.cost(i, j) : problem.penalty[j];
        if ((failed >> i & 1) == 0 && rate < INFINITY) {
          int x = lp.addVariable(0, INFINITY, 0);
          variables.add(x);
          costs.add(problem.demand[j] * rate);
          if (i < problem.sites) {
            lp.addRow(0, INFINITY, new int[] {i, x}, new double[] {1, -1});
          }
        }
      }
      int[] ways = variables.stream().skip(first).mapToInt(x -> x).toArray();
      lp.addRow(1, INFINITY, ways, variables.stream().skip(first).mapToDouble(x -> 1).toArray());
    }
    lp.addRow(
        -INFINITY,
        0,
        variables.stream().mapToInt(x -> x).toArray(),
        costs.stream().mapToDouble(c -> c).toArray());
  }
}
