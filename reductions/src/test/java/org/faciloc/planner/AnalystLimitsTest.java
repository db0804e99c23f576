package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.internal.analysis.ScenarioStudy;
import org.faciloc.internal.analysis.Study;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

/** The analyses' intervals hold the true figures under every limit, however loose the gap. */
class AnalystLimitsTest {
  private static final int SEEDS = 40;
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final Analyst ANALYST = new Analyst(PLANNER);

  private static SolveOptions options(int seed) {
    return SolveOptions.defaults().withThreads(1).withClock(() -> 0).withGap(seed % 2 * 0.6);
  }

  private static void assertHolds(int seed, Interval interval, double truth) {
    assertThat(truth)
        .as("seed %d", seed)
        .isBetween(interval.low() * (1 - 1e-6) - 1e-9, interval.high() * (1 + 1e-6) + 1e-9);
  }

  private static boolean isOffered(Problem problem) {
    return problem.failures() == 0
        || !problem.hasCapacities()
        || !Network.of(problem).limits.constrainsService();
  }

  private static Interval span(Result result) {
    return new Interval(result.lowerBound(), result.cost().total());
  }

  @Test
  void comparisonsHoldForesightAndTheOptimum() {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = LimitedProblems.tiny(seed, Uncertainty.SCENARIOS);
      double optimum = BruteForce.optimum(problem);
      if (Double.isFinite(optimum)) {
        ScenarioComparison found = ANALYST.compareScenarios(problem, options(seed));
        double foresight = 0;
        for (Scenario scenario : problem.scenarios()) {
          Problem known =
              problem.toBuilder().scenarios(List.of(scenario.withProbability(1))).build();
          foresight += scenario.probability() * BruteForce.optimum(known);
        }
        assertHolds(seed, found.stochastic(), optimum);
        assertHolds(seed, found.waitAndSee(), foresight);
        assertHolds(seed, found.evpi(), Math.max(0, optimum - foresight));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(SEEDS / 2);
  }

  @Test
  void underHardCapacitiesAnUnprovedMeanValuePlanHasNoCeiling() {
    Problem problem =
        Problem.builder()
            .site(Site.of("small", 1).at(0, 0).withCapacity(10).withMaxCopies(1))
            .site(Site.of("large", 2).at(0, 0))
            .client(Client.of("c", 1).at(1, 0))
            .scenario(Scenario.of("calm", 0.5, Map.of("c", 4)))
            .scenario(Scenario.of("surge", 0.5, Map.of("c", 14)))
            .maxSites(1)
            .build();
    // The best site for the mean is the small one, which cannot meet the surge.
    try (Study study = new Study(AnalystLimitsTest::onlyLarge, options(0))) {
      assertThat(ScenarioStudy.of(study, problem).meanValue().high()).isInfinite();
    }
    assertThat(ANALYST.compareScenarios(problem, options(0)).meanValue().low()).isInfinite();
  }

  @Test
  void anUnprovedMeanValuePlanHasACeilingThatCoversTheTrueOne() {
    Problem problem =
        Problem.builder()
            .site(Site.of("small", 10).at(0, 0).withCapacity(10))
            .site(Site.of("large", 11).at(0, 0))
            .client(Client.of("c", 1).at(0, 0))
            .scenario(Scenario.of("calm", 0.9, Map.of("c", 1)))
            .scenario(Scenario.of("surge", 0.1, Map.of("c", 91)).withInflation(100))
            .copies(CopyMode.COMMITTED)
            .build();
    // One small copy is best for the mean of 10, and the surge then opens the large site: 10 + 110.
    Interval truth = ANALYST.compareScenarios(problem, SolveOptions.defaults()).meanValue();
    assertThat(truth.high()).isCloseTo(120, within(1e-9));

    try (Study study = new Study(AnalystLimitsTest::onlyLarge, options(0))) {
      Interval stated = ScenarioStudy.of(study, problem).meanValue();

      // The large site's price, and each scenario's demand at its price for a unit of capacity.
      assertThat(stated.high()).isCloseTo(11 + 0.9 * 1 + 0.1 * 91 * 100, within(1e-9));
      assertHolds(0, stated, 120);
    }
  }

  /** A search that is cut short, having found nothing but the large site. */
  private static Result onlyLarge(
      Problem posed, FirstStage given, SolveOptions options, boolean explain) {
    Result found = PLANNER.evaluate(posed, FirstStage.ofSites(List.of("large")), options);
    return new Result(
        found.plan(), found.cost(), 0, Status.TIME_LIMIT, found.guarantee(), found.elapsed());
  }

  @Test
  void anEvaluationThatIsStoppedAtAnyMomentClaimsNoOptimumThatItHasNotProved() {
    Problem problem = RandomProblems.of(1, 4, 5).certain();
    FirstStage all = FirstStage.ofSites(List.of("s0", "s1", "s2", "s3"));
    int unproved = 0;
    for (int polls = 0; polls < 150; polls++) {
      SolveOptions options =
          new Stop(Status.INTERRUPTED, polls).applyTo(SolveOptions.defaults().withThreads(1));
      Result best = ANALYST.evaluate(problem, all, options).best();
      if (best.gap() > 1e-6) {
        assertThat(best.status()).as("after %d polls", polls).isEqualTo(Status.INTERRUPTED);
        unproved++;
      }
    }
    assertThat(unproved).isBetween(1, 149);
  }

  @Test
  void anEvaluationHoldsTheGivenFirstStageAndTheOptimum() {
    int evaluated = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Problem problem = LimitedProblems.tiny(seed);
      FirstStage given = ExtremeProblems.firstStage(problem, seed);
      if (isOffered(problem)
          && Double.isFinite(BruteForce.rankedOptimum(Network.of(problem, given)))) {
        Evaluation found = ANALYST.evaluate(problem, given, options(seed / 4));
        assertHolds(seed, span(found.given()), BruteForce.optimum(Network.of(problem, given)));
        assertHolds(seed, span(found.best()), BruteForce.optimum(problem));
        evaluated++;
      }
    }
    assertThat(evaluated).isGreaterThan(SEEDS / 4);
  }

