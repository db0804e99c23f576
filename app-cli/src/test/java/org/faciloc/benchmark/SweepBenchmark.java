package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.faciloc.analysis.Parameter;
import org.faciloc.analysis.Sweep;
import org.faciloc.benchmark.instances.Recipe;
import org.faciloc.benchmark.instances.Recipe.Trait;
import org.faciloc.cli.write.report.Fixtures;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A sweep of 20 points beside 20 separate solves, in one warm process and on one thread. */
@Command(name = "sweep", description = "A sweep of 20 points beside 20 separate solves.")
final class SweepBenchmark implements Callable<Integer> {
  private static final int POINTS = 20;
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));

  @Option(
      names = "--shrink",
      paramLabel = "N",
      description = "Divides the sites and the clients by N (default: 3).")
  private int shrink = 3;

  @Option(names = "--seed", paramLabel = "N", description = "Draws other problems.")
  private long seed = 1;

  @Override
  public Integer call() {
    Problem medians = Recipe.of(300, 3000, Trait.MEDIAN).shrunk(shrink).generate(seed);
    Problem priced = Recipe.of(100, 500).scenarios(10).shrunk(shrink).generate(seed);
    Problem farthest = medians.toBuilder().objective(Objective.FARTHEST).build();
    double reach =
        Fixtures.PLANNER
            .solve(farthest.toBuilder().maxSites(POINTS).build(), OPTIONS)
            .cost()
            .total();
    List<Integer> counts = IntStream.rangeClosed(1, POINTS).boxed().toList();
    Table.note("Seconds of processor time, each point to a gap of 0.1%.");
    Table.header(
        "Case", "Sites x clients", "Sweep s", "Separate s", "In solves", "Worst gap", "Separate");
    race("p-median, 1 to 20 sites", medians, Parameter.MAX_SITES, counts);
    race("scenarios, 1 to 20 sites", priced, Parameter.MAX_SITES, counts);
    race(
        "coverage, 1 to 20 sites",
        medians.toBuilder().objective(Objective.COVERAGE).maxDistance(reach / 2).build(),
        Parameter.MAX_SITES,
        counts);
    race("longest trip, 1 to 20 sites", farthest, Parameter.MAX_SITES, counts);
    race(
        "p-median, 20 reaches",
        medians.toBuilder().maxSites(POINTS).build(),
        Parameter.MAX_DISTANCE,
        counts.stream().map(k -> reach * (1.2 + 0.1 * k)).toList());
    return 0;
  }

  private static void race(
      String name, Problem problem, Parameter parameter, List<? extends Number> values) {
    // Neither side pays for warming up the compiler.
    values.forEach(
        value -> Fixtures.PLANNER.solve(parameter.set(problem, value.doubleValue()), OPTIONS));
    double start = seconds();
    Sweep sweep = Fixtures.ANALYST.sweep(problem, parameter, values, OPTIONS);
    double swept = seconds() - start;
    double worst = 0;
    double worstAlone = 0;
    for (Sweep.Point point : sweep.points()) {
      Result own =
          point.result().orElseThrow(() -> new BenchmarkFailure(name + ": " + point.reason()));
      Result alone = Fixtures.PLANNER.solve(parameter.set(problem, point.value()), OPTIONS);
      if (new Figures(0, own.cost().total(), own.lowerBound())
          .contradicts(new Figures(0, alone.cost().total(), alone.lowerBound()))) {
        throw new BenchmarkFailure(
            name + ": the two sides contradict each other at " + point.value());
      }
      worst = Math.max(worst, own.gap());
      worstAlone = Math.max(worstAlone, alone.gap());
    }
    double separate = seconds() - start - swept;
    Table.row(
        name,
        number(problem.sites().size(), 0) + " x " + number(problem.clients().size(), 0),
        number(swept, 2),
        number(separate, 2),
        number(POINTS * swept / separate, 1),
        Table.gap(worst),
        Table.gap(worstAlone));
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
