package org.faciloc.internal.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.analysis.Parameter;
import org.faciloc.analysis.Sweep;
import org.faciloc.internal.framework.run.HeadStart;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Progress;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem at each value of a parameter. The most lenient value goes first, as its bound
 * holds for all and its plan often fits many. The others follow from the strictest on, each from
 * its neighbour's plan.
 */
public final class SweepStudy {
  /**
   * A solve may take this many even shares of the time that is left, as most need less than one.
   */
  private static final double SHARES = 1.5;

  /** What a sweep needs of a planner. */
  @FunctionalInterface
  public interface WarmSolver {
    /** As {@link Solver#solve}, with no first stage given. */
    Result solve(Problem problem, HeadStart start, SolveOptions options, boolean explain);
  }

  private final WarmSolver solver;
  private final Problem problem;
  private final Parameter parameter;
  private final Run run;

  /** From the strictest value to the most lenient. */
  private final List<Level> levels = new ArrayList<>();

  /** One value, and what is known of it so far. */
  private static final class Level {
    final double value;
    @Nullable Result result;
    double bound;
    RuntimeException failure =
        new NoPlanFoundException("the search ended before this value was tried");

    Level(double value) {
      this.value = value;
    }
  }

  private SweepStudy(WarmSolver solver, Problem problem, Parameter parameter, Run run) {
    this.solver = solver;
    this.problem = problem;
    this.parameter = parameter;
    this.run = run;
  }

  /** Sweeps the values, in whatever order they are given. */
  public static Sweep of(
      WarmSolver solver,
      Problem problem,
      Parameter parameter,
      double[] values,
      SolveOptions options) {
    if (values.length == 0) {
      throw new InvalidProblemException("a sweep needs at least one value");
    }
    try (Run run = new Run(options)) {
      return new SweepStudy(
              solver, problem.isPlaced() ? problem.toBuilder().build() : problem, parameter, run)
          .sweep(Arrays.stream(values).sorted().distinct().toArray());
    }
  }

  private Sweep sweep(double[] rising) {
    for (double value : rising) {
      levels.add(parameter.loosens() ? levels.size() : 0, new Level(value));
    }
    // A value that the problem cannot take is refused before any work.
    levels.forEach(level -> parameter.set(problem, level.value));
    int last = levels.size() - 1;
    solve(last, levels.size());

    for (int k = 0; k < last; k++) {
      solve(k, last - k);
    }
    resumeThoseCutShort();
    for (int k = last - 1; k >= 0; k--) {
      inheritBound(k);
    }
    for (int k = 0; k < last; k++) {
      inheritPlan(k, last);
      inheritPlan(k + 1, k);
    }
    if (levels.stream().allMatch(level -> level.result == null)) {
      throw levels.get(last).failure;
    }
    List<Sweep.Point> points =
        levels.stream()
            .map(this::point)
            .sorted(Comparator.comparingDouble(Sweep.Point::value))
            .toList();
    return new Sweep(problem, parameter, points, status(points));
  }

  /**
   * Gives the time that is left to the points that ran out of theirs, where a solve can go on from
   * a plan.
   */
  private void resumeThoseCutShort() {
    if (problem.anywhere().isPresent() || run.options().algorithm() == Algorithm.PAPER) {
      return;
    }
    int[] cut =
        IntStream.range(0, levels.size())
            .filter(
                k ->
                    Optional.ofNullable(levels.get(k).result)
                        .filter(result -> result.status() == Status.TIME_LIMIT)
                        .isPresent())
            .toArray();
    for (int turn = 0; turn < cut.length; turn++) {
      solve(cut[cut.length - 1 - turn], cut.length - turn);
    }
  }

