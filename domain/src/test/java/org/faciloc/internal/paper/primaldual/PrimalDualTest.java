package org.faciloc.internal.paper.primaldual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Client;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class PrimalDualTest {
  private static final double SLACK = 1 + 1e-9;

  private final Run run = new Run(SolveOptions.defaults().withThreads(1));

  @Test
  void independentSetIsPaidForByThreeTimesTheDuals() {
    for (int seed = 0; seed < 150; seed++) {
      DynamicProblem problem = dynamic(seed % 2 == 0 ? scattered(seed) : onAGrid(seed));
      DualAscent ascent = new DualAscent(problem, PrimalDual.SCALING);
      assertThat(ascent.ascend(run)).isTrue();
      Schedule schedule = PrimalDual.independentSet(problem, ascent, run);
      assertThat(3 * PrimalDual.SCALING * schedule.openingCost() + schedule.serviceCost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(SLACK * 3 * weighted(problem, ascent.duals()));
    }
  }

  @Test
  void dualsOverpayNothingAndEachStopsAtAFacilityPaidInFull() {
    for (int seed = 0; seed < 60; seed++) {
      DynamicProblem problem = dynamic(seed % 2 == 0 ? scattered(seed) : onAGrid(seed));
      DualAscent ascent = new DualAscent(problem, 1);
      ascent.ascend(run);
      double[] duals = ascent.duals();
      double[] paid =
          IntStream.range(0, problem.facilities)
              .mapToDouble(f -> gain(problem, f, duals))
              .toArray();
      for (int f = problem.sites; f < problem.facilities; f++) {
        assertThat(paid[f]).isLessThanOrEqualTo(SLACK * problem.price[f] + 1e-9);
      }
      for (int p = 0; p < problem.points; p++) {
        if (problem.weight[p] > 0) {
          int f = ascent.witness(p);
          assertThat(problem.cost(f, p)).isLessThanOrEqualTo(duals[p]);
          assertThat(paid[f]).isCloseTo(problem.price[f], within(1e-7));
        }
      }
    }
  }

  @Test
  void augmentationLeavesNoFacilityThatSavesMoreThanItCosts() {
    for (int seed = 0; seed < 60; seed++) {
      DynamicProblem problem = dynamic(scattered(seed));
      Schedule schedule = PrimalDual.solve(problem, run).schedule();
      double[] rates = IntStream.range(0, problem.points).mapToDouble(schedule::rate).toArray();
      for (int f = problem.sites; f < problem.facilities; f++) {
        assertThat(gain(problem, f, rates)).isLessThanOrEqualTo(SLACK * problem.price[f] + 1e-9);
      }
    }
  }

  @Test
  void anyDualsGiveAValidBound() {
    for (int seed = 0; seed < 60; seed++) {
      Problem small = RandomProblems.of(seed, 3, 6, Feature.UNIT_COSTS).periods(3);
      DynamicProblem problem = dynamic(small);
      double optimum = BruteForce.optimum(small);
      for (double size : new double[] {50, 200, 1e18, 1e308}) {
        double[] duals =
            new SplittableRandom(seed).doubles(problem.points, -size / 9, size).toArray();
        assertThat(new DualBound(problem, run).of(duals)).isBetween(0.0, optimum * SLACK);
      }
    }
  }

  @Test
  void keepsTheEarlyFacilityThoughALaterOneIsPaidForSooner() {
    // The late client pays off the cheap reopening at once, and also pays towards period 0.
    Problem problem =
        Problem.builder()
            .site(Site.of("a", 100).at(0, 0))
            .client(Client.of("c", 1).at(0, 0))
            .period(Period.of("early", Map.of("c", 1)))
            .period(Period.of("late", Map.of("c", 1)).withInflation(0.1))
            .build();
    DualAscent ascent = new DualAscent(dynamic(problem), 1);
    ascent.ascend(run);
    assertThat(ascent.independentFacilities(run)).containsExactly(1);
  }

  @Test
  void lightPayerOutlastsAHeavyOne() {
    Payments payments = new Payments(new double[] {1}, 1);
    payments.change(0, 1e-6, 0);
    payments.change(0, 1e15, 0);
    payments.change(0, -1e15, 0);
    assertThat(payments.nextTime()).isCloseTo(1e6, within(1e-3));
  }

  /** Sometimes with more sites than a first list holds, and prices that reach past it. */
  private static Problem scattered(int seed) {
    Problem problem =
        RandomProblems.of(seed, seed % 10 == 0 ? 150 : 12, 25, Feature.UNIT_COSTS)
            .periods(1 + seed % 4);
    double factor = seed % 20 == 0 ? 500 : 1;
    return problem.toBuilder()
        .sites(
            problem.sites().stream().map(s -> s.withOpeningCost(factor * s.openingCost())).toList())
        .build();
  }

  /** Whole numbers on a short line, so that many events coincide and some sites are free. */
  private static Problem onAGrid(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem base = RandomProblems.of(seed, 8, 12).periods(3);
    return base.toBuilder()
        .sites(
            base.sites().stream()
                .map(s -> s.at(random.nextInt(6), 0).withOpeningCost(random.nextInt(9)))
                .toList())
        .clients(base.clients().stream().map(c -> c.at(random.nextInt(6), 0)).toList())
        .build();
  }

  private static DynamicProblem dynamic(Problem problem) {
    return DynamicProblem.overPeriods(Network.of(problem));
  }

  private static double weighted(DynamicProblem problem, double[] duals) {
    return IntStream.range(0, duals.length).mapToDouble(p -> problem.weight[p] * duals[p]).sum();
  }

  /** What the points' levels exceed their costs at a facility by, worked out the slow way. */
  private static double gain(DynamicProblem problem, int f, double[] level) {
    double[] excess = new double[problem.points];
    Arrays.setAll(
        excess,
        p ->
            problem.weight[p] > 0 && f / problem.sites <= 1 + p % problem.stages
                ? Math.max(0, level[p] - problem.cost(f, p))
                : 0);
    return weighted(problem, excess);
  }
}
