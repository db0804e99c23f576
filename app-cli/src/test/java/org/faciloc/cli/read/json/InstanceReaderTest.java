package org.faciloc.cli.read.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import java.io.IOException;
import java.nio.file.Files;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceReaderTest {
  private static final String VALID =
      """
      {'format': 1,
       'sites': [{'id': 'A', 'openingCost': 5}],
       'clients': [{'id': 'Lyon', 'demand': 2}],
       'distances': [[3]]}
      """;

  private static String refusal(String json) {
    return Run.withJson(json, "convert", "-").refusal();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2}          | -2}              | line 3 column 39: demand of client "Lyon" is -2, but it must be 0 or more.
          2}          | NaN}             | demand of client "Lyon" is NaN
          2}          | 1e999}           | is Infinity
          2}          | '12,5o'}         | is "12,5o", but it must be a number.
          2}          | '2'}             | must be a number, without quotes
          2}          | [2]}             | is a list
          2}          | 2, 'demand': 3}  | demand of client "Lyon" is given twice
          demand      | demnad           | unknown field "demnad"; did you mean "demand"?
          demand      | latitude         | did you mean "lat"?
          demand      | colour           | the fields are id, x, y, demand
          openingCost | opening_cost     | did you mean "openingCost"?
          sites       | site             | did you mean "sites"?
          distances   | distance         | did you mean "distances"?
          'id': 'A',  | ``               | site number 1 has no "id"
          5}          | 5, 'capacity': 0} | must be above 0
          5}          | 5, 'existing': 1} | must be true or false
          1,          | 2, 'new': 1,     | format is 2, but this Faciloc reads only format 1
          1,          | 1, 'failures': 0.5, | a whole number
          1,          | 1, 'copies': 'fixed', | "elastic" or "committed"
          [[3]]       | [[3], [4]]       | has 2 rows, but it needs one for each of the 1 sites
          [[3]]       | [[3, 4]]         | row 1 of distances has 2 entries
          [[3]]       | [[-3]]           | entry 1 in row 1 of distances is -3
          [[3]]}      | [[3]],}          | a comma too many
          [[3]]}      | [[3]]            | is the file cut short?
          [[3]]}      | [[3]]} {}        | more after the closing }
          1,          | 1, // note       | comments are not allowed
          1,          | 1                | line 2 column 2: this is not valid JSON: a comma is missing
          """)
  void aMistakeGetsOneLine(String right, String wrong, String message) {
    assertThat(refusal(VALID.replace(right, wrong)))
        .startsWith("standard input line")
        .contains(message)
        .hasLineCount(1);
  }

  @Test
  void allProblemsComeAtOnce() {
    String json =
        """
        {'sites': [{'id': 'A', 'lat': 0, 'lon': 0, 'openingCost': -1},
                   {'id': 'A', 'lat': 120, 'lon': 30, 'openingCost': 1}],
         'clients': [{'id': 'Lyon', 'lat': 0, 'lon': 0}],
         'scenarios': [{'id': 's', 'probability': 0.5, 'demand': {'Lyons': 1}}]}
        """;
    assertThat(refusal(json))
        .contains("is -1", "listed twice", "swapped?", "did you mean \"Lyon\"?", "sum to 0.5")
        .hasLineCount(5);
  }

  @Test
  void theListOfProblemsHasAnEnd() {
    assertThat(refusal(VALID.replace("[[3]]", "[[" + "-1,".repeat(99) + "1]]")))
        .contains("there are more")
        .hasLineCount(21);
  }

  @Test
  void limitsAreKept() {
    assertThat(refusal(VALID.replace("[[3]]", "[".repeat(100_000))))
        .contains("more than 32 levels");
    assertThat(refusal(VALID.replace("Lyon", "x".repeat(20_000))))
        .contains("more than 10,000 characters");
  }

  @Test
  void aPlanIsNotAnInstance() {
    assertThat(Run.of("solve", fixture("failures.plan")).refusal())
        .contains("this is a plan")
        .hasLineCount(1);
  }

  @Test
  void orderNullsAndNumericIdsChangeNothing() {
    String other =
        """
        {'distances': [[3.0]], 'maxSites': null, 'clients': [{'demand': 2e0, 'id': 7}],
         'sites': [{'capacity': null, 'openingCost': 5, 'id': 'A'}], 'scenarios': []}
        """;
    assertThat(Run.withJson(other, "convert", "-").result())
        .isEqualTo(Run.withJson(VALID.replace("Lyon", "7"), "convert", "-").result());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void theEncodingChangesNothing(String encoding) throws IOException {
    String text = Files.readString(fixture("certain")).replace("\n", "\r\n");
    String expected = Run.of("convert", fixture("certain")).result();
    assertThat(Run.withInput(text.getBytes(encoding), "convert", "-").result())
        .contains("Nyköping")
        .isEqualTo(expected);
    if (encoding.startsWith("UTF")) {
      assertThat(Run.withInput(("\ufeff" + text).getBytes(encoding), "convert", "-").result())
          .isEqualTo(expected);
    }
  }
}