  private void solve(int k, int waiting) {
    Level level = levels.get(k);
    boolean first = k == levels.size() - 1;
    inheritBound(k);
    if (level.bound == Double.POSITIVE_INFINITY
        || ((!first || level.result != null) && run.mustStop())) {
      return;
    }
    Problem own = parameter.set(problem, level.value);
    Optional<Plan> plan =
        own.anywhere().isPresent()
            ? Optional.empty()
            : Stream.of(k - 1, k, levels.size() - 1)
                .distinct()
                .flatMap(other -> carried(other, level).stream())
                .min(Comparator.comparingDouble(result -> result.cost().total()))
                .map(Result::plan);
    HeadStart start = new HeadStart(plan.orElse(null), level.bound);
    try {
      Result result = solver.solve(own, start, options(waiting), first);
      level.result = result;
      level.bound = Math.max(level.bound, result.lowerBound());
    } catch (InfeasibleProblemException e) {
      level.failure = e;
      level.bound = Double.POSITIVE_INFINITY;
    } catch (NoPlanFoundException e) {
      level.failure = e;
    }
  }

  private SolveOptions options(int waiting) {
    SolveOptions asked = run.options();
    // Never a gap of 0, which with a share's time limit would mean "use all of it".
    return asked
        .withGap(run.persists() ? asked.gap() : Math.max(asked.gap(), Double.MIN_NORMAL))
        .withTimeLimit(
            Duration.ofNanos(
                (long) (run.remaining().toNanos() * (SHARES / (waiting + SHARES - 1)))))
        .withCancellation(() -> run.mustStop() && run.wasCancelled())
        .withListener(
            now ->
                asked.listener().accept(new Progress(run.elapsed(), now.cost(), now.lowerBound())));
  }

  /** No plan does better than the best at a more lenient value. */
  private void inheritBound(int k) {
    Level level = levels.get(k);
    for (Level lenient : levels.subList(k + 1, levels.size())) {
      boolean holds =
          parameter != Parameter.FAILURES
              || lenient.value > 0
              || !FailureStudy.budgetsDiffer(problem);
      if (holds && lenient.bound > level.bound) {
        level.bound = lenient.bound;
        level.failure =
            lenient.bound < Double.POSITIVE_INFINITY
                ? level.failure
                : new InfeasibleProblemException("there is none even at a more lenient value");
      }
    }
  }

  private void inheritPlan(int k, int from) {
    Level level = levels.get(k);
    Result own = level.result;
    Result other = levels.get(from).result;
    // The paper's algorithm is reported as it stands.
    if (run.options().algorithm() != Algorithm.PAPER
        && other != null
        && (own == null || other.cost().total() < own.cost().total())) {
      carried(from, level)
          .ifPresent(rival -> level.result = own == null ? rival : Results.orCheaper(own, rival));
    }
  }

  /** Another level's plan at this one's value, if it obeys the rules there. */
  private Optional<Result> carried(int from, Level to) {
    Result made = from < 0 ? null : levels.get(from).result;
    if (made == null || (parameter == Parameter.FAILURES && levels.get(from).value < to.value)) {
      return Optional.empty();
    }
    Problem source = made.plan().problem();
    Problem target =
        source.isPlaced()
            ? parameter.set(source, to.value).toBuilder()
                .sites(source.sites().subList(0, source.sites().size() - source.newSites().size()))
                .anywhere(problem.anywhere().orElseThrow())
                .build()
                .withNewSites(source.newSites())
            : parameter.set(problem, to.value);
    return Results.carried(made, target, run.ending());
  }

  private Sweep.Point point(Level level) {
    if (level.result == null) {
      return new Sweep.Point(
          level.value, Optional.empty(), level.bound, String.valueOf(level.failure.getMessage()));
    }
    Result result = Results.atLeast(level.result, level.bound);
    return new Sweep.Point(level.value, Optional.of(result), result.lowerBound(), "");
  }

  private Status status(List<Sweep.Point> points) {
    Status unfinished = run.mustStop() ? run.ending() : Status.FINISHED;
    List<Status> endings =
        points.stream()
            .map(
                point ->
                    point
                        .result()
                        .map(Result::status)
                        .orElse(point.isInfeasible() ? Status.OPTIMAL : unfinished))
            .toList();
    return Collections.max(endings);
  }
}
