package org.faciloc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the README's commands as they are written, and follows the manual's links. */
class ReadmeCommandsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern COMMAND = Pattern.compile("bin/faciloc ([^`#\\n]+)");
  private static final Pattern THEOREM =
      Pattern.compile("\\| \\d \\| (\\w+) \\| ([\\d.]+) \\| `bin/faciloc ([^`]+)`");
  private static final Pattern LOCAL_LINK =
      Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  static Stream<String> commands() throws IOException {
    return COMMAND
        .matcher(Files.readString(ROOT.resolve("README.md")))
        .results()
        .map(command -> command.group(1).strip());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void runsAndWritesWhatItNames(String command, @TempDir Path folder) {
    List<Object> words = Stream.of(command.split(" +")).map(word -> located(word, folder)).toList();

    Run run = Run.of(words.toArray());

    assertThat(run.result()).containsPattern("\\d");
    assertThat(run.err()).doesNotContainIgnoringCase("warning").doesNotContain("has no effect");
    assertThat(words)
        .filteredOn(Path.class::isInstance)
        .allMatch(path -> Files.exists((Path) path));
  }

  @Test
  void eachTheoremsCommandStatesItsModelAndItsFactor(@TempDir Path folder) throws IOException {
    List<MatchResult> rows =
        THEOREM.matcher(Files.readString(ROOT.resolve("docs/paper.md"))).results().toList();

    assertThat(rows).hasSize(6);
    for (MatchResult row : rows) {
      Run run =
          Run.of(Stream.of(row.group(3).split(" ")).map(word -> located(word, folder)).toArray());
      assertThat(run.result()).contains("(" + row.group(1) + ")", " " + row.group(2) + " times");
    }
  }

  /** Inputs are in the checkout, and outputs go to a folder of the test's own. */
  private static Object located(String word, Path outputs) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word);
    }
    return word.matches("\\w+\\.(html|json)") ? outputs.resolve(word) : word;
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    for (Path page : pages()) {
      for (MatchResult link : LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in %s", page).exists();
        if (!link.group(2).isEmpty()) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
