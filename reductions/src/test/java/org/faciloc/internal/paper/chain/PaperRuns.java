package org.faciloc.internal.paper.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;

final class PaperRuns {
  static final double SLACK = 1 + 1e-7;
  static final SolveOptions PAPER =
      SolveOptions.defaults().withAlgorithm(Algorithm.PAPER).withThreads(1);
  static final List<LpBackend> BACKENDS = List.of(new OrToolsBackend(), new CommonsMathBackend());

  private PaperRuns() {}

  static Result solve(Problem problem, LpBackend backend) {
    return new Planner(backend).solve(problem, PAPER);
  }

  /** One of five kinds of uncertainty, by number. */
  static Problem model(int kind, RandomProblems problems) {
    return switch (kind % 5) {
      case 0 -> problems.certain();
      case 1 -> problems.scenarios(3);
      case 2 -> problems.periods(2);
      default -> problems.failures(kind % 5 - 2);
    };
  }

  /**
   * A result's bound is cut to its cost, so a false one shows only where the plan is not optimal.
   */
  static void assertHonest(Result result, double optimum, Object what) {
    assertThat(result.lowerBound()).as("bound, %s", what).isBetween(0.0, optimum * SLACK);
    assertThat(result.cost().total() * SLACK).as("cost, %s", what).isGreaterThanOrEqualTo(optimum);
    if (result.guarantee() instanceof Guarantee.Holds holds && !holds.inExpectation()) {
      assertThat(result.cost().total())
          .as("factor, %s", what)
          .isLessThanOrEqualTo(holds.factor() * optimum * SLACK);
    }
  }
}
