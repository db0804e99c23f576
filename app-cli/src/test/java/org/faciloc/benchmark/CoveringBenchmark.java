package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.faciloc.benchmark.instances.Recipe;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The objectives other than cost, in this process: the covering kernel beside the general engine,
 * and at scale.
 */
@Command(
    name = "covering",
    description = "Coverage, the fewest sites and the longest trip, within 4 GB.")
final class CoveringBenchmark implements Callable<Integer> {
  private static final double MOST_MEGABYTES = 4096;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the instances (default: 1).")
  private long seed = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each solve (default: 20).")
  private int seconds = 20;

  @Override
  public Integer call() {
    Problem blocks = evenlySpread(7_000);
    Problem country = Recipe.of(10_000, 100_000).generate(seed);
    Table.header(
        "Objective", "Size", "Solved by", "Seconds", "Value", "Bound", "Peak resident MB so far");
    row("coverage", blocks.toBuilder().objective(Objective.COVERAGE));
    row("coverage", asCost(blocks));
    row(
        "coverage",
        country.toBuilder().objective(Objective.COVERAGE).maxSites(200).maxDistance(30));
    row(
        "sites for 90%",
        country.toBuilder().objective(Objective.SITES).serviceLevel(new ServiceLevel(30, 0.9)));
    row("farthest", country.toBuilder().objective(Objective.FARTHEST).maxSites(20));
    if (peakMegabytes() > MOST_MEGABYTES) {
      throw new BenchmarkFailure("the solves took more than 4 GB");
    }
    return 0;
  }

  /** Like city blocks, which are the hard case: each is a site and a client, and many discs tie. */
  private Problem evenlySpread(int blocks) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder city = Problem.builder().maxSites(60).maxDistance(70);
    for (int k = 0; k < blocks; k++) {
      Location at = new Location.Plane(random.nextDouble(1000), random.nextDouble(1000));
      city.site(Site.of("s" + k, 0).at(at))
          .client(Client.of("c" + k, random.nextInt(1, 500)).at(at));
    }
    return city.build();
  }

  private static Problem.Builder asCost(Problem problem) {
    return problem.toBuilder()
        .costPerDistance(0)
        .clients(problem.clients().stream().map(client -> client.withPenalty(1)).toList());
  }

  private void row(String objective, Problem.Builder posed) {
    Problem problem = posed.build();
    SolveOptions options =
        SolveOptions.defaults().withGap(0).withTimeLimit(Duration.ofSeconds(seconds));
    Result result = new Planner(new CommonsMathBackend()).solve(problem, options);
    int decimals = problem.objective() == Objective.FARTHEST ? 1 : 0;
    Table.row(
        objective,
        Recipe.of(problem.sites().size(), problem.clients().size()).size(),
        problem.objective() == Objective.COST
            ? "the staged engine, as a cost"
            : "the covering kernel",
        number(result.elapsed().toMillis() / 1e3, 1),
        number(result.cost().total(), decimals),
        number(result.lowerBound(), decimals),
        number(peakMegabytes(), 0));
  }

  private static double peakMegabytes() {
    return Machine.peakMegabytes(ProcessHandle.current().pid()).orElse(Double.NaN);
  }
}
