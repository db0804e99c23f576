package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.FillIns;
import org.faciloc.cli.read.draft.Settings;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.read.table.TableOptions;
import org.faciloc.cli.wiring.Formats;
import org.faciloc.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Reads a seeded list of distance pairs into a problem, beside plain line reading of the same file.
 *
 * <p>The table is read first and once, on a cold JVM, as the command would.
 */
@Command(name = "pairs", description = "Reads five million distance pairs, beside plain lines.")
final class PairListBenchmark implements Callable<Integer> {
  @Option(names = "--sites", paramLabel = "N", description = "The sites (default: 1000).")
  private int sites = 1000;

  @Option(names = "--clients", paramLabel = "N", description = "The clients (default: 5000).")
  private int clients = 5000;

  @Override
  public Integer call() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.folder().resolve("distances.csv");
      long written = write(file, sites, clients);
      long cpuAtStart = cpuMillis();
      long start = System.nanoTime();
      Problem problem = read(file);
      double tableSeconds = (System.nanoTime() - start) / 1e9;
      double cpuSeconds = (cpuMillis() - cpuAtStart) / 1e3;
      double peak = Machine.peakMegabytes(ProcessHandle.current().pid()).orElse(Double.NaN);
      start = System.nanoTime();
      long lines = countLines(file);
      double lineSeconds = (System.nanoTime() - start) / 1e9;
      if (sumInMetres(problem) != written) {
        throw new BenchmarkFailure("the distances read differ from those written");
      }
      Table.header(
          "Pairs",
          "File MB",
          "Seconds",
          "CPU seconds",
          "Peak resident MB",
          "Lines only s",
          "Ratio");
      Table.row(
          number(lines - 1, 0),
          number(Files.size(file) / 1e6, 0),
          number(tableSeconds, 2),
          number(cpuSeconds, 2),
          number(peak, 0),
          number(lineSeconds, 2),
          number(tableSeconds / lineSeconds, 1));
    }
    return 0;
  }

  /** Returns the sum of the distances in metres. */
  private static long write(Path file, int sites, int clients) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    long sum = 0;
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("site,client,distance_km\n");
      for (int i = 0; i < sites; i++) {
        for (int j = 0; j < clients; j++) {
          int metres = random.nextInt(2_000_000);
          sum += metres;
          out.write("depot-" + i + ",customer-" + j + "," + BigDecimal.valueOf(metres, 3) + "\n");
        }
      }
    }
    return sum;
  }

  private static Problem read(Path file) {
    Draft draft = new Draft(file.toString());
    Formats.tables().read(file, new TableOptions(), draft);
    return draft.finish(new Settings(), new FillIns().set(SiteNumber.OPENING_COST, 1.0));
  }

  private static long countLines(Path file) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      return lines.lines().count();
    }
  }

  private static long sumInMetres(Problem problem) {
    long sum = 0;
    for (int j = 0; j < problem.clients().size(); j++) {
      for (int i = 0; i < problem.sites().size(); i++) {
        sum += Math.round(1000 * problem.distances().between(i, j));
      }
    }
    return sum;
  }

  private static long cpuMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }
}
