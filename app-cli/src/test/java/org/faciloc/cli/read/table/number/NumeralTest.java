package org.faciloc.cli.read.table.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
  private static final List<String> LOCALES =
      List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      12 | 12 | 12
      1.234 | 1.234 | 1234
      -1,234 | -1234 | -1.234
      0.123 | 0.123 | NaN
      1234,567 | NaN | 1234.567
      1,234.5 | 1234.5 | NaN
      1.234.567 | NaN | 1234567
      1 234,5 | NaN | 1234.5
      1'234.50 | 1234.5 | NaN
      12,34,567 | 1234567 | NaN
      1.234E+02 | 123.4 | NaN
      $1,200 | 1200 | 1.2
      -$5 | -5 | -5
      $.50 | 0.5 | NaN
      Fr. 12.- | 12 | 12
      12,5 € | NaN | 12.5
      12 EUR | 12 | 12
      (3.5) | -3.5 | NaN
      3.5- | -3.5 | NaN
      −3.5 | -3.5 | NaN
      １２．５ | 12.5 | NaN
      """)
  void readsUnderBothMarks(String text, double ifPoint, double ifComma) {
    Numeral numeral = Numeral.of(text);
    assertThat(List.of(numeral.ifPoint(), numeral.ifComma())).containsExactly(ifPoint, ifComma);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12,5o",
        "NaN",
        "Infinity",
        "#N/A",
        "1.2.3",
        "1,23,4",
        "12 34",
        "5k",
        "2M",
        "10-20",
        "--5",
        "(-5)",
        "1/2",
        "0x1F",
        "1d",
        "10²",
        "about 5",
        ".",
        "-",
        "2024-01-02",
        "t1"
      })
  void refusesWhatIsNotOneNumber(String text) {
    assertThat(Numeral.of(text)).isNull();
  }

  @Property(seed = "51")
  void readsBackWhatJavaWrites(@ForAll double value) {
    assertThat(Numeral.of(Double.toString(value)).ifPoint() + 0.0).isEqualTo(value + 0.0);
  }

  @Property(seed = "52")
  void readsBackWhatEachCountryWrites(
      @ForAll @LongRange(min = -999_999_999_999_999_999L, max = 999_999_999_999_999_999L)
          long digits,
      @ForAll @IntRange(max = 6) int decimals,
      @ForAll @IntRange(max = 5) int country,
      @ForAll boolean grouped) {
    DecimalFormatSymbols symbols =
        new DecimalFormatSymbols(Locale.forLanguageTag(LOCALES.get(country)));
    BigDecimal value = BigDecimal.valueOf(digits, decimals);
    String text = new DecimalFormat(grouped ? "#,##0.######" : "0.######", symbols).format(value);
    DecimalMark mark = symbols.getDecimalSeparator() == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
    assertThat(Numeral.of(text).under(mark)).isEqualTo(Double.parseDouble(value.toString()));
  }

  @Property(seed = "53", tries = 5000)
  void aSignInFrontChangesNoReading(
      @ForAll @StringLength(min = 1, max = 9) @Chars({'0', '1', '2', '9', '.', ','}) String start) {
    Numeral plain = Numeral.of(start + "5");
    Numeral signed = Numeral.of("+" + start + "5");
    assertThat(signed).isEqualTo(plain);
  }
}
