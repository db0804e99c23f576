package org.faciloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that release 0.1.0 wrote open whole, and scripts written for it keep working. */
class ReleasePromisesTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-0.1.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A better proof or wording changes these, so only their types are held. */
  private static final Set<String> MAY_IMPROVE = Set.of("lowerBound", "gap", "noGuaranteeReason");

  @TempDir Path folder;

  static List<String> instances() throws IOException {
    return namesIn(RELEASE.resolve("instances"));
  }

  static List<String> options() throws IOException {
    return Files.readAllLines(RELEASE.resolve("options.txt"));
  }

  static Stream<String> runs() throws IOException {
    return Files.readAllLines(RELEASE.resolve("runs.txt")).stream().filter(l -> !l.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("instances")
  void anInstanceKeepsEveryField(String name) throws IOException {
    Path instance = RELEASE.resolve("instances").resolve(name);

    assertHolds(Run.of("convert", instance).json(), read(instance), name);
  }

  @ParameterizedTest
  @MethodSource("instances")
  void aPlanKeepsItsSitesAndItsCost(String name) throws IOException {
    Path instance = RELEASE.resolve("instances").resolve(name);
    Path plan = RELEASE.resolve("results").resolve(name);

    JsonNode evaluated =
        Run.of("evaluate", instance, "--plan", plan, "--algorithm", "exact", "-o", "-").json();

    for (String field : List.of("model", "open", "cost", "costParts")) {
      assertHolds(evaluated.path(field), read(plan).get(field), field);
    }
  }

  @ParameterizedTest
  @MethodSource("options")
  void aCommandKeepsItsOptions(String line) {
    List<String> words = List.of(line.split(" "));

    String help = Run.of(words.get(0), "--help").result();

    assertThat(help.split("[\\s,=]+")).containsAll(words);
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aRunKeepsItsExitCodeFieldsAndColumns(String line) throws IOException {
    List<String> words = List.of(line.split(" "));
    Path released = RELEASE.resolve("results").resolve(words.get(0));
    Path output = folder.resolve("result.json");
    List<Object> arguments = new ArrayList<>();
    words.stream().skip(2).map(this::argument).forEach(arguments::add);
    arguments.addAll(List.of("--output", output));

    Run run = Run.of(arguments.toArray());

    assertThat(run.exit()).as(run.err()).isEqualTo(Integer.parseInt(words.get(1)));
    if (run.exit() != 0) {
      assertThat(output).doesNotExist();
      return;
    }
    assertHolds(read(output), read(Path.of(released + ".json")), words.get(0));
    if (words.contains("@report")) {
      assertThat(folder.resolve("report.html")).content().containsIgnoringCase("<html");
    }
    if (words.contains("@export")) {
      for (String name : namesIn(released)) {
        assertExportHolds(folder.resolve("export").resolve(name), released.resolve(name));
      }
    }
  }

  private Object argument(String word) {
    return switch (word) {
      case "@export" -> folder.resolve("export");
      case "@report" -> folder.resolve("report.html");
      default -> word.contains("/") ? RELEASE.resolve(word) : word;
    };
  }

  /** Every released field must be there with its value. New fields may stand beside them. */
  private static void assertHolds(JsonNode today, JsonNode released, String place) {
    assertThat(today.getNodeType()).as(place).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      for (Map.Entry<String, JsonNode> field : released.properties()) {
        JsonNode value = today.path(field.getKey());
        String inner = place + "." + field.getKey();
        if (MAY_IMPROVE.contains(field.getKey())) {
          assertThat(value.getNodeType()).as(inner).isEqualTo(field.getValue().getNodeType());
        } else if (field.getValue().asText().equals("finished")) {
          assertThat(value.asText()).as(inner).isIn("finished", "gap-reached", "optimal");
        } else {
          assertHolds(value, field.getValue(), inner);
        }
      }
    } else if (released.isArray()) {
      assertThat(today).as(place).hasSameSizeAs(released);
      for (int k = 0; k < released.size(); k++) {
        assertHolds(today.get(k), released.get(k), place + "[" + k + "]");
      }
    } else if (released.isNumber()) {
      assertThat(today.asDouble()).as(place).isCloseTo(released.asDouble(), within(1e-6));
    } else {
      assertThat(today).as(place).isEqualTo(released);
    }
  }

  /** Scripts may count columns, so new ones go last. */
  private static void assertExportHolds(Path today, Path released) throws IOException {
    if (released.toString().endsWith(".geojson")) {
      assertHolds(read(today), read(released), released.toString());
      return;
    }
    List<CSVRecord> rows = rows(today);
    List<CSVRecord> releasedRows = rows(released);
    assertThat(rows).as("%s", released).hasSameSizeAs(releasedRows);
    for (int k = 0; k < rows.size(); k++) {
      assertThat(rows.get(k).values()).as("%s", released).startsWith(releasedRows.get(k).values());
    }
  }

  private static List<CSVRecord> rows(Path file) throws IOException {
    try (CSVParser parser = CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT)) {
      return parser.getRecords();
    }
  }

  private static JsonNode read(Path file) throws IOException {
    return JSON.readTree(file.toFile());
  }

  private static List<String> namesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
