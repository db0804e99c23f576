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
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.planner.Referee.Outcome;
import org.faciloc.planner.Referee.Ruling;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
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
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final SolveOptions UNHURRIED =
      SolveOptions.defaults().withThreads(1).withClock(() -> 0);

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
    assertThat(solved(outcomes)).isGreaterThan(SEEDS / 2);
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
    assertThat(solved(outcomes)).isGreaterThan(SEEDS / 2);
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
    SolveOptions options = UNHURRIED.withAlgorithm(algorithm);
    Ruling ruling =
        new Referee(problem, given)
            .judge(
                PLANNER,
                algorithm == Algorithm.MIP ? options.withGap(0) : options,
                new Stop(Status.INTERRUPTED, Long.MAX_VALUE));
    ruling.faults().forEach(fault -> faults.add("seed " + seed + ", " + given + ": " + fault));
    return ruling.outcome();
  }

  private static int solved(List<Outcome> outcomes) {
    return Collections.frequency(outcomes, Outcome.PROVED)
        + Collections.frequency(outcomes, Outcome.GAP_LEFT);
  }
}
