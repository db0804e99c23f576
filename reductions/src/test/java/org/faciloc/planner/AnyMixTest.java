package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.faciloc.lp.LpBackend;
import org.faciloc.planner.Referee.Outcome;
import org.faciloc.planner.Referee.Ruling;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.AnyProblems;
import org.faciloc.testing.ExtremeProblems;
import org.junit.jupiter.api.Test;

/**
 * Every rule, objective and kind of uncertainty, mixed at random, through every algorithm and both
 * back ends. Each solve is repeated with an early stop. {@code -Dfaciloc.mixes=N} tries more.
 */
class AnyMixTest {
  private static final int MIXES = Integer.getInteger("faciloc.mixes", 60);

  /** Nearly all tiny problems are proved long before they have asked so often whether to stop. */
  private static final long PATIENCE = 50_000;

  private final List<LpBackend> backends = MipTest.backends();
  private final List<String> faults = new ArrayList<>();
  private final Map<Outcome, Integer> exact = new EnumMap<>(Outcome.class);

  @Test
  void agreesWithBruteForceWhereverItIsStopped() {
    for (int seed = 0; seed < MIXES; seed++) {
      Problem problem = AnyProblems.tiny(seed);
      Referee referee =
          new Referee(problem, seed % 5 == 4 ? ExtremeProblems.firstStage(problem, seed) : null);
      for (Algorithm algorithm : Algorithm.values()) {
        for (LpBackend backend : backends.subList(0, referee.usesBackend(algorithm) ? 2 : 1)) {
          judge(referee, algorithm, backend, seed);
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(exact.get(Outcome.PROVED)).isGreaterThan(MIXES * 2 / 5);
    assertThat(exact.get(Outcome.INFEASIBLE)).isGreaterThan(MIXES / 10);
    assertThat(exact.getOrDefault(Outcome.STOPPED, 0)).isLessThan(MIXES / 20);
  }

  private void judge(Referee referee, Algorithm algorithm, LpBackend backend, int seed) {
    SolveOptions usual =
        SolveOptions.defaults().withThreads(1).withSeed(seed).withAlgorithm(algorithm);
    SolveOptions options = algorithm == Algorithm.MIP ? usual.withGap(0) : usual;
    Planner planner = new Planner(backend);
    long early = (long) Math.pow(300, new SplittableRandom(seed).nextDouble()) - 1;
    Status cause = seed % 4 < 2 ? Status.INTERRUPTED : Status.TIME_LIMIT;

    Ruling whole = referee.judge(planner, options, new Stop(Status.INTERRUPTED, PATIENCE));
    Ruling cut = referee.judge(planner, options, new Stop(cause, early));

    String what = "seed %d, %s on %s".formatted(seed, algorithm, backend.name());
    whole.faults().forEach(fault -> faults.add(what + ": " + fault));
    cut.faults().forEach(fault -> faults.add(what + ", stopped early: " + fault));
    if (algorithm == Algorithm.EXACT) {
      exact.merge(whole.outcome(), 1, Integer::sum);
    }
  }
}
