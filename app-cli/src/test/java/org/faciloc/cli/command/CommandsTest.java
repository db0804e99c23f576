package org.faciloc.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.faciloc.cli.Run;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove IN                             | did you mean "solve"?
          solve                                | there is no input
          solve IN extra                       | "extra" is one argument too many
          solve IN --max-site 3                | did you mean "--max-sites"?
          solve IN --gap 2                     | it is "2", but it must be from 0 to 1
          solve IN --gap 0,5                   | with no comma
          solve IN --time-limit NaN            | it is "NaN"
          solve IN --time-limit                | Missing required parameter
          solve IN --threads 0                 | a whole number from 1
          solve IN --failures 1.5              | a whole number from 0
          solve IN --failures 1000000          | more than 20 failures at once
          solve IN --capacity 0                | above 0
          solve IN --algorithm best            | auto or paper or exact
          solve IN --lp nonesuch               | nonesuch
          solve IN --sample 2 --cv 10100% -q   | cannot be done as asked
          solve IN --variation 0.3             | add --sample N
          solve IN --sample 5                  | --variation 0.3
          solve IN --sample 99999 --cv 1       | more than 10,000 scenarios
          solve IN --test 1 --cv 1             | 2 or more
          solve IN --failures 1 --test 9 --cv 1 | use --failures 0
          solve IN -o - --report -             | has standard output already
          solve ../examples/failure.json       | no such file or folder; did you mean "failures.json"?
          evaluate IN                          | either --plan
          evaluate IN --open New --plan IN     | either --plan
          evaluate IN --open Nyköping          | did you mean "New"?
          evaluate IN --plan IN                | there is no "open" list
          compare IN                           | add --failures 1
          """)
  void badUsageGetsOneLine(String line, String message) {
    Object[] args = line.replace("IN", fixture("certain").toString()).split(" ");
    assertThat(Run.of(args).refusal()).contains(message).hasLineCount(1);
  }

  @Test
  void anEmptyNameIsNotTheCurrentFolder() {
    assertThat(Run.of("solve", "").refusal()).contains("the name of a file or a folder");
    assertThat(Run.of("solve", fixture("certain"), "--export", "").refusal()).contains("--export");
  }

  @Test
  void noArgumentsShowTheCommands() {
    assertThat(Run.of().refusal()).contains("solve", "evaluate", "Examples:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "evaluate", "compare", "sample", "convert", "backends"})
  void helpHasExamplesAndTheManualHasEveryOption(String command) throws IOException {
    String help = Run.of(command, "--help").result();
    assertThat(help).contains("Examples:").isEqualTo(Run.of("help", command).result());
    assertThat(Files.readString(Path.of("../docs/commands.md")))
        .contains(
            Pattern.compile("--[a-z-]+").matcher(help).results().map(MatchResult::group).toList());
  }

  @Test
  void helpPutsTheCommonOptionsFirstAndTheRestBySubject() {
    String help = Run.of("solve", "--help").result();

    assertThat(help)
        .containsSubsequence(
            "Common options:",
            "--report=",
            "--max-sites=",
            "Sites that fail:",
            "--failures=",
            "How to read tables:",
            "--column=",
            "Examples:");
    String common = help.substring(help.indexOf("Common options:")).split("\\R\\R")[0];
    assertThat(common.lines().filter(line -> line.matches(" {2,6}-.*")))
        .as("an option with no HelpSubject lands here")
        .hasSize(10);
  }

  @Test
  void anImpossibleRequestExitsWithThree() {
    for (int failures : new int[] {3, 50}) {
      Run run = Run.of("solve", fixture("failures"), "--failures", failures);
      assertThat(run.exit()).as(run.err()).isEqualTo(3);
      assertThat(run.err()).startsWith("No feasible plan exists").hasLineCount(1);
    }
  }

  @Test
  void adviceNamesTheOptionThatSetTheNumberOfSites() {
    Path input = fixture("failures");
    Run solve = Run.of("solve", input, "--exact-sites=1", "--failures", 1);
    assertThat(solve.exit()).isEqualTo(3);
    assertThat(solve.err()).contains("raise --exact-sites");
    assertThat(Run.of("solve", input, "--max-sites=1", "--failures", 1).err())
        .contains("raise --max-sites");
    assertThat(Run.of("sweep", input, "--exact-sites", 1, "--vary", "failures=0..1").result())
        .contains("--exact-sites")
        .doesNotContain("--max-sites");
  }

  @Test
  void otherFailuresExitWithOneAndNoStackTrace() {
    assertThat(reported(NoPlanFoundException.after(Status.TIME_LIMIT, "")))
        .contains("time ran out", "--time-limit");
    assertThat(reported(NoPlanFoundException.after(Status.INTERRUPTED, "rename \"time ran out\"")))
        .contains("interrupted")
        .doesNotContain("--time-limit");
    assertThat(reported(new IllegalStateException("odd"))).contains("odd", "--verbose");
    assertThat(reported(new IllegalStateException(new OutOfMemoryError()))).contains("JAVA_OPTS");
  }

  private static String reported(Throwable failure) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), err, err, UTF_8, () -> false);
    assertThat(ExitCodes.report(failure, terminal)).isEqualTo(1);
    assertThat(err.toString(UTF_8)).hasLineCount(1);
    return err.toString(UTF_8);
  }

  @Test
  void backendsAreListed() {
    assertThat(Run.of("backends").result()).contains("ortools", "commons", "default");
  }
}
