package org.faciloc.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.linear.LinearCosts;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.plan.Plan;
import org.faciloc.planner.Planner;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomLimits;
import org.faciloc.testing.RandomLimits.Limit;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class ReductionTest {
  private static final double SLACK = 1 + 1e-7;
  private static final Planner PLANNER = new Planner(new CommonsMathBackend());
  private static final Reduction CAPACITIES = new CapacityReduction();
  private static final Reduction UNIT_COSTS = new UnitCostReduction();
  private static final Reduction BOTH = CAPACITIES.then(UNIT_COSTS);

  /** A 1-approximation. */
  private static final Approximation EXACT =
      problem -> {
        Result result =
            PLANNER.solve(
                problem, SolveOptions.defaults().withAlgorithm(Algorithm.EXACT).withThreads(1));
        return new Answer(result.plan(), result.lowerBound(), new Guarantee.Holds(1, false));
      };

  private static Problem model(int seed, RandomProblems problems) {
    return switch (seed % 3) {
      case 0 -> problems.certain();
      case 1 -> problems.scenarios(2);
      default -> problems.failures(1 + seed % 2);
    };
  }

  @Test
  void lemmasOneAndThreeKeepTheCostOfAnyPlan() {
    for (int seed = 0; seed < 150; seed++) {
      Problem plain =
          model(
              seed,
              RandomProblems.of(
                  seed,
                  5,
                  7,
                  Feature.UNIT_COSTS,
                  seed % 2 == 0 ? Feature.OWN_DISTANCES : Feature.PENALTIES));
      Problem problem =
          seed % 4 == 0 ? RandomLimits.add(plain, seed, Limit.ROUNDED, Limit.RUNNING_COSTS) : plain;
      Plan plan = anyPlan(UNIT_COSTS.reduce(problem), seed);
      assertThat(PLANNER.cost(plan).later().handling()).isZero();
      assertThat(cost(UNIT_COSTS.lift(problem, plan)))
          .isCloseTo(cost(plan), withinPercentage(1e-9));
    }
  }

  @Test
  void lemmasTwoAndFourLiftAnyPlanForNoMoreAndAtLeastHalf() {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem =
          model(seed, RandomProblems.of(seed, 5, 7, Feature.CAPACITIES, Feature.UNIT_COSTS));
      Reduction reduction = seed % 2 == 0 ? CAPACITIES : BOTH;
      Plan plan = anyPlan(reduction.reduce(problem), seed);
      assertThat(plan.problem().hasCapacities()).isFalse();
      assertThat(cost(reduction.lift(problem, plan)))
          .isBetween(cost(plan) / 2 / SLACK, cost(plan) * SLACK);
    }
  }

  @Test
  void boundsCarryBackFromCapacitiesUnderAnyRules() {
    for (int seed = 0; seed < 300; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.add(Feature.CAPACITIES);
      Problem problem = model(seed, RandomProblems.of(seed, 3, 4, features));
      double optimum = BruteForce.optimum(problem) * SLACK;
      assertThat(BOTH.liftBound(problem, BruteForce.optimum(BOTH.reduce(problem))))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(optimum);
      for (double share : new double[] {0, 0.5, 1}) {
        assertThat(BruteForce.optimum(LinearCosts.relax(Network.of(problem), share)))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(optimum);
      }
    }
  }

  @Test
  void anExactAlgorithmAtTheEndGivesTwoOrSaysWhyNot() {
    int held = 0;
    for (int seed = 0; seed < 90; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.add(Feature.CAPACITIES);
      Problem plain = model(seed, RandomProblems.of(seed, 4, 4, features));
      Problem problem =
          seed % 2 == 0
              ? plain
              : RandomLimits.add(plain, seed, Limit.SPLIT, Limit.GROUPS, Limit.RUNNING_COSTS);
      double optimum = BruteForce.optimum(problem);
      if (Double.isFinite(optimum)) {
        Answer answer = BOTH.around(EXACT).solve(problem);
        assertThat(optimum)
            .as("seed %d", seed)
            .isBetween(answer.lowerBound() / SLACK, cost(answer.plan()) * SLACK);
        if (BOTH.unmetCondition(problem).isEmpty()) {
          assertThat(answer.guarantee()).isEqualTo(new Guarantee.Holds(2, false));
          assertThat(cost(answer.plan()))
              .as("seed %d", seed)
              .isLessThanOrEqualTo(2 * optimum * SLACK);
          held++;
        } else {
          assertThat(answer.guarantee()).isInstanceOf(Guarantee.None.class);
        }
      }
    }
    assertThat(held).isGreaterThan(10);
  }

  @Test
  void factorsMultiply() {
    Problem problem = RandomProblems.of(1, 4, 5, Feature.CAPACITIES).scenarios(2);
    Approximation mine = Approximation.of(1.5, reduced -> EXACT.solve(reduced).plan());
    assertThat(BOTH.factor()).isEqualTo(2);
    assertThat(BOTH.around(mine).solve(problem).guarantee())
        .isEqualTo(new Guarantee.Holds(3, false));
  }

  @Test
  void aRuleThatTheWayBackCouldBreakIsRefused() {
    Problem soft = RandomProblems.of(1, 4, 5, Feature.CAPACITIES).certain();
    for (Limit limit :
        List.of(Limit.MAX_COPIES, Limit.BUDGET, Limit.MIN_LOAD, Limit.SERVICE_LEVEL)) {
      assertThatThrownBy(() -> CAPACITIES.reduce(RandomLimits.add(soft, 1, limit)))
          .isInstanceOf(InvalidProblemException.class);
    }
    assertThatThrownBy(() -> UNIT_COSTS.reduce(soft)).hasMessageContaining("CapacityReduction");
    assertThatThrownBy(() -> BOTH.reduce(RandomProblems.of(1, 4, 5).periods(2)))
        .hasMessageContaining("periods");
  }

  private static Plan anyPlan(Problem problem, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int sites = problem.sites().size();
    int clients = problem.clients().size();
    int stages = problem.stages().size();
    int[] copies = new int[sites];
    Arrays.setAll(copies, i -> stages == 0 || random.nextBoolean() ? 1 : 0);
    if (problem.failures() > 0) {
      int[][] rankings = new int[clients][];
      Arrays.setAll(
          rankings, j -> random.ints(0, sites).distinct().limit(problem.failures() + 1).toArray());
      return Plan.ranked(problem, copies, rankings);
    }
    if (stages == 0) {
      return Plan.assigned(problem, copies, random.ints(clients, 0, sites).toArray());
    }
    Network network = Network.of(problem);
    int[][] site = new int[stages][clients];
    int[][] added = new int[stages][sites];
    for (int t = 0; t < stages; t++) {
      for (int j = 0; j < clients; j++) {
        int i = random.nextInt(sites);
        site[t][j] = i;
        added[t][i] |= network.demand[t][j] > 0 ? 1 - copies[i] : 0;
      }
    }
    return Plan.staged(problem, copies, added, site);
  }

  private static double cost(Plan plan) {
    return PLANNER.cost(plan).total();
  }
}
