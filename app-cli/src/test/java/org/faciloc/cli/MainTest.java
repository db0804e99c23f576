package org.faciloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. It is stopped by SIGTERM, which no shell masks. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = SEPARATE_THREAD)
class MainTest {
  @TempDir Path folder;
  private Process process;

  private BufferedReader start(String heap, String... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(heap, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return process.inputReader(UTF_8);
  }

  private static void await(BufferedReader lines, String text) {
    assertThat(lines.lines().anyMatch(line -> line.contains(text))).as(text).isTrue();
  }

  @AfterEach
  void stop() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsTheSearchAndKeepsThePlan() throws Exception {
    Path plan = folder.resolve("plan.json");
    BufferedReader lines =
        start(
            "-Xmx512m",
            "solve",
            "../examples/us-cities",
            "--sample",
            "200",
            "--variation",
            "0.5",
            "--inflation",
            "2",
            "--gap",
            "0",
            "--time-limit",
            "600",
            "--verbose",
            "--output",
            plan.toString());
    await(lines, "INFO best");
    process.toHandle().destroy();
    await(lines, "Wrote");
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(plan)).contains("\"status\": \"interrupted\"", "\"scenarios\"");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSecondSignalAborts() throws Exception {
    // Nobody reads the pipe, so the run cannot end by itself between the two signals.
    String pipe = folder.resolve("pipe").toString();
    assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
    BufferedReader lines =
        start("-Xmx512m", "solve", Run.fixture("certain").toString(), "--output", pipe);
    await(lines, "Total cost");
    process.toHandle().destroy();
    await(lines, "Ctrl-C again aborts");
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(130);
  }

  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    Path output = folder.resolve("drawn.json");
    List<String> lines =
        start(
                "-Xmx12m",
                "sample",
                "../examples/us-cities",
                "--count",
                "10000",
                "--variation",
                "1",
                "--inflation",
                "2",
                "--quiet",
                "--output",
                output.toString())
            .lines()
            .toList();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(lines).singleElement().asString().contains("Out of memory", "JAVA_OPTS=-Xmx2g");
    assertThat(folder).isEmptyDirectory();
  }
}
