package org.faciloc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the manual's Java. The blocks of one page, in order, are the body of one method. */
class ManualJavaTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");
  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.concurrent.atomic",
              "org.faciloc.analysis",
              "org.faciloc.io",
              "org.faciloc.lp",
              "org.faciloc.lp.commons",
              "org.faciloc.lp.ortools",
              "org.faciloc.plan",
              "org.faciloc.planner",
              "org.faciloc.problem",
              "org.faciloc.reduction",
              "org.faciloc.solve")
          .map(name -> "import " + name + ".*;")
          .collect(joining("", "", "import com.google.inject.Guice;"));

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of(".."));
        Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(top, docs)
          .filter(page -> page.toString().endsWith(".md") && !javaOf(page).isEmpty())
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void compiles(Path page, @TempDir Path folder) throws IOException {
    Path source = folder.resolve("Page.java");
    Files.writeString(
        source, IMPORTS + "class Page { void run() throws Exception {\n" + javaOf(page) + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", source.toString()};

    int exitCode = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);

    assertThat(exitCode).as("%s: %s", page, errors).isZero();
  }

  private static String javaOf(Path page) {
    try {
      return BLOCK
          .matcher(Files.readString(page))
          .results()
          .map(b -> b.group(1))
          .collect(joining());
    } catch (IOException e) {
      throw new AssertionError(page + " cannot be read", e);
    }
  }
}
