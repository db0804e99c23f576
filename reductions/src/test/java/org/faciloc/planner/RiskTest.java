package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomRisks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Outages and risk aversion, mixed at random with every limit. */
class RiskTest {
  private static final int SEEDS = 120;
  private static final double SLACK = 1 + 1e-6;
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final SolveOptions EXACT =
      SolveOptions.defaults()
          .withThreads(1)
          .withClock(() -> 0)
          .withAlgorithm(Algorithm.EXACT)
          .withGap(0);

  private static Problem tiny(long seed) {
    return seed % 2 == 0
        ? LimitedProblems.tiny(seed, Uncertainty.SCENARIOS)
        : LimitedProblems.tiny(seed, Uncertainty.SCENARIOS, Set.of());
  }

  /** The near site is flooded one time in ten, and the far one costs 50 to open then. */
  private static Problem flood() {
    return Problem.builder()
        .site(Site.of("near", 5).at(1, 0))
        .site(Site.of("far", 10).at(2, 0))
        .client(Client.of("town", 10).at(0, 0))
        .scenario(Scenario.of("calm", 0.9, Map.of("town", 10)).withInflation(5))
        .scenario(
            Scenario.of("flood", 0.1, Map.of("town", 20))
                .withInflation(5)
                .withDown(List.of("near")))
        .build();
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "MIP"})
  void provesTheOptimumOfBruteForce(Algorithm algorithm) {
    List<String> faults = new ArrayList<>();
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomRisks.add(tiny(seed), seed);
      FirstStage given = seed % 5 == 0 ? ExtremeProblems.firstStage(problem, seed) : null;
      double optimum =
          BruteForce.optimum(given == null ? Network.of(problem) : Network.of(problem, given));
      try {
        Result result = PLANNER.run(problem, given, EXACT.withAlgorithm(algorithm), false);
        double cost = result.cost().total();
        if (result.lowerBound() > optimum * SLACK + 1e-9
            || optimum > cost * SLACK + 1e-9
            || cost > result.lowerBound() * SLACK + 1e-9) {
          faults.add(
              "seed %d: bound %s, optimum %s, cost %s"
                  .formatted(seed, result.lowerBound(), optimum, cost));
        }
        solved++;
      } catch (InfeasibleProblemException e) {
        if (Double.isFinite(optimum)) {
          faults.add("seed " + seed + ": " + e.getMessage());
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(solved).isBetween(SEEDS / 2, SEEDS - 1);
  }

  @Test
  void boundsHoldAtExtremeMagnitudes() {
    int solved = 0;
    SoftAssertions soft = new SoftAssertions();
    for (int seed = 0; seed < 300; seed++) {
      Problem plain = ExtremeProblems.of(seed);
      Problem problem = plain.scenarios().isEmpty() ? plain : RandomRisks.add(plain, seed);
      double optimum =
          plain.scenarios().isEmpty() ? Double.POSITIVE_INFINITY : BruteForce.optimum(problem);
      if (Double.isFinite(optimum)) {
        Result result = PLANNER.solve(problem, EXACT);
        soft.assertThat(result.lowerBound())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(optimum * SLACK);
        soft.assertThat(result.cost().total())
            .as("seed %d", seed)
            .isBetween(optimum / SLACK, optimum * SLACK);
        solved++;
      }
    }
    soft.assertAll();
    assertThat(solved).isGreaterThan(20);
  }

  @Test
  void weightZeroIsThePlainModelAndCostNeverFallsAsWeightOrLevelRise() {
    int dearer = 0;
    for (int seed = 0; seed < 24; seed++) {
      Problem problem = RandomRisks.withOutages(tiny(seed), seed);
      double plain = BruteForce.optimum(problem);
      if (Double.isInfinite(plain)) {
        continue;
      }
      assertThat(cost(problem, 0, 0.9)).isCloseTo(plain, within(1e-6 * plain));
      assertThat(cost(problem, 1, 0)).isCloseTo(plain, within(1e-6 * plain));
      double last = plain;
      for (double[] risk : new double[][] {{0.3, 0.4}, {0.8, 0.4}, {0.8, 0.9}, {1, 0.9}, {1, 1}}) {
        double cost = cost(problem, risk[0], risk[1]);
        assertThat(cost * SLACK).isGreaterThanOrEqualTo(last);
        last = cost;
      }
      dearer += last > 1.01 * plain ? 1 : 0;
    }
    assertThat(dearer).isGreaterThan(5);
  }

  private static double cost(Problem problem, double weight, double level) {
    return PLANNER
        .solve(problem.toBuilder().risk(new Risk(weight, level)).build(), EXACT)
        .cost()
        .total();
  }

  @Test
  void aversionBuysTheBackupAhead() {
    Result plain = PLANNER.solve(flood(), EXACT);
    Result averse = PLANNER.solve(flood().toBuilder().risk(new Risk(0.5, 0.8)).build(), EXACT);

    assertThat(plain.plan().open()).containsOnlyKeys("near");
    assertThat(plain.cost().total()).isCloseTo(23, within(1e-9));
    assertThat(plain.guarantee()).isInstanceOf(Guarantee.None.class);
    assertThat(averse.plan().open()).containsOnlyKeys("near", "far");
    assertThat(averse.cost().expected()).isCloseTo(28, within(1e-9));
    assertThat(averse.cost().tail()).isCloseTo(40, within(1e-9));
    assertThat(averse.cost().total()).isCloseTo(34, within(1e-9));
  }

  @Test
  void aComparisonWeighsEveryFigureByTheRisk() {
    ScenarioComparison found =
        new Analyst(PLANNER)
            .compareScenarios(flood().toBuilder().risk(new Risk(0.5, 0.8)).build(), EXACT);

    // With foresight the scenarios cost 15 and 50; with the near site alone, 15 and 95.
    assertThat(found.waitAndSee().high()).isCloseTo(25.5, within(1e-6));
    assertThat(found.stochastic().high()).isCloseTo(34, within(1e-6));
    assertThat(found.meanValue().high()).isCloseTo(39, within(1e-6));
  }

  @Test
  void thePapersAlgorithmRefusesBoth() {
    assertThatThrownBy(
            () ->
                PLANNER.solve(
                    flood().toBuilder().risk(new Risk(1, 1)).build(),
                    EXACT.withAlgorithm(Algorithm.PAPER)))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContainingAll("cannot honour outages", "or risk");
  }

  @Test
  void aPlanMayNotUseASiteThatIsDown() {
    Plan plan = Plan.staged(flood(), new int[] {1, 0}, new int[2][2], new int[2][1]);

    assertThatThrownBy(() -> PLANNER.cost(plan))
        .hasMessageContaining("\"near\" is down in \"flood\"");
  }

  @Test
  void faultsNameTheirPlace() {
    Scenario storm = Scenario.of("storm", 1, Map.of("town", 1));
    Problem.Builder problem = flood().toBuilder();

    assertThatThrownBy(() -> problem.scenarios(List.of(storm.withDown(List.of("nowhere")))).build())
        .hasMessageContainingAll("\"nowhere\"", "\"storm\"");
    assertThatThrownBy(
            () ->
                PLANNER.solve(
                    problem.scenarios(List.of(storm.withDown(List.of("near", "far")))).build()))
        .isInstanceOf(InfeasibleProblemException.class)
        .hasMessageContainingAll("client \"town\"", "scenario \"storm\", with 2 sites down");
    assertThatThrownBy(
            () -> PLANNER.solve(problem.scenarios(List.of()).risk(new Risk(1, 1)).build()))
        .hasMessageContaining("there are no scenarios");
    assertThatThrownBy(() -> new Risk(1.5, 0.5)).hasMessageContaining("weight of the risk");
    assertThatThrownBy(() -> new Risk(0.5, Double.NaN)).hasMessageContaining("level of the risk");
  }
}
