package org.faciloc.cli.read.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.faciloc.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Released files keep opening, and released fields keep being written. */
class FormatOneTest {
  @ParameterizedTest
  @CsvSource({"certain, 61", "scenarios, 31.5", "periods, 150", "failures, 26"})
  void instancesAndPlansKeepTheirMeaning(String name, double cost) throws IOException {
    JsonNode solved = Run.of("solve", fixture(name), "--algorithm", "exact", "-o", "-").json();
    assertThat(solved.get("cost").asDouble()).isEqualTo(cost);
    JsonNode released = new ObjectMapper().readTree(fixture(name + ".plan").toFile());
    for (String field : (Iterable<String>) released::fieldNames) {
      assertThat(solved.has(field)).as(field).isTrue();
      if (field.equals("costParts")) {
        // Later releases add parts.
        released
            .get(field)
            .properties()
            .forEach(
                part ->
                    assertThat(solved.get(field).get(part.getKey())).isEqualTo(part.getValue()));
      } else if (!field.matches("lowerBound|gap|noGuaranteeReason")) {
        assertThat(solved.get(field)).as(field).isEqualTo(released.get(field));
      }
    }
    JsonNode evaluated =
        Run.of("evaluate", fixture(name), "--plan", fixture(name + ".plan"), "-o", "-").json();
    assertThat(evaluated.get("cost").asDouble()).isEqualTo(cost);
  }
}
