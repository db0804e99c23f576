package org.faciloc.internal.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomLimits;
import org.faciloc.testing.RandomLimits.Limit;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustSolverTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final SolveOptions AUTO =
      SolveOptions.defaults().withThreads(1).withClock(() -> 0);
  private static final SolveOptions EXACT = AUTO.withAlgorithm(Algorithm.EXACT).withGap(0);

  @Test
  void exactProvesTheOptimumWithoutCapacities() {
    int impossible = 0;
    for (int seed = 0; seed < 200; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.remove(Feature.CAPACITIES);
      Network network = Network.of(RandomProblems.of(seed, 8, 12, features).failures(1 + seed % 4));
      double optimum = BruteForce.optimum(network);
      Bounds bounds = checked(network, EXACT, optimum, seed);
      assertThat(bounds.isProved()).as("seed %d", seed).isTrue();
      assertThat(bounds.cost()).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-7));
      impossible += optimum == NEVER ? 1 : 0;
    }
    assertThat(impossible).isBetween(10, 120);
  }

  @Test
  void autoFindsTheBestRankingsOfSmallProblems() {
    for (int seed = 0; seed < 20; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.add(Feature.CAPACITIES);
      Network network = Network.of(RandomProblems.of(seed, 4, 4, features).failures(1 + seed % 2));
      Bounds bounds = checked(network, AUTO, BruteForce.optimum(network), seed);
      assertThat(bounds.cost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(1.002 * BruteForce.rankedOptimum(network));
    }
  }

  @ParameterizedTest
  @EnumSource(Reassignment.class)
  void exactProvesTheOptimumOrThatThereIsNoneUnderAnyLimits(Reassignment mode) {
    int impossible = 0;

    for (int seed = 0; seed < 80; seed++) {
      Set<Limit> limits = RandomLimits.anyLimits(seed);
      limits.removeAll(Set.of(Limit.MIN_LOAD, Limit.SERVICE_LEVEL));
      Problem problem = LimitedProblems.tiny(seed, Uncertainty.FAILURES, limits);
      if (mode == Reassignment.RANKED && problem.hasCapacities() && problem.failures() > 1) {
        // Brute force takes seconds over such rankings.
        problem =
            problem.toBuilder()
                .clients(problem.clients().subList(0, 2))
                .distances(firstTwo(problem))
                .build();
      }
      Network network = Network.of(problem.toBuilder().reassignment(mode).build());
      double free = BruteForce.optimum(network);
      double optimum =
          mode == Reassignment.FREE || !network.capacitated
              ? free
              : BruteForce.rankedOptimum(network);
      Bounds bounds = checked(network, EXACT, optimum, seed);
      if (optimum < NEVER) {
        assertThat(bounds.cost()).as("seed %d", seed).isCloseTo(optimum, within(2e-7 * optimum));
        assertThat(bounds.bound()).as("seed %d", seed).isCloseTo(free, within(2e-7 * free));
        assertThat(bounds.areRankingsProved()).as("seed %d", seed).isEqualTo(!bounds.isProved());
      }
      impossible += optimum == NEVER ? 1 : 0;
    }
    assertThat(impossible).isGreaterThan(5);
  }

  @Test
  void keepsToAGivenFirstStage() {
    for (int seed = 0; seed < 80; seed++) {
      Problem problem =
          RandomProblems.of(seed, 5, 5, RandomProblems.anyFeatures(seed)).failures(1 + seed % 2);
      SplittableRandom random = new SplittableRandom(seed);
      Map<String, Integer> copies = new HashMap<>();
      problem.sites().stream()
          .filter(site -> random.nextInt(4) > 0)
          .forEach(site -> copies.put(site.id(), 1 + random.nextInt(3)));
      FirstStage given =
          seed % 3 == 0 ? FirstStage.ofSites(copies.keySet()) : FirstStage.ofCopies(copies);
      Network network = Network.of(problem, given);
      Bounds bounds = checked(network, AUTO, BruteForce.optimum(network), seed);
      assertThat(bounds.isProved() || network.capacitated).as("seed %d", seed).isTrue();
      for (int i = 0; i < network.sites && bounds.cost() < NEVER; i++) {
        int bought = bounds.plan().orElseThrow().copies(i);
        assertThat(bought > 0).isEqualTo(network.mustOpen[i]);
        assertThat(bought).isGreaterThanOrEqualTo(network.givenCopies[i]);
      }
    }
  }

  /** Each client may use three neighbouring sites of a ring, and needs two of them. */
  @ParameterizedTest
  @ValueSource(ints = {10, 20, 31})
  void findsTheFewestSitesThatCoverAndProvesThatFewerCannot(int size) {
    double[][] distances = new double[size][size];
    Problem.Builder ring = Problem.builder().failures(1);
    for (int i = 0; i < size; i++) {
      ring.site(Site.of("s" + i, 10 + i)).client(Client.of("c" + i, 1));
      for (int j = 0; j < size; j++) {
        distances[i][j] = Math.floorMod(i - j, size) < 3 ? 1 : NEVER;
      }
    }
    ring.distances(DistanceMatrix.of(distances));
    int fewest = (2 * size + 2) / 3;
    Bounds enough = solve(Network.of(ring.maxSites(fewest).build()), AUTO);
    Bounds tooFew = solve(Network.of(ring.maxSites(fewest - 1).build()), AUTO);
    assertThat(enough.plan().orElseThrow().open()).hasSize(fewest);
    assertThat(tooFew.bound()).isEqualTo(NEVER);
  }

  @Test
  void withoutDemandOnlyExistingSitesAreOpen() {
    Problem problem =
        Problem.builder()
            .site(Site.of("old", 5).at(0, 0).withExisting(true).withCapacity(1))
            .site(Site.of("new", 5).at(1, 0))
            .client(Client.of("c", 0).at(1, 1))
            .failures(1)
            .build();
    assertThat(checked(Network.of(problem), EXACT, 0, 0).plan().orElseThrow().open())
        .containsOnlyKeys("old");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threadsDoNotMatter(boolean capacities) {
    Set<Feature> features = capacities ? Set.of(Feature.CAPACITIES) : Set.of(Feature.UNIT_COSTS);
    Network network =
        Network.of(
            RandomProblems.of(3, capacities ? 6 : 20, capacities ? 8 : 25, features).failures(2));
    Bounds one = solve(network, AUTO);
    Bounds many = solve(network, AUTO.withThreads(4));
    assertThat(many.bound()).isEqualTo(one.bound());
    assertThat(described(many.plan().orElseThrow())).isEqualTo(described(one.plan().orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 30, 300, 3000})
  void stopsSoonAfterTheDeadlineWithAPlan(int ticks) {
    for (int seed = 0; seed < 4; seed++) {
      Set<Feature> features =
          Set.of(
              seed % 2 == 0 ? Feature.CAPACITIES : Feature.EXISTING,
              seed < 2 ? Feature.COMMITTED : Feature.PENALTIES);
      Network network = Network.of(RandomProblems.of(seed, 40, 100, features).failures(2));
      AtomicLong clock = new AtomicLong();
      SolveOptions options =
          EXACT.withClock(clock::incrementAndGet).withTimeLimit(Duration.ofNanos(ticks));
      Bounds bounds = solve(network, options);
      assertThat(clock.get()).isLessThan(ticks + 20L);
      assertThat(Costing.of(bounds.plan().orElseThrow()).total())
          .isCloseTo(bounds.cost(), within(1e-9 * bounds.cost()));
    }
  }

  @Test
  void aBoundIsValidWheneverTheRunIsCutShort() {
    for (int seed = 0; seed < 20; seed++) {
      Network network =
          Network.of(RandomProblems.of(seed, 9, 20, Feature.NOT_METRIC).failures(1 + seed % 2));
      double optimum = BruteForce.optimum(network);
      for (int ticks = 1; ticks < 5000; ticks *= 3) {
        SolveOptions options = EXACT.withClock(new AtomicLong()::incrementAndGet);
        checked(network, options.withTimeLimit(Duration.ofNanos(ticks)), optimum, seed);
      }
    }
  }

  @Test
  void aPlanTooHardToCostInTimeIsNotHandedOver() {
    Problem problem = RandomProblems.of(1, 60, 500, Feature.NOT_METRIC).failures(12);
    List<String> all = problem.sites().stream().map(Site::id).toList();
    Network network = Network.of(problem, FirstStage.ofSites(all));

    Bounds bounds = solve(network, AUTO.withTimeLimit(Duration.ofMillis(1)));

    Plan plan = bounds.plan().orElseThrow();
    int[][] rankings = IntStream.range(0, 500).mapToObj(plan::ranking).toArray(int[][]::new);
    assertThat(new RankedService(network, rankings, () -> true).dearest(new int[60]).cost())
        .isFinite();
    assertThat(bounds.bound()).isPositive().isLessThan(bounds.cost());
  }

  @Test
  void exactEndsOnACostingThatIsTooSlowOnlyBySayingThatTimeIsUp() {
    Problem problem = RandomProblems.of(1, 60, 500, Feature.NOT_METRIC).failures(12);
    List<String> all = problem.sites().stream().map(Site::id).toList();
    Network network = Network.of(problem, FirstStage.ofSites(all));

    try (Run run = new Run(EXACT.withTimeLimit(Duration.ofMillis(1)))) {
      Bounds bounds = new Bounds(run);
      RobustSolver.solve(network, run, bounds);
      assertThat(bounds.isProved()).isFalse();
      assertThat(run.timedOut()).isTrue();
    }
  }

  @Test
  void exactIsNeverWorseThanAuto() {
    Network network = Network.of(RandomProblems.of(5, 5, 6, Feature.CAPACITIES).failures(1));
    Bounds auto = solve(network, AUTO);
    Bounds exact = solve(network, EXACT);
    assertThat(exact.cost()).isLessThanOrEqualTo(auto.cost());
    assertThat(exact.bound()).isGreaterThanOrEqualTo(auto.bound());
  }

  private static Bounds checked(Network network, SolveOptions options, double optimum, int seed) {
    Bounds bounds = solve(network, options);
    if (optimum == NEVER) {
      assertThat(bounds.bound()).as("seed %d", seed).isEqualTo(NEVER);
      return bounds;
    }
    double slack = 1e-9 * optimum + 1e-12;
    double cost = Costing.of(network, bounds.plan().orElseThrow()).total();
    assertThat(bounds.cost()).as("seed %d", seed).isCloseTo(cost, within(slack));
    assertThat(optimum).as("seed %d", seed).isBetween(bounds.bound() - slack, cost + slack);
    return bounds;
  }

  private static DistanceMatrix firstTwo(Problem problem) {
    double[][] rows = new double[problem.sites().size()][];
    Arrays.setAll(
        rows,
        i -> new double[] {problem.distances().between(i, 0), problem.distances().between(i, 1)});
    return DistanceMatrix.of(rows);
  }

  private static Bounds solve(Network network, SolveOptions options) {
    try (Run run = new Run(options)) {
      Bounds bounds = new Bounds(run);
      RobustSolver.solve(network, run, bounds);
      return bounds;
    }
  }

  private static List<Object> described(Plan plan) {
    List<Object> parts = new ArrayList<>(List.of(plan.open()));
    IntStream.range(0, plan.problem().clients().size())
        .forEach(j -> parts.add(plan.ranking("c" + j)));
    return parts;
  }
}
