package org.faciloc.internal.analysis;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Stage;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Progress;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * The solves of one analysis, which share its time limit, cancellation and threads. Each takes a
 * share of the time that is left, so what one does not use passes to the next.
 */
public final class Study implements AutoCloseable {
  /** Up to this many sites times demands, over all stages, a proof of the optimum is cheap. */
  private static final long SMALL = 1_000_000;

  private static final long SMALL_WITH_CAPACITIES = 10_000;

  private final Solver solver;
  private final Run run;
  private final Set<Status> endings = ConcurrentHashMap.newKeySet();

  /** Starts the clock. */
  public Study(Solver solver, SolveOptions options) {
    this.solver = solver;
    this.run = new Run(options);
  }

  /** Solves within a share of the time left. */
  Result solve(Problem problem, double share) {
    return noted(problem, null, heard(options(problem, share)), true);
  }

  /**
   * A solve or an evaluation that the analysis outlives, so needs no reason if there is no plan.
   */
  Result attempt(Problem problem, @Nullable FirstStage given, double share) {
    return noted(problem, given, heard(options(problem, share)), false);
  }

  /** Finds the best recourse for a first stage within a share of the time left. */
  public Result evaluate(Problem problem, FirstStage given, double share) {
    return noted(problem, given, heard(options(problem, share)), true);
  }

  /** Solves one of the tasks of {@link #forEach}, of which {@code waiting} have yet to end. */
  Result solveOneOf(int waiting, Problem problem) {
    int threads = run.options().threads();
    SolveOptions options = options(problem, Math.min(1, (double) threads / waiting));
    return noted(problem, null, options.withThreads(1).withListener(progress -> {}), false);
  }

  /** Spreads tasks over the workers. Those not begun when time is up are left out. */
  void forEach(int count, IntConsumer task) {
    run.workers()
        .forEach(
            count,
            k -> {
              if (!isOver()) {
                task.accept(k);
              }
            });
  }

  /** Whether a solve that the analysis can do without should be left out. */
  boolean isOver() {
    boolean over = run.mustStop();
    if (over) {
      endings.add(run.ending());
    }
    return over;
  }

  /** The least conclusive way in which any solve ended. */
  Status status() {
    return Stream.of(Status.INTERRUPTED, Status.TIME_LIMIT, Status.FINISHED, Status.GAP_REACHED)
        .filter(endings::contains)
        .findFirst()
        .orElse(Status.OPTIMAL);
  }

  private Result noted(
      Problem problem, @Nullable FirstStage given, SolveOptions options, boolean explain) {
    // The paper's algorithms choose their own first stage.
    boolean search = given != null && options.algorithm() == Algorithm.PAPER;
    try {
      Result result =
          solver.solve(
              problem, given, search ? options.withAlgorithm(Algorithm.AUTO) : options, explain);
      endings.add(result.status());
      return result;
    } catch (NoPlanFoundException e) {
      endings.add(isOver() && run.wasCancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT);
      throw e;
    }
  }

  private SolveOptions options(Problem problem, double share) {
    return run.options()
        .withGap(gap(problem))
        .withTimeLimit(Duration.ofNanos((long) (run.remaining().toNanos() * share)))
        .withCancellation(() -> run.mustStop() && run.wasCancelled());
  }

  /** Differences of costs magnify gaps, so small problems are closed unless the gap is loosened. */
  private double gap(Problem problem) {
    double asked = run.options().gap();
    if (run.persists()) {
      return asked;
    }

    // Never 0, which with a share's time limit would mean "use all of it".
    return isSmall(problem) && asked <= SolveOptions.defaults().gap()
        ? Bounds.OPTIMAL_GAP
        : Math.max(asked, Bounds.OPTIMAL_GAP);
  }

  private static boolean isSmall(Problem problem) {
    long[] demands = {0};
    if (problem.stages().isEmpty()) {
      demands[0] = problem.clients().stream().filter(client -> client.demand() > 0).count();
    }
    for (Stage stage : problem.stages()) {
      stage.demand().forEach((client, units) -> demands[0] += units > 0 ? 1 : 0);
    }
    long most = problem.hasCapacities() ? SMALL_WITH_CAPACITIES : SMALL;
    return problem.sites().size() * demands[0] <= most;
  }

  private SolveOptions heard(SolveOptions options) {
    return options.withListener(
        now ->
            run.options()
                .listener()
                .accept(new Progress(run.elapsed(), now.cost(), now.lowerBound())));
  }

  @Override
  public void close() {
    run.close();
  }
}
