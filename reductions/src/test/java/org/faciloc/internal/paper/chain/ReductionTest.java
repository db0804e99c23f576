package org.faciloc.internal.paper.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.faciloc.internal.paper.chain.PaperRuns.BACKENDS;
import static org.faciloc.internal.paper.chain.PaperRuns.PAPER;
import static org.faciloc.internal.paper.chain.PaperRuns.SLACK;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.paper.chain.TwoStageProblem.Choice;
import org.faciloc.internal.paper.primaldual.PrimalDual;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.internal.paper.rounding.RobustLp;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class ReductionTest {
  private final Run run = new Run(PAPER);
  private final TwoStageUnitCostReduction lemmaOne = new TwoStageUnitCostReduction();

  @Test
  void lemmaOneKeepsTheCostOfAnyPlan() {
    for (int seed = 0; seed < 100; seed++) {
      Network network = twoStage(seed);
      Choice choice = anyChoice(network, new SplittableRandom(seed));
      assertThat(cost(lemmaOne.lift(network, choice)))
          .isCloseTo(cost(lemmaOne.reduce(network), choice), withinPercentage(1e-9));
    }
  }

  @Test
  void lemmaTwoLiftsAnyPlanForNoMoreAndAtLeastHalf() {
    CapacityReduction lemma = new TwoStageCapacityReduction();
    for (int seed = 0; seed < 100; seed++) {
      RandomProblems problems =
          RandomProblems.of(seed, 4, 6, Feature.CAPACITIES, Feature.UNIT_COSTS);
      Network network = Network.of(seed % 3 == 0 ? problems.certain() : problems.scenarios(3));
      Network linear = lemma.reduce(network);
      Plan plan = lemmaOne.lift(linear, anyChoice(linear, new SplittableRandom(seed)));
      assertThat(cost(lemma.lift(network, plan)))
          .isBetween(cost(plan) / 2 / SLACK, cost(plan) * SLACK);
    }
  }

  @Test
  void lemmaThreeKeepsTheOptimumBetweenItsBoundAndItsPlans() {
    RobustUnitCostReduction lemma = new RobustUnitCostReduction();
    for (int seed = 0; seed < 30; seed++) {
      Problem free =
          RandomProblems.of(seed, 5, 6, Feature.UNIT_COSTS, Feature.FREE_SITES)
              .failures(1 + seed % 3);
      // With free sites the LP opens them all, so its value is the reduced problem's optimum.
      assertThat(RobustLp.solve(lemma.reduce(Network.of(free)), BACKENDS.get(1), run).value())
          .isCloseTo(BruteForce.optimum(free), withinPercentage(1e-4));
    }
  }

  @Test
  void lemmaFourLiftsAnyPlanForNoMoreAndAtLeastHalf() {
    CapacityReduction lemma = new RobustCapacityReduction();
    for (int seed = 0; seed < 100; seed++) {
      Network network =
          Network.of(RandomProblems.of(seed, 6, 8, Feature.CAPACITIES).failures(1 + seed % 3));
      Plan plan = anyRankings(lemma.reduce(network), new SplittableRandom(seed));
      assertThat(cost(lemma.lift(network, plan)))
          .isBetween(cost(plan) / 2 / SLACK, cost(plan) * SLACK);
    }
  }

  @Test
  void boundsCarryBackFromCapacitiesUnderAnyRules() {
    for (int seed = 0; seed < 300; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.add(Feature.CAPACITIES);
      RandomProblems problems = RandomProblems.of(seed, 3, 4, features);
      boolean robust = seed % 2 == 0;
      Network network = Network.of(robust ? problems.failures(1) : problems.scenarios(2));
      CapacityReduction lemma =
          robust ? new RobustCapacityReduction() : new TwoStageCapacityReduction();
      double optimum = BruteForce.optimum(network) * SLACK;
      assertThat(lemma.liftBound(network, BruteForce.optimum(lemma.reduce(network))))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(optimum);
      for (double share : new double[] {0, 0.5, 1}) {
        assertThat(BruteForce.optimum(CapacityReduction.relax(network, share)))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(optimum);
      }
    }
  }

  @Test
  void scenariosAsPeriodsLiftForNoMore() {
    ScenariosToPeriods reduction = new ScenariosToPeriods();
    for (int seed = 0; seed < 100; seed++) {
      Network network = twoStage(seed);
      TwoStageProblem problem = lemmaOne.reduce(network);
      PrimalDual.Outcome outcome = PrimalDual.solve(reduction.reduce(problem), run);
      Schedule schedule = outcome.schedule();
      double optimum = BruteForce.optimum(network);
      assertThat(outcome.bound()).isLessThanOrEqualTo(optimum * SLACK);
      assertThat(schedule.openingCost() + schedule.serviceCost())
          .isBetween(cost(problem, reduction.lift(problem, schedule)) / SLACK, 1.853 * optimum);
    }
  }

  private static Network twoStage(int seed) {
    Feature extra = seed % 2 == 0 ? Feature.OWN_DISTANCES : Feature.CAPACITIES;
    Problem problem = RandomProblems.of(seed, 5, 7, Feature.UNIT_COSTS, extra).scenarios(3);
    return new TwoStageCapacityReduction().reduce(Network.of(problem));
  }

  private static Choice anyChoice(Network network, SplittableRandom random) {
    boolean[] upFront = new boolean[network.sites];
    for (int i = 0; i < network.sites; i++) {
      upFront[i] = network.problem.scenarios().isEmpty() || random.nextBoolean();
    }
    int[][] site = new int[network.stages][network.clients];
    for (int t = 0; t < network.stages; t++) {
      double[] demand = network.demand[t];
      Arrays.setAll(site[t], j -> demand[j] > 0 ? random.nextInt(network.sites) : Plan.UNSERVED);
    }
    return new Choice(upFront, site);
  }

  private static Plan anyRankings(Network network, SplittableRandom random) {
    int[][] rankings = new int[network.clients][];
    Arrays.setAll(
        rankings,
        j -> random.ints(0, network.sites).distinct().limit(network.failures + 1).toArray());
    return new RobustUnitCostReduction().lift(network, rankings);
  }

  private static double cost(Plan plan) {
    return Costing.of(plan).total();
  }

  private static double cost(TwoStageProblem problem, Choice choice) {
    boolean[] upFront = choice.upFront();
    double total =
        IntStream.range(0, upFront.length)
            .filter(i -> upFront[i])
            .mapToDouble(i -> problem.opening()[i])
            .sum();
    for (int t = 0; t < choice.site().length; t++) {
      int[] site = choice.site()[t];
      double[] price = problem.lateOpening()[t];
      double spend =
          Arrays.stream(site)
              .distinct()
              .filter(i -> i >= 0 && !upFront[i])
              .mapToDouble(i -> price[i])
              .sum();
      for (int j = 0; j < site.length; j++) {
        if (site[j] >= 0) {
          spend +=
              problem.demand()[t][j]
                  * problem.costs().cost(site[j], j, upFront[site[j]] ? 0 : t + 1, t);
        }
      }
      total += problem.probability()[t] * spend;
    }
    return total;
  }
}
