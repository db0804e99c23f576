package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionSlipsTest {
  @TempDir Path folder;

  private static Run run(String command, String options) {
    return Run.of(
        Stream.concat(Stream.of(command, fixture("certain")), Stream.of(options.split(" ")))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve    | -output=x         | did you mean "--output"?
          convert  | -output x         | did you mean "--output"?
          solve    | -out x            | did you mean "--output"?
          solve    | -outptu=x         | did you mean "--output"?
          solve    | -opening-cost=5   | did you mean "--opening-cost"?
          evaluate | -open New         | did you mean "--open"?
          solve    | -quiet            | did you mean "--quiet"?
          solve    | -gap 0.1          | did you mean "--gap"?
          solve    | --output --quite  | write ./--quite
          solve    | --export --reprot | write ./--reprot
          """)
  void aSlipNamesNoFile(String command, String options, String advice) {
    assertThat(run(command, options).refusal()).contains(advice).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o", "-o=", "-qo", "-qo=", "-qo ", "--output="})
  void shortOptionsStillTakeTheirValues(String option) {
    Path plan = folder.resolve("plan.json");

    run("solve", option + plan).result();

    assertThat(plan).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--open -output", "--open=-output"})
  void aValueMayLookLikeASlip(String options) {
    assertThat(run("evaluate", options).refusal()).contains("-output").doesNotContain("dash");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --gap 1            | --gap 1 means 100%. For 1 percent, write --gap 1%.
          --gap=0.5          | --gap 0.5 means 50%.
          --sample 2 --cv 30 | --variation 30 means 3000%.
          """)
  void aLikelyPercentageIsObeyedWithAWarning(String options, String warning) throws IOException {
    Run run = run("solve", options + " --quiet -o -");

    assertThat(run.json().has("cost")).isTrue();
    assertThat(run.err()).contains("Warning: " + warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1%", "100%", "0.05"})
  void aPlainGapGetsNoWarning(String gap) {
    assertThat(run("solve", "--quiet --gap " + gap)).isEqualTo(new Run(0, "", ""));
  }
}
