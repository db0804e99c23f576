package org.faciloc.benchmark.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Model;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Brute force vouches for the MIP, which then vouches for the planner on larger problems. */
class TextbookMipTest {
  private static final Duration AMPLE = Duration.ofMinutes(2);
  private static final double NO_PLAN = Double.POSITIVE_INFINITY;

  @Test
  void agreesWithBruteForceOnEveryModel() {
    Set<Model> seen = EnumSet.noneOf(Model.class);
    for (int seed = 0; seed < 40; seed++) {
      for (Uncertainty kind : Uncertainty.values()) {
        Set<Feature> features = RandomProblems.anyFeatures(seed);
        Problem problem = end(RandomProblems.of(seed, 4, 5, features), kind, 1 + seed % 2);
        seen.add(problem.model());

        assertOptimum(
            TextbookMip.solve(problem, AMPLE, 0), BruteForce.optimum(problem), problem, seed);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(Model.values());
  }

  @ParameterizedTest
  @EnumSource
  void exactAgreesWithItBeyondBruteForce(Uncertainty kind) {
    // With failures the MIP is solved again and again, so it gets less to do.
    int count = kind == Uncertainty.FAILURES ? 4 : 12;
    int clients = kind == Uncertainty.FAILURES ? 10 : 25;
    for (int seed = 0; seed < count; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      if (kind == Uncertainty.FAILURES) {
        features.remove(Feature.CAPACITIES); // There the MIP reassigns freely, and a plan cannot.
      }
      Problem problem = end(RandomProblems.of(seed, 12, clients, features), kind, 1);
      Figures mip = TextbookMip.solve(problem, AMPLE, 0);

      assertOptimum(mip, mip.cost(), problem, seed);
      assertOptimum(exact(problem), mip.cost(), problem, seed);
    }
  }

  @Test
  void aBoundAboveTheOtherCostIsAContradiction() {
    Figures loose = new Figures(1, 110, 90);

    assertThat(loose.contradicts(new Figures(1, 120, 111))).isTrue();
    assertThat(loose.contradicts(new Figures(1, 89, 80))).isTrue();
    assertThat(loose.contradicts(new Figures(1, NO_PLAN, NO_PLAN))).isTrue();
    assertThat(loose.contradicts(new Figures(1, 90, 90))).isFalse();
    assertThat(loose.contradicts(new Figures(1, NO_PLAN, 0))).isFalse();
  }

  private static Figures exact(Problem problem) {
    SolveOptions options =
        SolveOptions.defaults().withAlgorithm(Algorithm.EXACT).withGap(0).withTimeLimit(AMPLE);
    try {
      Result result = new Planner(new OrToolsBackend()).solve(problem, options);
      return new Figures(0, result.cost().total(), result.lowerBound());
    } catch (InfeasibleProblemException impossible) {
      return new Figures(0, NO_PLAN, NO_PLAN);
    }
  }

  private static void assertOptimum(Figures found, double optimum, Problem problem, int seed) {
    double slack = optimum == NO_PLAN ? 0 : 2 * Figures.TOLERANCE * (1 + optimum);
    assertThat(new double[] {found.cost(), found.bound()})
        .as("cost and bound of %s, seed %d", problem, seed)
        .containsExactly(new double[] {optimum, optimum}, within(slack));
  }

  private static Problem end(RandomProblems problems, Uncertainty kind, int failures) {
    return switch (kind) {
      case NONE -> problems.certain();
      case SCENARIOS -> problems.scenarios(2);
      case PERIODS -> problems.periods(3);
      case FAILURES -> problems.failures(failures);
    };
  }
}
