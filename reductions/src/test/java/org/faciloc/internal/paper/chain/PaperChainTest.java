package org.faciloc.internal.paper.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faciloc.internal.paper.chain.PaperRuns.BACKENDS;
import static org.faciloc.internal.paper.chain.PaperRuns.PAPER;
import static org.faciloc.internal.paper.chain.PaperRuns.assertHonest;
import static org.faciloc.internal.paper.chain.PaperRuns.model;
import static org.faciloc.internal.paper.chain.PaperRuns.solve;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.guarantee.Conditions;
import org.faciloc.lp.LpBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Model;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Rounding;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.faciloc.testing.ThinProblems;
import org.junit.jupiter.api.Test;

class PaperChainTest {
  private final LpBackend commons = BACKENDS.get(1);
  private final Planner planner = new Planner(commons);

  @Test
  void everyModelKeepsItsFactorOnEitherBackEnd() {
    Set<Model> seen = EnumSet.noneOf(Model.class);
    for (int seed = 0; seed < 200; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.retainAll(
          Set.of(
              Feature.UNIT_COSTS, Feature.CAPACITIES, Feature.OWN_DISTANCES, Feature.FREE_SITES));
      Problem problem = model(seed, RandomProblems.of(seed, 5, 6, features));
      double optimum = BruteForce.optimum(problem);
      for (LpBackend backend : BACKENDS) {
        Result result = solve(problem, backend);
        assertThat(result.guarantee())
            .as("seed %d", seed)
            .isEqualTo(new Guarantee.Holds(Conditions.factor(Network.of(problem)), false));
        assertHonest(result, optimum, seed);
        assertThat(result.lowerBound()).as("seed %d", seed).isGreaterThanOrEqualTo(0.4 * optimum);
      }
      seen.add(problem.model());
    }
    assertThat(seen)
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.complementOf(EnumSet.of(Model.DSCFL, Model.RUFL)));
  }

  @Test
  void factorSurvivesPricesAndDemandsOfVeryDifferentSizes() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Problem base = model(seed, RandomProblems.of(seed, 6, 6));
      Problem problem =
          base.toBuilder()
              .sites(
                  base.sites().stream()
                      .map(s -> s.withOpeningCost(Math.pow(10, random.nextInt(-3, 10))))
                      .toList())
              .clients(
                  base.clients().stream()
                      .map(c -> c.withDemand(Math.pow(10, random.nextInt(-4, 7))))
                      .toList())
              .build();
      Result result = solve(problem, BACKENDS.get(seed % 2));
      assertHonest(result, BruteForce.optimum(problem), seed);
      assertThat(result.guarantee()).as("seed %d", seed).isInstanceOf(Guarantee.Holds.class);
    }
  }

  @Test
  void honoursRulesAndCommittedCopies() {
    int solved = 0;
    for (int seed = 0; seed < 600; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.remove(Feature.MAX_SITES);
      Problem problem = model(seed, RandomProblems.of(seed, 4, 5, features));
      double optimum = BruteForce.optimum(problem);
      if (Double.isFinite(optimum)) {
        try {
          assertHonest(solve(problem, BACKENDS.get(seed % 2)), optimum, seed);
          solved++;
        } catch (InvalidProblemException refusal) {
          assertThat(features).contains(Feature.OWN_DISTANCES);
          assertThat(refusal).hasMessageContaining("forbidden pairs");
        }
      }
    }
    assertThat(solved).isGreaterThan(450);
  }

  @Test
  void refusesASiteLimitAndAGivenFirstStageByName() {
    Problem problem = RandomProblems.of(1, 5, 6).certain();
    assertThatThrownBy(() -> solve(problem.toBuilder().maxSites(4).build(), commons))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("maxSites");
    assertThatThrownBy(() -> planner.evaluate(problem, FirstStage.ofSites(List.of("s1")), PAPER))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("given first stage");
  }

  @Test
  void clusteringKeepsTheFactorAndRandomRoundingKeepsItOnAverage() {
    for (int alpha = 1; alpha <= 2; alpha++) {
      Problem problem = ThinProblems.of(alpha, 1, 10, alpha);
      double optimum = BruteForce.optimum(problem);
      for (LpBackend backend : BACKENDS) {
        Result cheapest = solve(problem, backend);
        assertHonest(cheapest, optimum, backend.name());
        assertThat(cheapest.plan().open()).hasSizeLessThan(10);
        double mean = 0;
        for (int seed = 0; seed < 10; seed++) {
          Result random =
              new Planner(backend)
                  .solve(problem, PAPER.withRounding(Rounding.RANDOM).withSeed(seed));
          assertThat(random.guarantee()).isEqualTo(new Guarantee.Holds(alpha + 4, true));
          mean += random.cost().total() / 10;
        }
        assertThat(mean).isBetween(optimum, (alpha + 4) * optimum);
      }
    }
  }

  @Test
  void solvesGeneralPeriodCosts() {
    int guaranteed = 0;
    for (int seed = 0; seed < 60; seed++) {
      double[] costs =
          new SplittableRandom(seed).doubles(3 * 45, 20, seed % 2 == 0 ? 60 : 900).toArray();
      PeriodCosts general = (i, j, s, t) -> costs[45 * i + 9 * j + 3 * s + t];
      Feature feature = seed % 3 == 0 ? Feature.EXISTING : Feature.UNIT_COSTS;
      Problem problem =
          RandomProblems.of(seed, 3, 5, feature).periods(3).toBuilder()
              .periodCosts(general)
              .build();
      Result result = solve(problem, commons);
      assertHonest(result, BruteForce.optimum(problem), seed);
      guaranteed += result.guarantee() instanceof Guarantee.Holds ? 1 : 0;
    }
    assertThat(guaranteed).isBetween(20, 30);
  }

  @Test
  void servesAScenarioWithNoChanceAndOpensNothingForNoDemand() {
    Problem base = RandomProblems.of(2, 4, 5, Feature.CAPACITIES).certain();
    Problem unlikely =
        base.toBuilder()
            .scenario(Scenario.of("never", 0, Map.of("c1", 9)))
            .scenario(Scenario.of("quiet", 1, Map.of()))
            .build();
    Problem idle =
        base.toBuilder().clients(List.of(Client.of("c", 0).at(0, 0))).failures(2).build();
    assertThat(solve(unlikely, commons).plan().siteOf(0, "c1")).isPresent();
    assertThat(solve(unlikely, commons).cost().total()).isZero();
    assertThat(solve(idle, commons).cost().total()).isZero();
  }

  @Test
  void shorterDistancesInAScenarioWouldBreakTheFactor() {
    // Both matrices are metric. The DFL opens A up front for "west" and again, nearer, for "east".
    Scenario west = Scenario.of("west", 0.5, Map.of("w", 1)).withInflation(100);
    Scenario east = Scenario.of("east", 0.5, Map.of("e", 1));
    Problem problem =
        Problem.builder()
            .sites(List.of(Site.of("A", 1), Site.of("B", 2)))
            .clients(List.of(Client.of("w", 1), Client.of("e", 1)))
            .distances(DistanceMatrix.of(new double[][] {{0, 1000}, {0, 1000}}))
            .scenario(west)
            .scenario(east.withDistances(DistanceMatrix.of(new double[][] {{0, 0}, {0, 0}})))
            .build();
    Result result = solve(problem, commons);
    assertThat(result.cost().total()).isGreaterThan(100 * BruteForce.optimum(problem));
    assertThat(result.guarantee()).isInstanceOf(Guarantee.None.class);
  }

  @Test
  void stoppingAtAnyMomentLeavesAFeasiblePlanAndAValidBound() {
    for (int seed = 0; seed < 15; seed++) {
      Feature feature =
          List.of(Feature.UNIT_COSTS, Feature.CAPACITIES, Feature.PENALTIES).get(seed % 3);
      Problem problem = model(seed, RandomProblems.of(seed, 5, 6, feature));
      double optimum = BruteForce.optimum(problem);
      for (int ticks = 0; ticks < 400; ticks += 1 + ticks / 8) {
        AtomicLong clock = new AtomicLong();
        SolveOptions options =
            PAPER
                .withTimeLimit(Duration.ofSeconds(ticks))
                .withClock(() -> clock.addAndGet(1_000_000_000));
        Result result = planner.solve(problem, options);
        assertHonest(result, optimum, seed + " after " + ticks);
        assertThat(ticks > 0 || result.guarantee() instanceof Guarantee.None).isTrue();
      }
    }
  }

  @Test
  void cancellationIsNamedAsTheReason() {
    Result result =
        planner.solve(RandomProblems.of(1, 5, 6).failures(1), PAPER.withCancellation(() -> true));
    assertThat(result.guarantee())
        .isEqualTo(new Guarantee.None("the run was interrupted before the algorithm finished"));
  }

  @Test
  void threadsDoNotChangeTheResult() {
    for (int kind = 0; kind < 4; kind++) {
      Problem problem = model(kind, RandomProblems.of(kind, 30, 200, Feature.UNIT_COSTS));
      SolveOptions options = PAPER.withRounding(Rounding.RANDOM);
      Result one = planner.solve(problem, options);
      Result many = planner.solve(problem, options.withThreads(3));
      assertThat(many.cost()).isEqualTo(one.cost());
      assertThat(many.lowerBound()).isEqualTo(one.lowerBound());
    }
  }
}
