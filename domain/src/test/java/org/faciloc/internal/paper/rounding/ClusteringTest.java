package org.faciloc.internal.paper.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.faciloc.testing.ThinProblems;
import org.junit.jupiter.api.Test;

class ClusteringTest {
  private final Run run = new Run(SolveOptions.defaults().withThreads(1));

  @Test
  void anyThinOpeningsRoundToWithinTheFactorOfTheirCost() {
    int withSeveralBalls = 0;
    for (int seed = 0; seed < 40; seed++) {
      FaultTolerantProblem problem = spreadOut(seed);
      double[] y = thin(seed, problem);
      Clustering clustering = new Clustering(problem, y, run);
      withSeveralBalls += clustering.balls().size() > 1 ? 1 : 0;
      BitSet cheapest = clustering.openCheapest();
      assertThat(cheapest.stream().mapToDouble(i -> problem.price[i]).sum())
          .isLessThanOrEqualTo(problem.factor() * problem.openingCost(y));
      assertServiceWithinTheFactor(problem, y, cheapest);
      assertServiceWithinTheFactor(problem, y, clustering.openAtRandom(new SplittableRandom(seed)));
    }
    assertThat(withSeveralBalls).isGreaterThan(30);
  }

  @Test
  void dependentRoundingKeepsEachMarginalAndFillsEachBall() {
    FaultTolerantProblem problem = spreadOut(3);
    double[] y = thin(3, problem);
    Clustering clustering = new Clustering(problem, y, run);
    SplittableRandom random = new SplittableRandom(1);
    int draws = 20_000;
    double mass = Arrays.stream(y).map(v -> Math.min(1, problem.factor() * v)).sum();
    double[] frequency = new double[y.length];
    for (int draw = 0; draw < draws; draw++) {
      BitSet open = clustering.openAtRandom(random);
      open.stream().forEach(i -> frequency[i] += 1.0 / draws);
      assertThat(Math.abs(open.cardinality() - mass)).isLessThan(1);
      for (int[] ball : clustering.balls()) {
        assertThat(Arrays.stream(ball).filter(open::get).count()).isGreaterThan(problem.failures);
      }
    }
    assertThat(clustering.balls()).hasSizeGreaterThan(1);
    for (int i = 0; i < y.length; i++) {
      assertThat(frequency[i]).isCloseTo(Math.min(1, problem.factor() * y[i]), within(0.015));
    }
  }

  @Test
  void thinProblemsLeaveEverythingToTheBalls() {
    for (LpBackend backend : List.of(new OrToolsBackend(), new CommonsMathBackend())) {
      for (int alpha = 1; alpha <= 2; alpha++) {
        FaultTolerantProblem problem = Fixtures.faultTolerant(ThinProblems.of(alpha, 3, 11, alpha));
        RobustLp.Solution lp = RobustLp.solve(problem, backend, run);
        Clustering clustering = new Clustering(problem, lp.openings(), run);
        assertThat(Arrays.stream(lp.openings()).max().orElseThrow() * problem.factor())
            .isLessThan(1);
        assertThat(clustering.openCheapest().cardinality())
            .isEqualTo((alpha + 1) * clustering.balls().size());
        assertThat(clustering.balls()).hasSizeGreaterThanOrEqualTo(3);
        assertServiceWithinTheFactor(problem, lp.openings(), clustering.openCheapest());
      }
    }
  }

  private static FaultTolerantProblem spreadOut(int seed) {
    return Fixtures.faultTolerant(
        RandomProblems.of(seed, 40, 12, Feature.UNIT_COSTS).failures(1 + seed % 2));
  }

  private static double[] thin(int seed, FaultTolerantProblem problem) {
    return new SplittableRandom(seed).doubles(problem.sites, 0, 1.1 / problem.factor()).toArray();
  }

  /** For each client and each failure of up to two sites. */
  private static void assertServiceWithinTheFactor(
      FaultTolerantProblem problem, double[] y, BitSet open) {
    double worstRatio = 0;
    for (int j : problem.clients) {
      int[] order = problem.nearest(j, IntStream.range(0, y.length).toArray(), y.length);
      for (int a = 0; a < y.length; a++) {
        for (int b = a; b < (problem.failures == 1 ? a + 1 : y.length); b++) {
          double need = 1;
          double fractional = 0;
          double rounded = Double.POSITIVE_INFINITY;
          for (int i : order) {
            if (i != a && i != b) {
              fractional += Math.min(need, y[i]) * problem.cost(i, j);
              need -= Math.min(need, y[i]);
              rounded = open.get(i) ? Math.min(rounded, problem.cost(i, j)) : rounded;
            }
          }
          worstRatio = Math.max(worstRatio, rounded / fractional);
        }
      }
    }
    assertThat(worstRatio).isLessThanOrEqualTo(problem.factor());
  }
}
