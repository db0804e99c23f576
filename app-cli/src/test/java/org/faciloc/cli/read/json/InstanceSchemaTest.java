package org.faciloc.cli.read.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.FillIns;
import org.faciloc.cli.read.draft.Settings;
import org.faciloc.cli.read.encoding.TextFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published schema and the reader know the same fields, and take the same values for each. */
class InstanceSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path SCHEMA = Path.of("../docs/schemas/instance.schema.json");

  /** Valid without each optional field, and whichever kind of uncertainty is put for the %s. */
  private static final String INSTANCE =
      """
      {'maxSites': 1, 'distances': [[3]], 'serviceLevel': {'distance': 1, 'share': 1},
       'sites': [{'id': 'A', 'openingCost': 1, %s}], 'clients': [{'id': 'c', 'penalty': 1, %1$s}],
       'edges': [{'from': 'A', 'to': 'c', 'length': 1}], 'groups': [{'id': 'g', 'sites': []}] %s}
      """;

  private static final List<String> PROBES =
      List.of(
          "null",
          "true",
          "-1",
          "0",
          "0.5",
          "1",
          "1.0",
          "21",
          "100",
          "400",
          "3e9",
          "1e31",
          "''",
          "' '",
          "'x'",
          "'1'",
          "'down'",
          "'none'",
          "'committed'",
          "[]",
          "[[]]",
          "[[null]]",
          "[[-1]]",
          "[[1e31]]",
          "[true]",
          "{}",
          "{'c': {'A': 1}}",
          "{'c': {'A': -1}}",
          "{'c': null}",
          "{'A': null}");

  private static JsonNode parse(String json) throws IOException {
    return JSON.readTree(json.replace('\'', '"'));
  }

  private static List<String> faults(JsonNode instance) throws IOException {
    Draft draft = new Draft("in");
    try {
      InstanceReader.read(TextFile.of(JSON.writeValueAsBytes(instance), null), "in", draft);
      draft.finish(new Settings(), new FillIns());
      return List.of();
    } catch (BadInputException e) {
      return e.faults();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``            | ``                       | ``
      /sites/0      | /$defs/site              | ``
      /clients/0    | /$defs/client            | ``
      /edges/0      | /$defs/edge              | ``
      /groups/0     | /$defs/group             | ``
      /serviceLevel | /properties/serviceLevel | ``
      /scenarios/0  | /$defs/scenario          | , 'scenarios': [{'id': 's', 'demand': {}}]
      /periods/0    | /$defs/period            | , 'periods': [{'id': 'p', 'demand': {}}]
      """)
  void bothGiveTheSameVerdict(String object, String definition, String stages) throws IOException {
    JsonNode published = JSON.readTree(SCHEMA.toFile());
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(published);
    List<String> fields = new ArrayList<>();
    published.at(definition + "/properties").fieldNames().forEachRemaining(fields::add);
    List<String> disagreements = new ArrayList<>();
    for (String field : fields) {
      String where = field.matches("lat|lon") ? "'lat': 0, 'lon': 0" : "'x': 0, 'y': 0";
      for (String probe : PROBES) {
        JsonNode instance = parse(INSTANCE.formatted(where, stages));
        ((ObjectNode) instance.at(object)).set(field, parse(probe));
        List<String> faults = faults(instance);
        // No schema can add up probabilities.
        if (faults.isEmpty() != schema.validate(instance).isEmpty()
            && !faults.toString().contains("must sum to 1")) {
          disagreements.add(field + " = " + probe + ": " + faults);
        }
      }
    }
    assertThat(disagreements).isEmpty();

    JsonNode instance = parse(INSTANCE.formatted("'x': 0, 'y': 0", stages));
    ((ObjectNode) instance.at(object)).put("unheard of", 1);
    assertThat(schema.validate(instance)).isNotEmpty();
    assertThat(faults(instance).get(0).replaceAll(".*the fields are |\\.$", "").split(", ", -1))
        .containsExactlyInAnyOrderElementsOf(fields);
  }
}
