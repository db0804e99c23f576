package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.StraightLines;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.AnyProblems;
import org.junit.jupiter.api.Test;

/**
 * Problems beyond brute force, so that a stop comes in the middle of a search. Each stop leaves a
 * valid plan or says that there is none yet, and no run's bound passes another's plan. {@code
 * -Dfaciloc.mixes=N} tries more.
 */
class StoppedMidwayTest {
  private static final int MIXES = Integer.getInteger("faciloc.mixes", 20);
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final long[] POLLS = {0, 4, 30, 200, 1000};

  private final List<String> faults = new ArrayList<>();
  private int stoppedWithAPlan;

  @Test
  void withListedSites() {
    for (int seed = 0; seed < MIXES; seed++) {
      stopAgainAndAgain(AnyProblems.of(seed, 14, 30), seed);
    }
    assertThat(faults).isEmpty();
    assertThat(stoppedWithAPlan).isGreaterThan(MIXES);
  }

  @Test
  void withSitesAnywhere() {
    for (int seed = 0; seed < MIXES; seed++) {
      Problem listed = AnyProblems.of(seed, 5, 12);
      if (listed.distances() instanceof StraightLines
          && listed.scenarios().stream().allMatch(scenario -> scenario.distances() == null)) {
        Site terms = listed.sites().get(0).withId("new").withExisting(false);
        stopAgainAndAgain(listed.toBuilder().anywhere(terms).build(), seed);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(stoppedWithAPlan).isGreaterThan(MIXES / 4);
  }

  private void stopAgainAndAgain(Problem problem, int seed) {
    boolean floors =
        problem.serviceLevel().isPresent()
            || problem.sites().stream().anyMatch(site -> site.minLoad() > 0);
    if (problem.failures() > 0 && floors) {
      return; // The MIP stands in, and its engine is polled by the wall clock.
    }
    double cheapest = Double.POSITIVE_INFINITY;
    double highestBound = 0;
    for (int k = 0; k < POLLS.length; k++) {
      Status cause = (seed / 4 + k) % 2 == 0 ? Status.INTERRUPTED : Status.TIME_LIMIT;
      Stop stop = new Stop(cause, POLLS[k] + seed % (POLLS[k] + 2));
      SolveOptions options = SolveOptions.defaults().withThreads(1).withAlgorithm(Algorithm.EXACT);
      String what = "seed %d, %s after %d polls: ".formatted(seed, cause, POLLS[k]);
      try {
        Result result = PLANNER.solve(problem, stop.applyTo(options));
        double cost = PLANNER.cost(result.plan()).total();
        expect(cost == result.cost().total(), what + "miscosted");
        // With sites anywhere, only a plan that costs nothing ends an exact search.
        boolean isFree = problem.anywhere().isPresent() && cost == 0;
        boolean ended = result.status() == Status.OPTIMAL || result.rankingsProved() || isFree;
        expect(ended || result.status() == cause, what + result.status());
        stoppedWithAPlan += result.status() == cause ? 1 : 0;
        cheapest = Math.min(cheapest, cost);
        highestBound = Math.max(highestBound, result.lowerBound());
      } catch (NoPlanFoundException e) {
        String said = cause == Status.INTERRUPTED ? "the search was interrupted" : "time ran out";
        boolean gaveUp =
            problem.anywhere().isPresent() && e.getMessage().contains("points that were tried");
        expect(
            gaveUp || (e.ending() == cause && e.getMessage().startsWith(said)),
            what + e.getMessage());
      } catch (InfeasibleProblemException e) {
        highestBound = Double.POSITIVE_INFINITY;
      } catch (RuntimeException e) {
        expect(false, what + e + " at " + e.getStackTrace()[0]);
      }
    }
    expect(
        highestBound <= cheapest * (1 + 1e-9),
        "seed %d: the bound %s passes the plan of %s".formatted(seed, highestBound, cheapest));
  }

  private void expect(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
