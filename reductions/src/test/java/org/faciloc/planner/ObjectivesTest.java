package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomLimits;
import org.faciloc.testing.RandomLimits.Limit;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Coverage, the fewest sites and the longest trip against brute force. */
class ObjectivesTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int SEEDS = 36;
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final SolveOptions EXACT =
      SolveOptions.defaults().withAlgorithm(Algorithm.EXACT).withThreads(1);

  @ParameterizedTest
  @EnumSource(names = {"COVERAGE", "SITES", "FARTHEST"})
  void findsTheOptimumUnderAnyMixOfLimits(Objective objective) {
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem problem = posed(LimitedProblems.tiny(seed, kind(seed)), objective, seed);
      check(problem, null, seed % 4 == 1 ? Algorithm.MIP : Algorithm.EXACT, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COVERAGE", "SITES", "FARTHEST"})
  void findsTheOptimumWhereOnlyDistancesLimitService(Objective objective) {
    for (long seed = 0; seed < SEEDS; seed++) {
      check(plain(objective, kind(seed), seed), null, Algorithm.AUTO, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COVERAGE", "SITES", "FARTHEST"})
  void scoresAGivenNetwork(Objective objective) {
    for (long seed = 0; seed < SEEDS / 2; seed++) {
      Problem problem =
          seed % 2 == 0
              ? plain(objective, kind(seed), seed)
              : posed(LimitedProblems.tiny(seed, kind(seed)), objective, seed);
      check(problem, ExtremeProblems.firstStage(problem, seed), Algorithm.EXACT, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COVERAGE", "SITES", "FARTHEST"})
  void prefersLessTravelAmongEqualPlans(Objective objective) {
    int solved = 0;
    for (long seed = 0; seed < SEEDS / 2; seed++) {
      Problem problem = plain(objective, Uncertainty.NONE, seed);
      double optimum = optimum(problem, null);
      if (optimum < NEVER) {
        solved++;
        assertThat(travel(PLANNER.solve(problem, EXACT).plan()))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(leastTravel(problem, optimum) * (1 + 1e-3));
      }
    }
    assertThat(solved).isGreaterThan(SEEDS / 6);
  }

  @ParameterizedTest
  @EnumSource(names = {"COVERAGE", "SITES", "FARTHEST"})
  void givesOnePlanOnAnyNumberOfThreads(Objective objective) {
    Problem problem =
        RandomProblems.of(3, 200, 200, Set.of()).certain().toBuilder().objective(objective).build();
    Problem.Builder limited = problem.toBuilder().maxSites(objective == Objective.SITES ? 200 : 8);
    Problem posed =
        (objective == Objective.FARTHEST ? limited : limited.maxDistance(distances(problem)[3000]))
            .build();

    Result alone = PLANNER.solve(posed, EXACT);

    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(PLANNER.solve(posed, EXACT.withThreads(3)).plan()).isEqualTo(alone.plan());
  }

  @ParameterizedTest
  @EnumSource(names = {"COVERAGE", "SITES", "FARTHEST"})
  void returnsAPlanWhenNoTimeIsGiven(Objective objective) {
    Problem problem = line().objective(objective).maxSites(2).maxDistance(6).build();

    Result result = PLANNER.solve(problem, EXACT.withTimeLimit(Duration.ZERO));

    assertThat(optimum(problem, null)).isBetween(result.lowerBound(), result.cost().total() + 1e-6);
  }

  @Test
  void findsTheFewestSitesForAServiceLevel() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem problem =
          RandomProblems.of(seed, 5, 6).certain().toBuilder()
              .objective(Objective.SITES)
              .split(seed % 4 == 0)
              .build();
      Set<Limit> limits =
          Set.of(
              Limit.SERVICE_LEVEL,
              seed % 3 == 0
                  ? Limit.CLOSING_COSTS
                  : seed % 3 == 1 ? Limit.ROUNDED : Limit.MIN_SITES);
      check(
          RandomLimits.add(
              seed % 5 == 0 ? problem.toBuilder().maxSites(2).build() : problem, seed, limits),
          null,
          Algorithm.AUTO,
          seed);
    }
  }

  @Test
  void provesCoverageUnderABudgetWhereSitesAlmostNeverFail() {
    Problem problem =
        line()
            .sites(
                List.of(
                    Site.of("west", 100).at(0, 0).withFailureProbability(1e-6),
                    Site.of("east", 900).at(10, 0).withFailureProbability(1e-6)))
            .objective(Objective.COVERAGE)
            .maxDistance(10)
            .budget(1000)
            .build();

    Result result = PLANNER.solve(problem, EXACT);

    assertThat(result.cost().total()).isBetween(0.999e-11, 1.001e-11);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void saysWhatARequestLacks() {
    assertRefused(line().objective(Objective.COVERAGE).maxDistance(3), "give maxSites");
    assertRefused(line().objective(Objective.COVERAGE).maxSites(1), "give maxDistance");
    assertRefused(line().objective(Objective.SITES), "or serviceLevel");
    assertRefused(line().objective(Objective.FARTHEST), "or a budget");
    assertRefused(
        line().objective(Objective.SITES).period(Period.of("now", Map.of("a", 1))),
        "takes no periods");
    assertThatThrownBy(
            () ->
                PLANNER.solve(
                    line().objective(Objective.FARTHEST).maxSites(1).build(),
                    EXACT.withAlgorithm(Algorithm.PAPER)))
        .hasMessageContaining("use the algorithm auto, exact or mip");
  }

  @Test
  void neverAdvisesAPenaltyThatItWouldIgnore() {
    assertThatThrownBy(
            () -> PLANNER.solve(line().objective(Objective.SITES).maxDistance(0.5).build()))
        .isInstanceOf(InfeasibleProblemException.class)
        .hasMessageContaining("use the objective coverage")
        .hasMessageNotContaining("penalty");
  }

  @Test
  void setsAGivenNetworkBesideTheBestOfItsSize() {
    Problem problem = line().objective(Objective.COVERAGE).maxDistance(2).build();

    Evaluation evaluation =
        new Analyst(PLANNER).evaluate(problem, FirstStage.ofSites(List.of("west")), EXACT);

    assertThat(evaluation.given().covered()).isEqualTo(3);
    assertThat(evaluation.best().covered()).isEqualTo(7);
    assertThat(evaluation.best().plan().open()).containsOnlyKeys("east");
  }

  @Test
  void countsOnlyTheTripsThatAContingencyLeavesInUse() {
    Problem problem =
        line()
            .site(Site.of("far", 0).at(50, 0))
            .objective(Objective.FARTHEST)
            .failures(1)
            .reassignment(Reassignment.FREE)
            .build();
    Plan ranked = Plan.ranked(problem, new int[] {1, 1, 1}, new int[][] {{0, 2}, {1, 0}});

    assertThat(PLANNER.cost(ranked).total()).isEqualTo(49);
    assertThat(
            PLANNER
                .cost(ranked.withContingencies(List.of(new Contingency(List.of(0), Map.of(0, 1)))))
                .total())
        .isEqualTo(9);
  }

  private static Problem.Builder line() {
    return Problem.builder()
        .site(Site.of("west", 100).at(0, 0))
        .site(Site.of("east", 900).at(10, 0))
        .client(Client.of("a", 3).withPenalty(0).at(1, 0))
        .client(Client.of("b", 7).at(8, 0));
  }

  private static void assertRefused(Problem.Builder problem, String lack) {
    assertThatThrownBy(() -> PLANNER.solve(problem.build()))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(lack);
  }

  private static Uncertainty kind(long seed) {
    return seed % 3 == 0 ? Uncertainty.FAILURES : Uncertainty.NONE;
  }

  private static Problem plain(Objective objective, Uncertainty kind, long seed) {
    Set<Limit> limits =
        Set.of(
            seed % 2 == 0 ? Limit.ROUNDED : seed % 4 == 1 ? Limit.MIN_SITES : Limit.CLOSING_COSTS);
    Problem problem =
        LimitedProblems.of(
            seed,
            kind == Uncertainty.NONE ? 8 : 5,
            kind == Uncertainty.NONE ? 14 : 5,
            kind,
            limits);
    return posed(
        problem.toBuilder()
            .sites(problem.sites().stream().map(site -> site.withCapacity(NEVER)).toList())
            .build(),
        objective,
        seed);
  }

  /** With the objective, and the limits that give it a meaning. */
  private static Problem posed(Problem problem, Objective objective, long seed) {
    Problem.Builder posed = problem.toBuilder().objective(objective);
    double[] distances = distances(problem);
    if (objective != Objective.SITES
        && problem.maxSites().isEmpty()
        && problem.budget().isEmpty()) {
      posed.maxSites(Math.max(problem.minSites(), 2 + problem.failures() + (int) (seed % 2)));
    }
    if (objective != Objective.FARTHEST) {
      posed.maxDistance(
          distances[(int) (distances.length * (objective == Objective.SITES ? 0.65 : 0.3))]);
    }
    return posed.build();
  }

  private static double[] distances(Problem problem) {
    Network network = Network.of(problem);
    return IntStream.range(0, network.sites * network.clients)
        .mapToDouble(k -> network.distance(k % network.sites, k / network.sites))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  private static void check(Problem problem, FirstStage given, Algorithm algorithm, long seed) {
    boolean ranks =
        problem.failures() > 0
            && (problem.hasCapacities() || Network.of(problem).limits.constrainsService());
    // The best ranking may be worse than the best reassignment, and no search can prove it.
    SolveOptions options = EXACT.withAlgorithm(ranks ? Algorithm.AUTO : algorithm).withGap(0);
    double optimum = optimum(problem, given);
    Result result;
    try {
      result = PLANNER.run(problem, given, options, false);
    } catch (InfeasibleProblemException proved) {
      assertThat(ranks ? BruteForce.rankedOptimum(network(problem, given)) : optimum)
          .as("seed %d", seed)
          .isEqualTo(NEVER);
      return;
    } catch (InvalidProblemException | NoPlanFoundException notOffered) {
      assertThat(ranks).as("seed %d: %s", seed, notOffered).isTrue();
      return;
    }
    assertThat(result.lowerBound())
        .as("the bound, seed %d", seed)
        .isLessThanOrEqualTo(optimum + 1e-6);
    assertThat(result.cost().total())
        .as("the cost, seed %d", seed)
        .isBetween(optimum - 1e-5, ranks ? NEVER : optimum + 1e-5);
    assertThat(ranks || result.status() == Status.OPTIMAL).as("proved, seed %d", seed).isTrue();
  }

  private static double optimum(Problem problem, FirstStage given) {
    return BruteForce.optimum(network(problem, given));
  }

  private static Network network(Problem problem, FirstStage given) {
    return given == null ? Network.of(problem) : Network.of(problem, given);
  }

  /** Over every set of sites that reaches the optimum, with each client at its nearest. */
  private static double leastTravel(Problem problem, double optimum) {
    Network network = Network.of(problem);
    double least = NEVER;
    for (int set = 0; set < 1 << network.sites; set++) {
      int open = set;
      int[] copies = IntStream.range(0, network.sites).map(i -> open >> i & 1).toArray();
      int[] sites =
          IntStream.range(0, network.clients)
              .map(
                  j ->
                      IntStream.range(0, network.sites)
                          .filter(i -> copies[i] > 0 && network.travel(i, j) < NEVER)
                          .boxed()
                          .min(Comparator.comparingDouble(i -> network.distance(i, j)))
                          .orElse(Plan.UNSERVED))
              .toArray();
      Plan plan = Plan.assigned(problem, copies, sites);
      least = score(network, plan) <= optimum + 1e-6 ? Math.min(least, travel(plan)) : least;
    }
    return least;
  }

  private static double score(Network network, Plan plan) {
    try {
      return Costing.of(network, plan).total();
    } catch (InfeasiblePlanException breaksARule) {
      return NEVER;
    }
  }

  private static double travel(Plan plan) {
    Network network = Network.of(plan.problem());
    return IntStream.range(0, network.clients)
        .filter(j -> network.demand[0][j] > 0 && plan.siteOf(j) != Plan.UNSERVED)
        .mapToDouble(j -> network.demand[0][j] * network.distance(plan.siteOf(j), j))
        .sum();
  }
}
