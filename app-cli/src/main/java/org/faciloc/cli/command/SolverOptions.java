package org.faciloc.cli.command;

import java.time.Duration;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wiring.backends.Backends;
import org.faciloc.lp.LpUnavailableException;
import org.faciloc.planner.Planner;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Rounding;
import org.faciloc.solve.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to solve. */
final class SolverOptions {
  /** Thirty years: any longer and the nanoseconds come near overflow. */
  private static final double LONGEST_SECONDS = 1e9;

  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      converter = Values.AlgorithmName.class,
      description =
          "auto (default): search, with a proved bound. exact: go on until the optimum is proved."
              + " paper: the approximation algorithm alone. mip: the textbook integer program, on the"
              + " LP back end.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      converter = Values.Share.class,
      description = "Stop once the plan is proved this close to the best (default 0.001).")
  @Nullable Double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Values.Seconds.class,
      description = "Return the best plan so far after this long (default 60).")
  @Nullable Double seconds;

  @Option(
      names = "--rounding",
      paramLabel = "NAME",
      converter = Values.RoundingName.class,
      description = "How paper rounds its LP for failures: cheapest (default) or random.")
  Rounding rounding = Rounding.CHEAPEST;

  @Option(
      names = "--lp",
      paramLabel = "NAME",
      description = "The LP back end: see faciloc backends.")
  @Nullable String backend;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Values.Seed.class,
      description = "The same seed gives the same plan (default 1).")
  long seed = SolveOptions.defaults().seed();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Values.FromOne.class,
      description = "Use at most N threads (default: one for each processor).")
  @Nullable Integer threads;

  Planner planner(Terminal terminal) {
    try {
      return new Planner(Backends.select(backend, terminal::warn));
    } catch (LpUnavailableException e) {
      throw new BadInputException("--lp " + backend, String.valueOf(e.getMessage()));
    }
  }

  SolveOptions options() {
    SolveOptions options =
        SolveOptions.defaults().withAlgorithm(algorithm).withRounding(rounding).withSeed(seed);
    if (gap != null) {
      options = options.withGap(gap);
    }
    if (seconds != null) {
      options =
          options.withTimeLimit(
              Duration.ofNanos((long) (Math.min(seconds, LONGEST_SECONDS) * 1e9)));
    }
    return threads == null ? options : options.withThreads(Math.min(threads, MOST_THREADS));
  }
}
