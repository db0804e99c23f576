package org.faciloc.cli.read.table.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faciloc.cli.read.table.Desk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private void writeDemands(String separator, String x, String first, String second) {
    desk.write(
        "t.csv",
        "id|x|y|demand\nA|%s|0|\"%s\"\nLyon|1|1|\"%s\"\n"
            .formatted(x, first, second)
            .replace("|", separator));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ; | 0   | 1.234  | 2.5       | 1.234
      ; | 0   | 1.234  | 2,5       | 1234
      ; | 0   | 1.234  | 1.000.000 | 1234
      ; | 0,5 | 1.234  | 7         | 1234
      ; | 0,5 | 1,234  | 7         | 1.234
      , | 0   | 1.234  | 7         | 1.234
      , | 0.5 | 1,234  | 7         | 1234
      , | 0   | 1,234  | 2,5       | 1.234
      ; | 0   | $1,200 | $7        | 1200
      , | 0   | 12.5%  | 7%        | 0.125
      """)
  void settlesANumberByItsNeighbours(
      String separator, String x, String first, String second, double expected) {
    writeDemands(separator, x, first, second);
    assertThat(Desk.demands(desk.read("@t.csv")).get(0)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ;    | 0   | 1.234 | 7   | 1.234 | 1234
      ;    | 0   | 1,234 | 7   | 1234  | 1.234
      '\t' | 0   | 1,234 | 7   | 1234  | 1.234
      ;    | 0.5 | 1.234 | 7   | 1.234 | 1234
      ,    | 0   | 1.200 | 950 | 1.2   | 1200
      """)
  void asksWhenNothingSettlesIt(
      String separator, String x, String first, String second, double ifPoint, double ifComma) {
    writeDemands(separator, x, first, second);
    assertThat(desk.refusal("@t.csv"))
        .contains("t.csv line 2, column \"demand\"", first, "--decimal comma");
    assertThat(Desk.demands(desk.read("@t.csv --decimal point")).get(0)).isEqualTo(ifPoint);
    assertThat(Desk.demands(desk.read("@t.csv --decimal comma")).get(0)).isEqualTo(ifComma);
  }

  @Test
  void saysSoWhenOnlyTheSeparatorSettlesIt() {
    writeDemands(",", "0", "1,234", "7");
    assertThat(Desk.demands(desk.read("@t.csv"))).containsExactly(1234.0, 7.0);
    assertThat(desk.notes()).contains("\"1,234\" was read as 1234", "--decimal comma");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1    | 12,5o    | is "12,5o", which is not a number.
      1    | NaN      | is "NaN", which is not a number.
      1    | 1e999    | is Infinity, but it must be
      1    | -3       | is -3, but it must be 0 or more.
      1    | ''       | is empty; fill it in, with 0 for none.
      1.5  | 2,5      | is "2,5", which needs a decimal comma, but "1.5" on line 2
      1 kg | 2 t      | is "2 t", but earlier ones are in kg
      1    | 2m       | is "2m"; write the number out in full.
      """)
  void namesThePlaceTheValueAndTheRule(String first, String second, String fault) {
    writeDemands(";", "0", first, second);
    assertThat(desk.refusal("@t.csv"))
        .startsWith("t.csv line 3, column \"demand\": demand of \"Lyon\" " + fault)
        .hasLineCount(1);
  }

  @Test
  void catchesAChangeOfMarkFarBelowTheSample() {
    String rows =
        IntStream.range(0, 20_000)
            .mapToObj(k -> "p" + k + ",0,0,1.234\n")
            .collect(Collectors.joining());
    desk.write("t.csv", "id,x,y,demand\n" + rows + "last,0,0,1.234.567\n");
    assertThat(desk.refusal("@t.csv")).contains("line 20002", "decimal comma");
  }
}
