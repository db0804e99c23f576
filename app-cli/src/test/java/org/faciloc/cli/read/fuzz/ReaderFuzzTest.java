package org.faciloc.cli.read.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever is done to valid input, a command gives a result or a refusal that names the place. The
 * files of a case that does neither are kept in target/fuzz.
 */
class ReaderFuzzTest {
  private static final int CASES = Integer.getInteger("faciloc.damages", 6);
  private static final String ONLY = System.getProperty("faciloc.samples", ".*");
  private static final Duration HANG = Duration.ofSeconds(60);
  private static final int LONGEST_LINE = 2_000;
  private static final Pattern JARGON =
      Pattern.compile("Exception|java\\.|com\\.fasterxml|Source:|Feature\\.|\\(null\\)");
  private static final Pattern PLACE = Pattern.compile("^(faciloc|the tables|--|This cannot)");

  @TempDir static Path scratch;
  @TempDir Path folder;

  static Stream<Sample> samples() throws Exception {
    return Stream.of(
            TextSamples.instances(),
            TextSamples.plans(),
            TextSamples.tables(),
            TextSamples.benchmarks(),
            TextSamples.options(),
            SheetAndMapSamples.workbooks(scratch),
            SheetAndMapSamples.maps(scratch))
        .flatMap(List::stream)
        .filter(sample -> sample.name().matches(ONLY));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damagedInputIsReadOrRefused(Sample sample) throws IOException {
    Run sound = Run.of(sample.writeTo(folder).toArray());
    assertThat(sound.exit()).as(sound.err()).isZero();
    List<String> faults = new ArrayList<>();
    int noticed = 0;
    for (int number = 0; number < CASES; number++) {
      Sample damaged = sample.damaged(new Random(seed(sample, number)));
      List<String> arguments = damaged.writeTo(folder);
      String name = sample + "-" + number;
      Run run = assertTimeoutPreemptively(HANG, () -> Run.of(arguments.toArray()), name);
      noticed += run.exit() == 0 && run.out().equals(sound.out()) ? 0 : 1;
      String fault = fault(run, arguments);
      if (!fault.isEmpty()) {
        damaged.writeTo(Files.createDirectories(Path.of("target", "fuzz", name)));
        faults.add(name + ": " + fault.substring(0, Math.min(fault.length(), LONGEST_LINE)));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(noticed).as("cases in which the damage reached the reader").isPositive();
  }

  /** Spread out, as Random draws much the same first number from neighbouring seeds. */
  private static long seed(Sample sample, int number) {
    return new SplittableRandom(((long) sample.name().hashCode() << 32) + number).nextLong();
  }

  /** Empty if the run ended as it should. */
  private String fault(Run run, List<String> arguments) {
    if (run.exit() == 1 || JARGON.matcher(run.err()).find()) {
      return run.err().lines().reduce("", (before, last) -> last);
    }
    if (run.err().lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      return "a line is too long to read: " + run.err();
    }
    if (run.exit() == 2
        && !run.err().contains(folder.toString())
        && !PLACE.matcher(run.err()).find()) {
      return "no place is named: " + run.err();
    }
    if (run.exit() == 0 && List.of("convert", "sample").contains(arguments.get(0))) {
      Run again = Run.withInput(run.out().getBytes(UTF_8), "convert", "-");
      return again.out().equals(run.out()) ? "" : "the result reads back changed: " + again.err();
    }
    return "";
  }
}
