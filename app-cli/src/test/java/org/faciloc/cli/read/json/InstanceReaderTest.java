package org.faciloc.cli.read.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.faciloc.cli.Run;
import org.faciloc.cli.write.json.InstanceWriter;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistancePairs;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
   'groups': [{'id': 'g', 'sites': ['a']}]       | lists "a", which is not a site; did you mean "A"?
   'groups': [{'id': 'g', 'sites': ['A', 'A']}]  | lists "A" twice
   'serviceLevel': {'distance': 5, 'share': 90}  | share of serviceLevel is 90
   'serviceLevel': {'share': 1}                  | serviceLevel has no "distance"
   'distancesByClient': {'Lyons': {'A': 1}}      | did you mean "Lyon"?
   'distancesByClient': {'Lyon': {'A': 1, 'A': 2}} | "A" of "Lyon" in distancesByClient is given twice
   """)
  void aWrongLimitOrPairIsNamed(String field, String message) {
    assertThat(refusal(VALID.replace("'distances': [[3]]", field))).contains(message);
  }

  @Test
  void largeSparseDistancesStaySparse() throws IOException {
    int count = 2_500;
    int[] each = IntStream.range(0, count).toArray();
    Problem problem =
        Problem.builder()
            .sites(IntStream.of(each).mapToObj(k -> Site.of("s" + k, 1)).toList())
            .clients(IntStream.of(each).mapToObj(k -> Client.of("c" + k, 1)).toList())
            .distances(
                DistancePairs.of(
                    count,
                    count,
                    IntStream.of(each).map(k -> (count - k) / 2).toArray(),
                    each,
                    IntStream.of(each).asDoubleStream().toArray()))
            .build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InstanceWriter.write(problem, out);
    assertThat(out.size()).isLessThan(150 * count);
    String written = out.toString(StandardCharsets.UTF_8);
    assertThat(written).contains("\"c2\": {\"s1249\": 2}");
    assertThat(Run.withJson(written, "convert", "-").result()).isEqualTo(written);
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
