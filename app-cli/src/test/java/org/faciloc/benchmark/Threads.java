package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.faciloc.benchmark.instances.Recipe;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** How much of a solve only one thread can do, and what the other threads gain. */
@Command(
    name = "threads",
    description = "The serial share of a large solve, and the gain from all cores.")
final class Threads implements Callable<Integer> {
  private static final double GAP = 0.01;
  private static final int SAMPLE_MILLIS = 2;

  @Mixin private Contestants contestants;

  @Parameters(paramLabel = "CASE", description = "The cases of scale to run (default: all).")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws Exception {
    int cores = Runtime.getRuntime().availableProcessors();
    Table.note(
        "The solve alone, to 1%, in a warm JVM. The serial share is that of the stack samples of a solve on one thread that lie outside Workers.");
    Table.header("Case", "Size", "Serial share", "1 thread s", cores + " threads s", "Ratio");
    for (Case which : Case.select(Case.SCALE, names)) {
      Recipe recipe = contestants.recipe(which);
      Problem problem = contestants.problem(which);
      solve(problem, cores); // Warms the JIT.
      double serial = serialShare(problem);
      Result alone = solve(problem, 1);
      Result together = solve(problem, cores);
      Table.row(
          which.name(),
          recipe.size(),
          number(100 * serial, 0) + "%",
          number(seconds(alone), 2),
          number(seconds(together), 2),
          number(seconds(alone) / seconds(together), 2));
    }
    return 0;
  }

  private static Result solve(Problem problem, int threads) {
    return new Planner(new CommonsMathBackend())
        .solve(problem, SolveOptions.defaults().withGap(GAP).withThreads(threads));
  }

  private static double seconds(Result result) {
    return result.elapsed().toNanos() / 1e9;
  }

  private static double serialShare(Problem problem) throws Exception {
    FutureTask<Result> solving = new FutureTask<>(() -> solve(problem, 1));
    Thread solver = new Thread(solving);
    solver.start();
    int samples = 0;
    int serial = 0;
    do {
      samples++;
      serial +=
          Arrays.stream(solver.getStackTrace())
                  .noneMatch(frame -> frame.getClassName().endsWith(".ThreadWorkers"))
              ? 1
              : 0;
      Thread.sleep(SAMPLE_MILLIS);
    } while (!solving.isDone());
    solving.get();
    return (double) serial / samples;
  }
}
