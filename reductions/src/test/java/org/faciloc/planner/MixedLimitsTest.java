package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomLimits.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every limit, mixed at random with the older rules, through every algorithm. */
class MixedLimitsTest {
  private static final int SEEDS = 100;
  private static final double SLACK = 1 + 1e-6;
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final SolveOptions UNHURRIED =
      SolveOptions.defaults().withThreads(1).withClock(() -> 0);

  private enum Outcome {
    SOLVED,
    INFEASIBLE,
    REFUSED,
    UNSETTLED
  }

  private final List<String> faults = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "EXACT", "MIP"})
  void agreesWithBruteForce(Algorithm algorithm) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem ranked = LimitedProblems.tiny(seed);
      boolean free = ranked.failures() > 0 && seed % 8 < 4;
      Problem problem = free ? ranked.toBuilder().reassignment(Reassignment.FREE).build() : ranked;
      outcomes.add(check(seed, problem, null, algorithm));
      if (seed % 3 == 0) {
        check(seed, problem, ExtremeProblems.firstStage(problem, seed), algorithm);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(Collections.frequency(outcomes, Outcome.SOLVED)).isGreaterThan(SEEDS / 2);
    assertThat(Collections.frequency(outcomes, Outcome.INFEASIBLE)).isGreaterThan(SEEDS / 10);
  }

  @Test
  void thePapersAlgorithmObeysARuleOrRefusesIt() {
    List<Outcome> outcomes = new ArrayList<>();
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Set<Limit> limits = EnumSet.of(seed % 3 == 0 ? Limit.ROUNDED : Limit.SPLIT);
      limits.add(seed % 5 < 3 ? Limit.SPLIT : Limit.values()[seed % Limit.values().length]);
      Problem problem = LimitedProblems.tiny(seed, Uncertainty.values()[seed % 4], limits);
      outcomes.add(check(seed, problem, null, Algorithm.PAPER));
    }
    assertThat(faults).isEmpty();
    assertThat(Collections.frequency(outcomes, Outcome.SOLVED)).isGreaterThan(SEEDS / 2);
    assertThat(Collections.frequency(outcomes, Outcome.REFUSED)).isGreaterThan(SEEDS / 4);
  }

  @Test
  void theLeastChangeAdvisedGivesAPlanAndALesserOneDoesNot() {
    int advised = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Problem limited =
          LimitedProblems.tiny(seed, Uncertainty.values()[seed % 2], Set.of(Limit.MAX_COPIES));
      Problem problem = limited.toBuilder().maxSites(1).build();
      Throwable thrown = catchThrowable(() -> PLANNER.solve(problem, UNHURRIED));
      Matcher figure = Pattern.compile("raise maxSites to (\\d+)").matcher(String.valueOf(thrown));
      if (figure.find()) {
        int sites = Integer.parseInt(figure.group(1));
        assertThat(BruteForce.optimum(problem.toBuilder().maxSites(sites).build())).isFinite();
        assertThat(BruteForce.optimum(problem.toBuilder().maxSites(sites - 1).build()))
            .isInfinite();
        advised++;
      }
    }
    assertThat(advised).isGreaterThan(5);
  }

  private Outcome check(int seed, Problem problem, FirstStage given, Algorithm algorithm) {
    Network network = given == null ? Network.of(problem) : Network.of(problem, given);
    double optimum = BruteForce.optimum(network);
    // Rankings then cannot do all that a bound must allow for, so a gap may remain.
    boolean gapRemains =
        network.failures > 0
            && problem.reassignment() == Reassignment.RANKED
            && (network.capacitated || network.limits.constrainsService());
    String what = "seed %d, %s, %s: ".formatted(seed, problem.model(), given);
    try {
      Result result = PLANNER.run(problem, given, UNHURRIED.withAlgorithm(algorithm), false);
      double cost = result.cost().total();
      boolean proves = algorithm == Algorithm.EXACT && !gapRemains;
      boolean holds =
          result.lowerBound() <= optimum * SLACK + 1e-9 && optimum <= cost * SLACK + 1e-9;
      expect(
          holds && (!proves || cost <= result.lowerBound() * SLACK + 1e-9),
          what + "bound %s, optimum %s, cost %s".formatted(result.lowerBound(), optimum, cost));
      boolean ruled = network.split || !network.rules.isEmpty() || network.hasFixedCosts();
      expect(!ruled || result.guarantee() instanceof Guarantee.None, what + "a factor is claimed");
      return Outcome.SOLVED;
    } catch (InfeasibleProblemException e) {
      expect(Double.isInfinite(optimum), what + e.getMessage());
      return Outcome.INFEASIBLE;
    } catch (NoPlanFoundException e) {
      boolean excused = gapRemains && Double.isInfinite(BruteForce.rankedOptimum(network));
      expect(excused, what + "optimum " + optimum + ", but " + e.getMessage());
      return Outcome.UNSETTLED;
    } catch (InvalidProblemException e) {
      boolean needsFreedom = network.capacitated && network.limits.constrainsService();
      boolean mayRefuse =
          algorithm == Algorithm.PAPER
              || (gapRemains && (algorithm == Algorithm.MIP || needsFreedom));
      expect(mayRefuse, what + e.getMessage());
      return Outcome.REFUSED;
    } catch (RuntimeException e) {
      throw new AssertionError(what + e, e);
    }
  }

  private void expect(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
