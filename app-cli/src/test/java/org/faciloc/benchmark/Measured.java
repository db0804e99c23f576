package org.faciloc.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The wall-clock time and the peak resident memory of a process; NaN where that is unknown. */
record Measured(double seconds, double megabytes, boolean hasResult) {
  private static final int MILLIS_BETWEEN_LOOKS = 20;

  /**
   * Runs a command to its end. What it writes to standard error is shown only if it fails, and to
   * find no plan is no failure.
   */
  static Measured run(List<String> command, Path log) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
    double megabytes = Double.NaN;
    while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
      megabytes = Machine.peakMegabytes(process.pid()).orElse(megabytes);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0 && !Files.readString(log).contains("No result:")) {
      throw new BenchmarkFailure(
          command.get(0) + " exited with " + process.exitValue() + "\n" + Files.readString(log));
    }
    return new Measured(seconds, megabytes, process.exitValue() == 0);
  }
}
