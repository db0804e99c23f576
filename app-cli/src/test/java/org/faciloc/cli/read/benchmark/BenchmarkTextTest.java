package org.faciloc.cli.read.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkTextTest {
  private static final String OR_LIBRARY =
      " 2 3\n 50 7.\n 60 8.5\n 10\n 10 40\n 4\n 20 50\n 0\n 30 60\n";
  private static final String SIMPLE = "FILE: tiny.txt\n2 3 0\n1 7 10 20 30\n2 8.5 40 50 60\n";

  private static Run convert(String text) {
    return Run.withInput(text.getBytes(UTF_8), "convert", "-");
  }

  @Test
  void bothFormatsGiveOneInstance() throws IOException {
    JsonNode instance = convert(OR_LIBRARY).json();
    assertThat(instance.get("distances")).hasToString("[[10,20,30],[40,50,60]]");
    assertThat(instance.get("sites").findValuesAsText("openingCost")).containsExactly("7", "8.5");
    assertThat(instance.findValues("capacity")).isEmpty();
    assertThat(convert(SIMPLE).json()).isEqualTo(instance);
    assertThat(convert(OR_LIBRARY.replace(" 50 7", " capacity 7").replace(" 60 8", " 0 8")).json())
        .isEqualTo(instance);
  }

  @Test
  void softCapacitiesTurnCostsIntoRates() throws IOException {
    JsonNode instance = Run.withJson(OR_LIBRARY, "convert", "-", "--soft-capacities").json();
    assertThat(instance.get("distances")).hasToString("[[1,5,30],[4,12.5,60]]");
    assertThat(instance.findValuesAsText("capacity")).containsExactly("50", "60");
    assertThat(instance.findValuesAsText("demand")).containsExactly("10", "4", "0");
  }

  @Test
  void softCapacitiesNeedCapacities() throws IOException {
    String none = "1 1 capacity 7 2 10";
    assertThat(Run.withJson(none, "convert", "-", "--soft-capacities").refusal())
        .contains("--capacity");
    assertThat(
            Run.withJson(none, "convert", "-", "--soft-capacities", "--capacity", 9)
                .json()
                .findValuesAsText("capacity"))
        .containsExactly("9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 5 7 1 10 1     | the file ends before cost 1 of client 2
          1 1 5 7 1 10 11    | "11" follows the last cost
          1 1 5 7 1 1o       | cost 1 of client 1 is "1o", which is not a number
          1 1 5 -7 1 10      | the opening cost of site 1 is -7
          0 1                | the number of sites is "0"
          99999999999 1      | more than 100,000 sites
          90000 90000        | stored distances
          FILE: a 2 1 0 1 7 3 4 2 7 3 | the number of site 2 is "4"
          """)
  void aMistakeGetsOneLine(String text, String message) {
    assertThat(convert(text).refusal())
        .startsWith("standard input line 1: ")
        .contains(message)
        .hasLineCount(1);
  }

  @Property(tries = 40, seed = "1")
  void lineBreaksMeanNothing(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> gaps = List.of(" ", "\t", "\r\n", "\r", "\n\n", "\u00a0");
    StringBuilder text = new StringBuilder();
    for (String word : (random.nextBoolean() ? SIMPLE : OR_LIBRARY).split("\\s+", -1)) {
      text.append(word).append(gaps.get(random.nextInt(gaps.size())));
    }
    assertThat(convert(text.toString()).result()).isEqualTo(convert(SIMPLE).result());
  }

  @Property(tries = 1000, seed = "2")
  void numbersAreReadToTheLastBit(
      @ForAll @LongRange(max = 99_999_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 18) int decimals)
      throws IOException {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    Tokens words = new Tokens(new StringReader(text), "");
    assertThat(words.next()).isTrue();
    assertThat(words.number()).isEqualTo(Double.parseDouble(text));
  }
}
