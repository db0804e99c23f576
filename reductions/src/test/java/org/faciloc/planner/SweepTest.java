package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.analysis.Parameter;
import org.faciloc.analysis.Sweep;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.LimitedProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SweepTest {
  private static final SolveOptions EXACT =
      SolveOptions.defaults().withAlgorithm(Algorithm.EXACT).withThreads(1);
  private final Planner planner = new Planner(new CommonsMathBackend());
  private final Analyst analyst = new Analyst(planner);

  private static Problem.Builder towns(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder();
    for (int k = 0; k < 7; k++) {
      Location at = new Location.Plane(random.nextInt(100), random.nextInt(100));
      builder
          .site(Site.of("s" + k, random.nextInt(50, 150)).at(at))
          .client(Client.of("c" + k, random.nextInt(1, 6)).at(at));
    }
    return builder;
  }

  private void matchesBruteForce(
      Problem problem, Parameter parameter, List<? extends Number> values) {
    double[] optima =
        values.stream()
            .mapToDouble(value -> BruteForce.optimum(parameter.set(problem, value.doubleValue())))
            .toArray();
    if (Arrays.stream(optima).allMatch(Double::isInfinite)) {
      assertThatThrownBy(() -> analyst.sweep(problem, parameter, values, EXACT))
          .isInstanceOf(InfeasibleProblemException.class);
      return;
    }
    Sweep sweep = analyst.sweep(problem, parameter, values, EXACT);
    for (int k = 0; k < optima.length; k++) {
      Sweep.Point point = sweep.points().get(k);
      assertThat(point.isInfeasible()).isEqualTo(Double.isInfinite(optima[k]));
      if (!point.isInfeasible()) {
        Result result = point.result().orElseThrow();
        assertThat(result.cost().total())
            .isCloseTo(optima[k], within(1e-6 * (1 + optima[k])))
            .isEqualTo(planner.cost(result.plan()).total());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Uncertainty.class,
      names = {"NONE", "SCENARIOS", "PERIODS"})
  void isExactUnderMixedRules(Uncertainty kind) {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = LimitedProblems.tiny(seed, kind);
      matchesBruteForce(problem, Parameter.MAX_SITES, List.of(0, 1, 2, 3, 4));
      double price = problem.sites().get(0).openingCost() + 1;
      matchesBruteForce(problem, Parameter.BUDGET, List.of(0, price, 2 * price, 6 * price));
    }
  }

  @ParameterizedTest
  @CsvSource({"MAX_SITES,1", "BUDGET,100", "MAX_DISTANCE,18", "FAILURES,1"})
  void agreesWithSeparateSolvesForEveryObjective(Parameter parameter, double step) {
    for (Objective objective : Objective.values()) {
      for (int seed = 0; seed < 2; seed++) {
        Problem problem =
            towns(seed)
                .objective(objective)
                .maxSites(5)
                .maxDistance(objective == Objective.COVERAGE ? 30 : 75)
                .failures(seed % 2)
                .build();
        for (Sweep.Point point :
            analyst
                .sweep(problem, parameter, List.of(0, step, 2 * step, 3 * step, 5 * step), EXACT)
                .points()) {
          Problem own = parameter.set(problem, point.value());
          if (point.isInfeasible()) {
            assertThatThrownBy(() -> planner.solve(own, EXACT))
                .isInstanceOf(InfeasibleProblemException.class);
          } else {
            double optimum = planner.solve(own, EXACT).cost().total();
            assertThat(point.result().orElseThrow().cost().total())
                .isCloseTo(optimum, within(1e-3));
            assertThat(point.lowerBound()).isCloseTo(optimum, within(1e-3));
          }
        }
      }
    }
  }

  @Test
  void isExactForEachWeightOfRisk() {
    for (int seed = 0; seed < 4; seed++) {
      matchesBruteForce(
          LimitedProblems.tiny(seed, Uncertainty.SCENARIOS).toBuilder()
              .risk(new Risk(1, 0.7))
              .build(),
          Parameter.RISK_WEIGHT,
          List.of(0, 0.3, 0.6, 1));
    }
  }

  @Test
  void placesSitesAnywhereAndProvesNothing() {
    Sweep sweep =
        analyst.sweep(
            towns(1).sites(List.of()).anywhere(Site.of("any", 0)).build(),
            Parameter.MAX_SITES,
            List.of(0, 1, 2, 7),
            SolveOptions.defaults());
    assertThat(sweep.points()).noneMatch(Sweep.Point::isInfeasible);
    assertThat(sweep.planned())
        .extracting(point -> point.result().orElseThrow().plan().problem().newSites().size())
        .containsExactly(1, 2, 7);
    assertThat(sweep.status()).isEqualTo(Status.FINISHED);
  }

  @Test
  void aStoppedSweepGivesTheMostLenientPlanToEveryValueThatAllowsIt() {
    Problem problem = towns(1).build();
    SolveOptions stopped = SolveOptions.defaults().withCancellation(() -> true);

    Sweep sweep = analyst.sweep(problem, Parameter.BUDGET, List.of(1e7, 1e8, 1e9), stopped);

    assertThat(sweep.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(sweep.planned()).hasSize(3);
  }

  @Test
  void keepsEveryRowWhenTimeIsUp() {
    Sweep sweep =
        analyst.sweep(
            towns(2).build(),
            Parameter.MAX_SITES,
            List.of(3, 1, 7, 1),
            SolveOptions.defaults().withTimeLimit(Duration.ZERO));
    assertThat(sweep.points()).extracting(Sweep.Point::value).containsExactly(1.0, 3.0, 7.0);
    assertThat(sweep.points()).noneMatch(Sweep.Point::isInfeasible);
    assertThat(sweep.status()).isEqualTo(Status.TIME_LIMIT);
  }
}
