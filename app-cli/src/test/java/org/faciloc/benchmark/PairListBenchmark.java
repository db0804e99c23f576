package org.faciloc.benchmark;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.faciloc.cli.input.Draft;
import org.faciloc.cli.input.FillIns;
import org.faciloc.cli.input.Settings;
import org.faciloc.cli.table.TableInput;
import org.faciloc.cli.table.TableOptions;
import org.faciloc.problem.Problem;

/**
 * Reads a seeded list of distance pairs into a problem, beside plain line reading of the same file.
 *
 * <p>Arguments, both optional: the number of sites (1,000) and of clients (5,000). The table is
 * read first and once, on a cold JVM, as the command would.
 */
public final class PairListBenchmark {
  private PairListBenchmark() {}

  /** Prints the times and the peak memory. */
  public static void main(String[] args) throws IOException {
    int sites = args.length > 0 ? Integer.parseInt(args[0]) : 1_000;
    int clients = args.length > 1 ? Integer.parseInt(args[1]) : 5_000;
    Path file = Files.createTempFile("distances", ".csv");
    try {
      long written = write(file, sites, clients);
      long cpuAtStart = cpuMillis();
      long start = System.nanoTime();
      Problem problem = read(file);
      double tableSeconds = (System.nanoTime() - start) / 1e9;
      double cpuSeconds = (cpuMillis() - cpuAtStart) / 1e3;
      long peak = peakHeapBytes();
      start = System.nanoTime();
      long lines = countLines(file);
      double lineSeconds = (System.nanoTime() - start) / 1e9;
      if (sumInMetres(problem) != written) {
        throw new IllegalStateException("the distances read differ from those written");
      }
      System.out.printf(
          Locale.ROOT, "%,d pairs, %,d MB%n", lines - 1, Files.size(file) / 1_000_000);
      System.out.printf(Locale.ROOT, "reading lines only:  %.2f s%n", lineSeconds);
      System.out.printf(
          Locale.ROOT,
          "reading the problem: %.2f s (%.1f x), %.2f s of CPU, heap at most %,d MB%n",
          tableSeconds,
          tableSeconds / lineSeconds,
          cpuSeconds,
          peak / 1_000_000);
    } finally {
      Files.delete(file);
    }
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
    TableInput.read(file, new TableOptions(), draft);
    return draft.finish(new Settings(), new FillIns(1.0, null, null, null));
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

  /** The pools peak at different times, so their sum is an upper bound. */
  private static long peakHeapBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }
}
