package org.faciloc.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.faciloc.internal.costing.Costing;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.MixedProblems;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class MarketSolverTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final SolveOptions AUTO =
      SolveOptions.defaults().withThreads(1).withClock(() -> 0);
  private static final SolveOptions EXACT = AUTO.withAlgorithm(Algorithm.EXACT);

  /** Solves, and holds the solver's own cost to the independent costing. */
  private static Score solve(Network network, SolveOptions options) {
    try (Run run = new Run(options)) {
      Score score = new Score(run);
      MarketSolver.solve(network, run, score);
      score
          .plan()
          .ifPresent(
              plan ->
                  assertThat(Costing.of(network, plan).total())
                      .isCloseTo(score.cost(), within(1e-9 * score.cost() + 1e-9)));
      return score;
    }
  }

  private static void assertProvesOptimum(Network network, Object label) {
    double optimum = BruteForce.optimum(network);
    Score score = solve(network, EXACT);
    if (optimum == NEVER) {
      assertThat(score.plan()).as("plan of %s", label).isEmpty();
      assertThat(score.bound()).as("bound of %s", label).isInfinite();
    } else {
      assertThat(score.cost())
          .as("cost of %s", label)
          .isCloseTo(optimum, within(1e-7 * optimum + 1e-9));
      assertThat(score.bound())
          .as("bound of %s", label)
          .isBetween(optimum * (1 - 1e-7), optimum * (1 + 1e-12) + 1e-9);
    }
  }

  private static boolean hasRoomForFixedSites(Network network) {
    return IntStream.range(0, network.sites).filter(i -> network.mustOpen[i]).count()
        <= network.maxSites;
  }

  @Test
  void exactProvesTheOptimumOrThatThereIsNoPlanUnderAnyMixOfRules() {
    for (int seed = 0; seed < 900; seed++) {
      Network network = Network.of(MixedProblems.tiny(seed));
      if (hasRoomForFixedSites(network)) {
        assertProvesOptimum(network, seed);
      }
    }
  }

  @Test
  void exactProvesTheOptimumWhereTheRelaxationLeavesAGap() {
    for (int seed = 0; seed < 12; seed++) {
      Set<Feature> features =
          seed % 2 == 0
              ? Set.of(Feature.NOT_METRIC)
              : Set.of(Feature.NOT_METRIC, Feature.MAX_SITES);
      assertProvesOptimum(Network.of(RandomProblems.of(seed, 10, 60, features).certain()), seed);
    }
  }

  @Test
  void aGivenFirstStageIsKeptAndTheRestIsOptimal() {
    List<FirstStage> given =
        List.of(FirstStage.ofSites(List.of("s1")), FirstStage.ofCopies(Map.of("s0", 1, "s2", 2)));
    for (int seed = 0; seed < 240; seed++) {
      Network network = Network.of(MixedProblems.tiny(seed), given.get(seed % 2));
      if (hasRoomForFixedSites(network)) {
        assertProvesOptimum(network, seed);
      }
    }
  }

  @Test
  void generalPeriodCostsAreSolvedExactly() {
    for (int seed = 0; seed < 60; seed++) {
      double[] rates = new SplittableRandom(seed).doubles(4 * 7 * 3 * 3, 0, 60).toArray();
      Set<Feature> rules = seed % 2 == 0 ? Set.of() : Set.of(Feature.MAX_SITES, Feature.PENALTIES);
      Problem problem =
          RandomProblems.of(seed, 4, 7, rules).periods(3).toBuilder()
              .periodCosts(
                  (i, j, s, t) -> {
                    double rate = rates[((i * 7 + j) * 3 + s) * 3 + t];
                    return rate > 52 ? NEVER : rate;
                  })
              .build();
      assertProvesOptimum(Network.of(problem), seed);
    }
  }

  @Test
  void aScenarioThatNeverHappensIsStillServed() {
    Problem problem =
        Problem.builder()
            .site(Site.of("near", 10).at(0, 0))
            .site(Site.of("far", 10).at(100, 0))
            .client(Client.of("a", 1).at(1, 0))
            .client(Client.of("b", 1).at(99, 0))
            .scenario(Scenario.of("sure", 1, Map.of("a", 2)).withInflation(3))
            .scenario(Scenario.of("never", 0, Map.of("b", 5)).withInflation(3))
            .maxDistance(10)
            .build();
    Score score = solve(Network.of(problem), EXACT);
    assertThat(score.cost()).isCloseTo(12, within(1e-9));
    assertThat(score.plan().orElseThrow().siteOf(1, "b")).contains("far");
  }

  @Test
  void committedCopiesChangeWhatIsWorthOpening() {
    Problem.Builder surge =
        Problem.builder()
            .site(Site.of("kiosk", 20).withCapacity(2).at(0, 0))
            .site(Site.of("hall", 900).withCapacity(50_000).at(0, 0))
            .client(Client.of("town", 1).at(0, 0))
            .scenario(Scenario.of("calm", 0.998, Map.of("town", 2)).withInflation(800))
            .scenario(Scenario.of("surge", 0.002, Map.of("town", 40_000)).withInflation(800));
    Score elastic = solve(Network.of(surge.build()), EXACT);
    assertThat(elastic.plan().orElseThrow().open()).isEqualTo(Map.of("kiosk", 1));
    assertThat(elastic.cost()).isCloseTo(20 + 0.002 * 19_999 * 20, within(1e-6));
    Score committed = solve(Network.of(surge.copies(CopyMode.COMMITTED).build()), EXACT);
    assertThat(committed.plan().orElseThrow().open()).isEqualTo(Map.of("hall", 1));
    assertThat(committed.bound()).isCloseTo(900, within(1e-3));
  }

  @Test
  void aDeadlineAtAnyMomentLeavesAFeasiblePlanAndAValidBound() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = MixedProblems.tiny(seed);
      if (problem.maxSites().isPresent() || BruteForce.optimum(problem) == NEVER) {
        continue;
      }
      double optimum = BruteForce.optimum(problem);
      for (long ticks = 0; ticks < 3000; ticks = 2 * ticks + 1) {
        AtomicLong clock = new AtomicLong();
        Score score =
            solve(
                Network.of(problem),
                EXACT.withClock(clock::incrementAndGet).withTimeLimit(Duration.ofNanos(ticks)));
        assertThat(score.plan()).as("seed %d, %d ticks", seed, ticks).isPresent();
        assertThat(score.bound()).isLessThanOrEqualTo(optimum * (1 + 1e-12));
      }
    }
  }

  @Test
  void aSeedGivesOnePlanOnAnyNumberOfThreads() {
    List<Set<Feature>> kinds =
        List.of(Set.of(Feature.NOT_METRIC), Set.of(Feature.CAPACITIES, Feature.UNIT_COSTS));
    for (int seed = 0; seed < 6; seed++) {
      Network network = Network.of(MixedProblems.of(seed, 14, 36, kinds.get(seed / 3)));
      SolveOptions options = AUTO.withSeed(seed).withGap(0.01);
      Score alone = solve(network, options);
      Score together = solve(network, options.withThreads(4));
      assertThat(together.bound()).isEqualTo(alone.bound());
      assertThat(assignments(together, network)).isEqualTo(assignments(alone, network));
    }
  }

  @Test
  void largeProblemsReachTheGapOnManyThreadsAsOnOne() {
    for (Problem problem :
        List.of(
            RandomProblems.of(3, 150, 9000).certain(),
            RandomProblems.of(4, 120, 1500, Feature.UNIT_COSTS).scenarios(8))) {
      Network network = Network.of(problem);
      Score alone = solve(network, AUTO.withGap(0.01));
      Score together = solve(network, AUTO.withGap(0.01).withThreads(3));
      assertThat(alone.bound()).isBetween(0.99 * alone.cost(), alone.cost());
      assertThat(together.bound()).isEqualTo(alone.bound());
      assertThat(assignments(together, network)).isEqualTo(assignments(alone, network));
    }
  }

  private static int[] assignments(Score score, Network network) {
    Plan plan = score.plan().orElseThrow();
    return IntStream.range(0, network.stages * network.clients)
        .map(q -> plan.siteOf(q / network.clients, q % network.clients))
        .toArray();
  }
}
