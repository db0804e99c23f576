package org.faciloc.cli.read.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.Run;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.cli.write.report.LimitedPlans;
import org.faciloc.solve.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The published schemas describe the real files, down to the last field. */
class SchemasTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static List<?> errors(String kind, String text) throws IOException {
    JsonNode schema = JSON.readTree(Path.of("../docs/schemas", kind + ".schema.json").toFile());
    closeAll(schema);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema)
        .validate(JSON.readTree(text));
  }

  /** The schemas allow fields that later releases add; this release must write none unlisted. */
  private static void closeAll(JsonNode node) {
    if (node.has("properties")) {
      ((ObjectNode) node).put("additionalProperties", false);
    }
    // A condition names only the fields that it is about.
    node.forEach(
        child -> {
          if (!child.equals(node.get("if")) && !child.equals(node.get("else"))) {
            closeAll(child);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"certain", "scenarios", "periods", "failures"})
  void everyModelsFilesAreValid(String name) throws IOException {
    Path instance = fixture(name);
    assertThat(errors("instance", Files.readString(instance))).isEmpty();
    assertThat(errors("instance", Run.of("convert", instance).result())).isEmpty();
    assertThat(errors("plan", Run.of("solve", instance, "-o", "-").result())).isEmpty();
    String evaluated =
        Run.of("evaluate", instance, "--plan", fixture(name + ".plan"), "-o", "-").result();
    assertThat(errors("plan", evaluated)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"us-cities", "periods", "failures.json"})
  void theExamplesSolve(String name) throws IOException {
    Path example = Path.of("../examples", name);
    String instance =
        name.endsWith(".json") ? Files.readString(example) : Run.of("convert", example).result();
    assertThat(errors("instance", instance)).isEmpty();
    assertThat(errors("plan", Run.of("solve", example, "--gap", "10%", "-o", "-").result()))
        .isEmpty();
  }

  @Test
  void analysesAreValid() throws IOException {
    for (String name : List.of("scenarios", "failures")) {
      assertThat(errors("comparison", Run.of("compare", fixture(name), "-o", "-").result()))
          .isEmpty();
    }
    String tested =
        Run.of("solve", fixture("certain"), "--test", 5, "--cv", 0.2, "-o", "-").result();
    assertThat(tested).contains("outOfSample");
    assertThat(errors("plan", tested)).isEmpty();
  }

  @Test
  void plansUnderLimitsAreValid() throws IOException {
    assertThat(errors("plan", LimitedPlans.text(Outcome.of(LimitedPlans.contingent()).json())))
        .isEmpty();
    for (Result result : LimitedPlans.all()) {
      assertThat(errors("plan", LimitedPlans.text(Outcome.of(result).json()))).isEmpty();
    }
  }

  @Test
  void wrongFilesAreNot() throws IOException {
    String plan = Files.readString(fixture("certain.plan"));
    assertThat(errors("instance", plan)).isNotEmpty();
    assertThat(errors("comparison", plan)).isNotEmpty();
    assertThat(errors("plan", plan.replace("\"handling\"", "\"other\": 1, \"handling\"")))
        .isNotEmpty();
  }
}
