package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.faciloc.benchmark.kernels.LagrangianPass;
import org.faciloc.benchmark.kernels.LocalMoves;
import org.faciloc.benchmark.kernels.MemoryBoundPass;
import org.faciloc.benchmark.kernels.WorstCase;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Has JMH time the methods {@code faciloc} and {@code plain} of each kernel's benchmark. */
@Command(name = "kernels", description = "JMH: the hot kernels, each beside a plain baseline.")
final class Kernels implements Callable<Integer> {
  private record Kernel(Class<?> benchmark, String task, String baseline) {}

  private static final List<Kernel> ALL =
      List.of(
          new Kernel(LagrangianPass.class, LagrangianPass.TASK, "all pairs"),
          new Kernel(MemoryBoundPass.class, MemoryBoundPass.TASK, "reading its memory"),
          new Kernel(LocalMoves.class, LocalMoves.TASK, "each move from scratch"),
          new Kernel(WorstCase.class, WorstCase.TASK, "every subset"));

  @Option(names = "--quick", description = "For a trial: one short iteration, with no warm-up.")
  private boolean quick;

  @Override
  public Integer call() throws RunnerException {
    Table.note("Mean milliseconds on one thread, with JMH's 99.9% interval.");
    Table.header("Kernel", "Faciloc ms", "Baseline", "Baseline ms", "Ratio");
    for (Kernel kernel : ALL) {
      Result<?> faciloc = measure(kernel, "faciloc");
      Result<?> plain = measure(kernel, "plain");
      Table.row(
          kernel.task(),
          millis(faciloc),
          kernel.baseline(),
          millis(plain),
          number(plain.getScore() / faciloc.getScore(), 2));
    }
    return 0;
  }

  private Result<?> measure(Kernel kernel, String method) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(kernel.benchmark().getName() + "." + method)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(quick ? 1 : 2)
            .warmupIterations(quick ? 0 : 3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(quick ? 1 : 5)
            .measurementTime(TimeValue.milliseconds(quick ? 200 : 1000))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Runner(options).runSingle().getPrimaryResult();
  }

  private static String millis(Result<?> result) {
    double error = result.getScoreError();
    return number(result.getScore(), 3) + (Double.isNaN(error) ? "" : " +/- " + number(error, 3));
  }
}
