package org.faciloc.benchmark;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command behind {@code bin/benchmark}. */
@Command(
    name = "bin/benchmark",
    description = "Measures Faciloc on seeded problems, and prints Markdown.",
    subcommands = {
      Race.class,
      Scale.class,
      Growth.class,
      CoveringBenchmark.class,
      Threads.class,
      Kernels.class,
      PairListBenchmark.class,
      ReportBenchmark.class,
      SweepBenchmark.class
    })
public final class Benchmarks {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  private boolean help;

  private Benchmarks() {}

  /** Exits with 1 if a benchmark or one of its checks fails. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setExecutionStrategy(Benchmarks::run)
            .setExecutionExceptionHandler(Benchmarks::explain)
            .execute(args));
  }

  private static int run(CommandLine.ParseResult parsed) {
    if (parsed.hasSubcommand()
        && !parsed.isUsageHelpRequested()
        && !parsed.subcommand().isUsageHelpRequested()) {
      System.out.println(Machine.describe());
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int explain(Exception fault, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (!(fault instanceof BenchmarkFailure)) {
      throw fault;
    }
    System.err.println("benchmark: " + fault.getMessage());
    return 1;
  }
}