  @Test
  void aPlansOwnFirstStageCostsWhatThePlanDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = LimitedProblems.tiny(seed);
      if (problem.failures() == 0 && Double.isFinite(BruteForce.optimum(problem))) {
        Result best = PLANNER.solve(problem, options(0));
        assertHolds(
            seed, span(best), BruteForce.optimum(Network.of(problem, FirstStage.of(best.plan()))));
      }
    }
  }

  @Test
  void aFrontierHoldsTheOptimumAtEachPoint() {
    int drawn = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = LimitedProblems.tiny(seed, Uncertainty.FAILURES);
      boolean refused =
          problem.budget().isPresent()
              && problem.hasCapacities()
              && problem.copies() == CopyMode.ELASTIC;
      if (!refused && isOffered(problem) && Double.isFinite(BruteForce.rankedOptimum(problem))) {
        for (Frontier.Point point : ANALYST.frontier(problem, options(seed)).points()) {
          assertHolds(
              seed, span(point.result()), BruteForce.optimum(point.result().plan().problem()));
        }
        drawn++;
      }
    }
    assertThat(drawn).isGreaterThan(SEEDS / 3);
  }

  @Test
  void aFrontierRefusesABudgetThatElasticCopiesEscape() {
    Problem problem =
        RandomProblems.of(1, 4, 4, Feature.CAPACITIES).failures(1).toBuilder().budget(1e6).build();
    assertThatThrownBy(() -> ANALYST.frontier(problem, options(0)))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("a budget with elastic copies");
  }

  @Test
  void aTestScenarioBeyondTheHardCapacitiesIsNamed() {
    Problem problem =
        Problem.builder()
            .site(Site.of("s", 1).at(0, 0).withCapacity(10).withMaxCopies(1))
            .client(Client.of("c", 5).at(1, 0))
            .build();
    Plan plan = PLANNER.solve(problem).plan();
    List<Scenario> fresh =
        List.of(
            Scenario.of("calm", 0.5, Map.of("c", 6)), Scenario.of("surge", 0.5, Map.of("c", 12)));
    assertThatThrownBy(() -> ANALYST.test(plan, fresh, options(0)))
        .isInstanceOf(InfeasibleProblemException.class)
        .hasMessageStartingWith(
            "total demand in \"surge\" is 12, but the capacity of the usable sites is 10");
  }
}
