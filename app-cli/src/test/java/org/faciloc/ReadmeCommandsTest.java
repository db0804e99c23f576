package org.faciloc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  private static final String LAUNCHER = "bin/faciloc ";
  private static final Pattern LOCAL_LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)");

  static Stream<String> commands() throws IOException {
    return Files.readAllLines(ROOT.resolve("README.md")).stream()
        .filter(line -> line.startsWith(LAUNCHER))
        .map(line -> line.substring(LAUNCHER.length()).replaceFirst(" *#.*", ""));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void runsAndWritesWhatItNames(String command, @TempDir Path folder) {
    List<Object> words = Stream.of(command.split(" +")).map(word -> located(word, folder)).toList();

    String summary = Run.of(words.toArray()).result();

    assertThat(summary).containsIgnoringCase("cost");
    assertThat(words)
        .filteredOn(Path.class::isInstance)
        .allMatch(path -> Files.exists((Path) path));
  }

  /** Inputs are in the checkout, and outputs go to a folder of the test's own. */
  private static Object located(String word, Path outputs) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word);
    }
    return word.matches("\\w+\\.(html|json)") ? outputs.resolve(word) : word;
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      Stream<Path> manual = docs.filter(page -> page.toString().endsWith(".md"));
      for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), manual).toList()) {
        LOCAL_LINK
            .matcher(Files.readString(page))
            .results()
            .forEach(
                link -> assertThat(page.resolveSibling(link.group(1))).as("in %s", page).exists());
      }
    }
  }
}
