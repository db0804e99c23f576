package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Client;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.junit.jupiter.api.Test;

class AwkwardInputTest {
  private static final double ROUNDING = 1e-11;
  private static final SolveOptions UNHURRIED = SolveOptions.defaults().withClock(() -> 0);
  private final Planner planner = new Planner(new CommonsMathBackend());

  @Test
  void extremeNumbersGetHonestAnswersWhereverTheRunIsCut() {
    for (int seed = 0; seed < 400; seed++) {
      Problem problem = ExtremeProblems.of(seed);
      double optimum = BruteForce.optimum(problem);
      FirstStage given = ExtremeProblems.firstStage(problem, seed);
      double withGiven = BruteForce.optimum(Network.of(problem, given));
      for (int ticks : new int[] {seed % 40, 2000}) {
        String name = "seed " + seed + ", " + ticks + " ticks";
        assertHonest(() -> planner.solve(problem, cutAfter(ticks, Algorithm.EXACT)), optimum, name);
        assertHonest(() -> planner.solve(problem, cutAfter(ticks, Algorithm.PAPER)), optimum, name);
        assertHonest(
            () -> planner.evaluate(problem, given, cutAfter(ticks, Algorithm.AUTO)),
            withGiven,
            name);
      }
    }
  }

  @Test
  void scenarioThatCannotHappenAddsNothingToTheBound() {
    Problem problem =
        Problem.builder()
            .site(Site.of("home", 0).at(0, 0))
            .site(Site.of("away", 5).at(1, 0))
            .client(Client.of("near", 1).at(0, 0))
            .client(Client.of("far", 1).at(1e12, 0))
            .scenario(Scenario.of("sure", 1, Map.of("near", 1)))
            .scenario(Scenario.of("never", 0, Map.of("far", 1e12)))
            .build();
    for (Algorithm algorithm : Algorithm.values()) {
      SolveOptions options =
          UNHURRIED
              .withAlgorithm(algorithm)
              .withListener(now -> assertThat(now.lowerBound()).isZero());
      Result result = planner.solve(problem, options);
      assertThat(result.cost().total()).isZero();
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.guarantee()).isInstanceOf(Guarantee.Holds.class);
    }
  }

  @Test
  void demandTooSmallToDivideByIsRefusedByName() {
    Problem problem = oneOfEach().scenario(Scenario.of("dust", 1, Map.of("c", 1e-320))).build();
    assertThatThrownBy(() -> planner.solve(problem, UNHURRIED))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessage(
            "demand of client \"c\" in \"dust\" is 1.0E-320, but it must be 0 or at least 1e-100");
  }

  @Test
  void tinyProbabilityMakesNoMeanDemandThatIsRefused() {
    Problem problem =
        oneOfEach()
            .scenario(Scenario.of("idle", 1, Map.of()))
            .scenario(Scenario.of("rare", 1e-200, Map.of("c", 1)))
            .build();
    assertThat(new Analyst(planner).compareScenarios(problem, UNHURRIED).meanValuePlan())
        .isPresent();
  }

  @Test
  void everyAlgorithmRefusesAPeriodCostOutOfRange() {
    for (double cost : new double[] {-1, Double.NaN, Double.MAX_VALUE}) {
      Problem problem =
          oneOfEach()
              .period(Period.of("t", Map.of("c", 1)))
              .periodCosts((i, j, s, t) -> cost)
              .build();
      for (Algorithm algorithm : Algorithm.values()) {
        assertThatThrownBy(() -> planner.solve(problem, UNHURRIED.withAlgorithm(algorithm)))
            .isInstanceOf(InvalidProblemException.class)
            .hasMessageContaining("to client \"c\" in \"t\" is " + cost);
      }
    }
  }

  @Test
  void moreFailuresThanSitesMeansThatAllMayFail() {
    Problem problem =
        oneOfEach()
            .clients(List.of(Client.of("c", 2).at(1, 0).withPenalty(9)))
            .failures(Integer.MAX_VALUE)
            .build();
    for (Algorithm algorithm : Algorithm.values()) {
      assertThat(planner.solve(problem, UNHURRIED.withAlgorithm(algorithm)).cost().total())
          .isEqualTo(18);
    }
    assertThatThrownBy(() -> new Analyst(planner).frontier(problem, UNHURRIED))
        .hasMessageEndingWith("a frontier ends at the number of sites, 1");
  }

  @Test
  void thePaperSaysWhenItsOwnUnitCostsWouldBeOutOfRange() {
    Problem problem =
        oneOfEach().sites(List.of(Site.of("s", 1e30).at(0, 0).withCapacity(0.1))).build();
    assertThatThrownBy(() -> planner.solve(problem, UNHURRIED.withAlgorithm(Algorithm.PAPER)))
        .hasMessageStartingWith("the paper's algorithm cannot take a price per unit of capacity");
  }

  private static Problem.Builder oneOfEach() {
    return Problem.builder().site(Site.of("s", 3).at(0, 0)).client(Client.of("c", 1).at(1, 0));
  }

  /** The clock ticks each time that it is read. */
  private static SolveOptions cutAfter(int ticks, Algorithm algorithm) {
    return SolveOptions.defaults()
        .withAlgorithm(algorithm)
        .withThreads(1)
        .withClock(new AtomicLong()::getAndIncrement)
        .withTimeLimit(Duration.ofNanos(ticks));
  }

  private static void assertHonest(Supplier<Result> solve, double optimum, String name) {
    try {
      Result result = solve.get();
      double cost = result.cost().total();
      assertThat(optimum)
          .as(name)
          .isBetween(result.lowerBound() * (1 - ROUNDING), cost * (1 + ROUNDING));
      if (result.guarantee() instanceof Guarantee.Holds holds) {
        assertThat(cost).as(name).isLessThanOrEqualTo(holds.factor() * optimum);
      }
    } catch (InfeasibleProblemException e) {
      assertThat(optimum).as(name).isInfinite();
    } catch (NoPlanFoundException e) {
      assertThat(e).as(name).hasMessageStartingWith("time ran out");
    } catch (InvalidProblemException e) {
      assertThat(e).as(name).hasMessageStartingWith("the paper's algorithm cannot");
    }
  }
}
