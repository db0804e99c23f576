package org.faciloc.internal.staged.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.MixedProblems;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class StagedSolverTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final SolveOptions AUTO =
      SolveOptions.defaults().withThreads(1).withClock(() -> 0);
  private static final SolveOptions EXACT = AUTO.withAlgorithm(Algorithm.EXACT);

  /** Solves, and holds the solver's own cost to the independent costing. */
  private static Bounds solve(Network network, SolveOptions options) {
    try (Run run = new Run(options)) {
      Bounds bounds = new Bounds(run);
      StagedSolver.solve(network, run, bounds);
      bounds
          .plan()
          .ifPresent(
              plan ->
                  assertThat(Costing.of(network, plan).total())
                      .isCloseTo(bounds.cost(), within(1e-9 * bounds.cost() + 1e-9)));
      return bounds;
    }
  }

  private static void assertProvesOptimum(Network network, Object label) {
    double optimum = BruteForce.optimum(network);
    Bounds bounds = solve(network, EXACT);
    if (optimum == NEVER) {
      assertThat(bounds.plan()).as("plan of %s", label).isEmpty();
      assertThat(bounds.bound()).as("bound of %s", label).isInfinite();
    } else {
      assertThat(bounds.cost())
          .as("cost of %s", label)
          .isCloseTo(optimum, within(1e-7 * optimum + 1e-9));
      assertThat(bounds.bound())
          .as("bound of %s", label)
          .isBetween(optimum * (1 - 1e-7), optimum * (1 + 1e-11) + 1e-9);
    }
  }

  private static boolean hasRoomForFixedSites(Network network) {
    return IntStream.range(0, network.sites).filter(i -> network.mustOpen[i]).count()
        <= network.limits.most;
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
  void exactProvesTheOptimumOrThatThereIsNoPlanUnderAnyMixOfLimits() {
    List<Uncertainty> kinds = List.of(Uncertainty.NONE, Uncertainty.SCENARIOS, Uncertainty.PERIODS);
    FirstStage given = FirstStage.ofCopies(Map.of("s0", 1, "s2", 2));
    for (int seed = 0; seed < 135; seed++) {
      Problem problem = LimitedProblems.tiny(seed, kinds.get(seed % 3));
      assertProvesOptimum(Network.of(problem), seed);
      assertProvesOptimum(Network.of(problem, given), seed + " given");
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
    Bounds bounds = solve(Network.of(problem), EXACT);
    assertThat(bounds.cost()).isCloseTo(12, within(1e-9));
    assertThat(bounds.plan().orElseThrow().siteOf(1, "b")).contains("far");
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
    Bounds elastic = solve(Network.of(surge.build()), EXACT);
    assertThat(elastic.plan().orElseThrow().open()).isEqualTo(Map.of("kiosk", 1));
    assertThat(elastic.cost()).isCloseTo(20 + 0.002 * 19_999 * 20, within(1e-6));
    Bounds committed = solve(Network.of(surge.copies(CopyMode.COMMITTED).build()), EXACT);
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
        Bounds bounds =
            solve(
                Network.of(problem),
                EXACT.withClock(clock::incrementAndGet).withTimeLimit(Duration.ofNanos(ticks)));
        assertThat(bounds.plan()).as("seed %d, %d ticks", seed, ticks).isPresent();
        assertThat(bounds.bound()).isLessThanOrEqualTo(optimum * (1 + 1e-12));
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
      Bounds alone = solve(network, options);
      Bounds together = solve(network, options.withThreads(4));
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
      Bounds alone = solve(network, AUTO.withGap(0.01));
      Bounds together = solve(network, AUTO.withGap(0.01).withThreads(3));
      assertThat(alone.bound()).isBetween(0.99 * alone.cost(), alone.cost());
      assertThat(together.bound()).isEqualTo(alone.bound());
      assertThat(assignments(together, network)).isEqualTo(assignments(alone, network));
    }
  }

  private static int[] assignments(Bounds bounds, Network network) {
    Plan plan = bounds.plan().orElseThrow();
    return IntStream.range(0, network.stages * network.clients)
        .map(q -> plan.siteOf(q / network.clients, q % network.clients))
        .toArray();
  }
}
