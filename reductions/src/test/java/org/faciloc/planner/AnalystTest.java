package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Client;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class AnalystTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Analyst ANALYST = new Analyst(new Planner(new CommonsMathBackend()));
  private static final SolveOptions DEFAULTS = SolveOptions.defaults().withThreads(1);

  /** All demand is in one of two towns, 10 apart; a site costs 30 now and 45 later. */
  private static final Problem TWO_TOWNS =
      Problem.builder()
          .sites(List.of(Site.of("w", 30).at(0, 0), Site.of("e", 30).at(10, 0)))
          .clients(List.of(Client.of("a", 1).at(0, 0), Client.of("b", 1).at(10, 0)))
          .scenario(Scenario.of("west", 0.5, Map.of("a", 10)).withInflation(1.5))
          .scenario(Scenario.of("east", 0.5, Map.of("b", 10)).withInflation(1.5))
          .build();

  @Test
  void aComparisonWorkedByHand() {
    ScenarioComparison comparison = ANALYST.compareScenarios(TWO_TOWNS, DEFAULTS);
    assertTight(comparison.stochastic(), 45); // Wait, then buy one.
    assertTight(comparison.meanValue(), 60); // The mean has demand in both towns.
    assertTight(comparison.waitAndSee(), 30);
    assertTight(comparison.vss(), 15);
    assertTight(comparison.evpi(), 15);
    assertThat(comparison.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aMeanThatTheRulesForbidHasNoFiniteCost() {
    Problem problem = TWO_TOWNS.toBuilder().maxSites(1).maxDistance(1).build();
    ScenarioComparison comparison = ANALYST.compareScenarios(problem, DEFAULTS);
    assertThat(comparison.meanValuePlan()).isEmpty();
    assertThat(comparison.vss()).isEqualTo(new Interval(NEVER, NEVER));
    assertTight(comparison.evpi(), 15);
  }

  @Test
  void scenarioIntervalsHoldTheTruthHoweverEarlyTheSolvesStop() {
    int checked = 0;
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = random(seed).scenarios(3);
      double optimum = BruteForce.optimum(problem);
      if (optimum == NEVER) {
        continue;
      }
      double foresight = foresight(problem);
      double meanValue = meanValue(problem, DEFAULTS.withAlgorithm(Algorithm.EXACT));
      for (SolveOptions options : efforts(seed)) {
        try {
          ScenarioComparison comparison = ANALYST.compareScenarios(problem, options);
          assertHolds(comparison.stochastic(), optimum, seed);
          assertHolds(comparison.waitAndSee(), foresight, seed);
          assertHolds(comparison.evpi(), optimum - foresight, seed);
          if (!RandomProblems.anyFeatures(seed).contains(Feature.FREE_SITES)) {
            assertHolds(comparison.vss(), meanValue - optimum, seed); // Free sites tie.
          }
          checked++;
        } catch (NoPlanFoundException e) {
          assertThat(options.hasTimeLimit()).isTrue();
        }
      }
    }
    assertThat(checked).isGreaterThan(120);
  }

  @Test
  void regretHoldsTheTruthInEveryModel() {
    int checked = 0;
    for (int seed = 0; seed < 80; seed++) {
      Problem problem =
          switch (seed % 4) {
            case 0 -> random(seed).certain();
            case 1 -> random(seed).scenarios(2);
            case 2 -> random(seed).periods(2);
            default -> random(seed).failures(1);
          };
      FirstStage given = FirstStage.ofSites(List.of("s1", "s2"));
      double kept = BruteForce.optimum(Network.of(problem, given));
      if (kept == NEVER || (problem.failures() > 0 && problem.hasCapacities())) {
        continue;
      }
      for (SolveOptions options : efforts(seed)) {
        Evaluation evaluation = ANALYST.evaluate(problem, given, options);
        assertHolds(evaluation.regret(), kept - BruteForce.optimum(problem), seed);
        assertThat(evaluation.best().cost().total())
            .isLessThanOrEqualTo(evaluation.given().cost().total() + 1e-7);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(60);
  }

  @Test
  void theFrontierHasTheOptimumOfEveryLevel() {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = RandomProblems.of(seed, 6, 8, Feature.EXISTING).failures(2);
      Frontier frontier = ANALYST.frontier(problem, DEFAULTS);
      assertThat(frontier.points()).map(Frontier.Point::failures).containsExactly(0, 1, 2);
      for (Frontier.Point point : frontier.points()) {
        double optimum = BruteForce.optimum(problem.toBuilder().failures(point.failures()).build());
        assertThat(point.result().cost().total()).isCloseTo(optimum, within(1e-6));
        assertThat(point.result().lowerBound()).isLessThanOrEqualTo(optimum + 1e-6);
        assertThat(point.normalCost()).isLessThanOrEqualTo(optimum + 1e-6);
        Network kept = Network.of(problem, FirstStage.of(point.result().plan()));
        assertThat(point.underAllFailures().map(worst -> worst.cost().total()).orElse(NEVER))
            .isCloseTo(BruteForce.optimum(kept), within(1e-6));
      }
    }
  }

  @Test
  void aStoppedFrontierNeverPaysMoreForFewerFailures() {
    Problem problem = RandomProblems.of(1, 20, 40).failures(2);
    for (int polls = 1; polls < 1000; polls *= 3) {
      Frontier frontier =
          ANALYST.frontier(problem, new Stop(Status.INTERRUPTED, polls).applyTo(DEFAULTS));
      assertThat(frontier.points().stream().map(point -> point.result().cost().total()))
          .as("after %d polls", polls)
          .isSorted();
    }
  }

  @Test
  void oneTimeLimitCoversAllTheSolves() {
    Problem problem = RandomProblems.of(1, 15, 60, Feature.CAPACITIES).scenarios(30);
    AtomicLong now = new AtomicLong();
    SolveOptions options =
        DEFAULTS.withGap(0).withTimeLimit(Duration.ofNanos(3000)).withClock(now::incrementAndGet);
    assertThat(ANALYST.compareScenarios(problem, options).status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(now.get()).isLessThan(3300);
  }

  @Test
  void cancellingGivesWhatIsKnown() {
    ScenarioComparison comparison =
        ANALYST.compareScenarios(TWO_TOWNS, DEFAULTS.withCancellation(() -> true));
    assertThat(comparison.status()).isEqualTo(Status.INTERRUPTED);
    assertHolds(comparison.vss(), 15, 0);
    assertHolds(comparison.evpi(), 15, 0);
  }

  @Test
  void threadsDoNotChangeAComparison() {
    Problem problem = RandomProblems.of(2, 10, 30).scenarios(12);
    assertThat(ANALYST.compareScenarios(problem, DEFAULTS.withThreads(4)).evpi())
        .isEqualTo(ANALYST.compareScenarios(problem, DEFAULTS).evpi());
  }

  @Test
  void aComparisonNeedsItsKindOfUncertainty() {
    assertThatThrownBy(() -> ANALYST.frontier(TWO_TOWNS, DEFAULTS))
        .isInstanceOf(InvalidProblemException.class);
    assertThatThrownBy(() -> ANALYST.compareScenarios(random(1).certain(), DEFAULTS))
        .isInstanceOf(InvalidProblemException.class);
  }

  private static RandomProblems random(int seed) {
    return RandomProblems.of(seed, 4, 4, RandomProblems.anyFeatures(seed));
  }

  /** In full, to a loose gap, and cut off after a few readings of the clock. */
  private static List<SolveOptions> efforts(int seed) {
    AtomicLong now = new AtomicLong();
    return List.of(
        DEFAULTS,
        DEFAULTS.withGap(0.6),
        DEFAULTS.withTimeLimit(Duration.ofNanos(3L * seed)).withClock(now::incrementAndGet));
  }

  private static double foresight(Problem problem) {
    return problem.scenarios().stream()
        .mapToDouble(
            scenario -> {
              List<Scenario> alone = List.of(scenario.withProbability(1));
              return scenario.probability()
                  * BruteForce.optimum(problem.toBuilder().scenarios(alone).build());
            })
        .sum();
  }

  private static double meanValue(Problem problem, SolveOptions exact) {
    Network network = Network.of(problem);
    List<Client> clients = new ArrayList<>();
    for (Client client : problem.clients()) {
      int j = clients.size();
      IntStream stages = IntStream.range(0, network.stages);
      clients.add(
          client.withDemand(
              stages.mapToDouble(t -> network.weight[t] * network.demand[t][j]).sum()));
    }
    Problem mean = problem.toBuilder().scenarios(List.of()).clients(clients).build();
    if (BruteForce.optimum(mean) == NEVER) {
      return NEVER;
    }
    FirstStage first =
        FirstStage.of(new Planner(new CommonsMathBackend()).solve(mean, exact).plan());
    return BruteForce.optimum(Network.of(problem, first));
  }

  private static void assertHolds(Interval interval, double truth, int seed) {
    assertThat(truth).as("seed %d", seed).isBetween(interval.low() - 1e-6, interval.high() + 1e-6);
  }

  private static void assertTight(Interval interval, double truth) {
    Stream.of(interval.low(), interval.high())
        .forEach(end -> assertThat(end).isCloseTo(truth, within(1e-4)));
  }
}
