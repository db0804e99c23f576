package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.faciloc.analysis.Forecast;
import org.faciloc.cli.write.file.Content;
import org.faciloc.cli.write.report.Chromium;
import org.faciloc.cli.write.report.Fixtures;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The size of a report on 10,000 clients and 50 scenarios, and the time until Chromium has painted
 * it, beside a tiny report in the same run. Every client has its own demand in every scenario.
 */
@Command(
    name = "report",
    description = "The size of a large report and its time to open. Needs Chromium.")
final class ReportBenchmark implements Callable<Integer> {
  private static final int RUNS = 5;
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withGap(0.02).withTimeLimit(Duration.ofSeconds(20));

  @Option(names = "--clients", paramLabel = "N", description = "The clients (default: 10000).")
  private int clients = 10_000;

  @Override
  public Integer call() throws Exception {
    Path program =
        Chromium.find().orElseThrow(() -> new BenchmarkFailure("there is no chromium on the PATH"));
    Problem large = problem(Math.max(5, 3 * clients / 100), clients, 50);
    String size = number(clients, 0) + " x 50";
    String[] names = {"solve 20 x 2", "solve " + size, "compare " + size};
    Content[] reports = {
      Fixtures.report(names[0], Fixtures.PLANNER.solve(problem(5, 20, 2), OPTIONS)),
      Fixtures.report(names[1], Fixtures.PLANNER.solve(large, OPTIONS)),
      Fixtures.report(names[2], Fixtures.ANALYST.compareScenarios(large, OPTIONS))
    };
    Table.note("Medians of " + RUNS + " runs.");
    Table.header("Clients x scenarios", "MB", "Write s", "Open s", "Ratio to tiny", "Pick s");
    try (Scratch scratch = Scratch.create();
        Chromium browser = new Chromium(program, scratch.folder().resolve("profile"))) {
      Path folder = scratch.folder();
      double tiny = 0;
      for (int k = 0; k < reports.length; k++) {
        Content report = reports[k];
        Path file = Fixtures.write(report, folder);
        double write = median(() -> Fixtures.write(report, folder));
        double open = median(() -> browser.open(file, 1280));
        double pick = median(() -> pickWorst(browser));
        tiny = k == 0 ? open : tiny;
        Table.row(
            names[k],
            number(Files.size(file) / 1e6, 2),
            number(write, 2),
            number(open, 2),
            number(open / tiny, 1),
            number(pick, 2));
      }
    }
    return 0;
  }

  private static void pickWorst(Chromium browser) throws Exception {
    browser.click("[data-key=worst]");
    browser.settle();
    if (!browser.complaints.isEmpty()) {
      throw new AssertionError(browser.complaints);
    }
  }

  private interface Step {
    void run() throws Exception;
  }

  private static double median(Step step) throws Exception {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      step.run();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }

  private static Problem problem(int sites, int clients, int scenarios) {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder builder = Problem.builder().costPerDistance(0.001);
    for (int i = 0; i < sites; i++) {
      builder.site(Site.of("site " + i, random.nextDouble(1000, 3000)).at(somewhere(random)));
    }
    for (int j = 0; j < clients; j++) {
      builder.client(Client.of("client " + j, random.nextDouble(10, 200)).at(somewhere(random)));
    }
    Forecast forecast = Forecast.of(0.6).withCorrelationDistance(400).withInflation(1.5);
    return Fixtures.ANALYST.sample(builder.build(), forecast, scenarios, OPTIONS);
  }

  private static Location somewhere(SplittableRandom random) {
    return new Location.Geographic(random.nextDouble(32, 47), random.nextDouble(-118, -82));
  }
}
