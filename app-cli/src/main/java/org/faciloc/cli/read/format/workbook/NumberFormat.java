package org.faciloc.cli.read.format.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.faciloc.cli.read.table.grid.CellText;

/**
 * What a cell's format says about its number. All digits are kept; a format counts only where it
 * changes the meaning: a date, a time, a percentage, or an id with leading zeros.
 *
 * @param meaning what the number is
 * @param digits the least number of digits shown, if the format is all zeros
 */
record NumberFormat(Meaning meaning, int digits) {
  static final NumberFormat GENERAL = new NumberFormat(Meaning.NUMBER, 0);
  static final double SECONDS_PER_DAY = 86_400;

  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|\\[(?!(h+|m+|s+)])[^]]*]|[\\\\_*].|General|Standard");
  private static final double LAST_DATE = 2_958_465;
  private static final int LONGEST_PATTERN = 255;

  enum Meaning {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK,
    HOURS,
    MINUTES,
    SECONDS
  }

  static NumberFormat of(String pattern) {
    String start = pattern.substring(0, Math.min(pattern.length(), LONGEST_PATTERN));
    String bare =
        LITERALS
            .matcher(start)
            .replaceAll("")
            .replaceFirst(";.*", "")
            .strip()
            .toLowerCase(Locale.ROOT);
    Meaning meaning;
    if (bare.matches("\\[(h+|m+|s+)]([.,]0+)?")) {
      char unit = bare.charAt(1);
      meaning = unit == 'h' ? Meaning.HOURS : unit == 'm' ? Meaning.MINUTES : Meaning.SECONDS;
    } else if (bare.matches("(?!.*[dy]).*[hs\\[].*") && !bare.contains("#")) {
      meaning = Meaning.CLOCK;
    } else if (bare.matches(".*[dmy].*") && !bare.contains("#")) {
      meaning = Meaning.DATE;
    } else {
      meaning = bare.contains("%") ? Meaning.PERCENT : Meaning.NUMBER;
    }
    return new NumberFormat(meaning, bare.matches("0{2,30}") ? bare.length() : 0);
  }

  /** A format that a workbook gives by its number alone; those from 27 on are Asian dates. */
  static NumberFormat builtIn(int id) {
    if (id == 9 || id == 10) {
      return new NumberFormat(Meaning.PERCENT, 0);
    }
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return new NumberFormat(Meaning.CLOCK, 0);
    }
    boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? new NumberFormat(Meaning.DATE, 0) : GENERAL;
  }

  /** Whether it shows a time as a count of one unit. */
  boolean isElapsed() {
    return meaning == Meaning.HOURS || meaning == Meaning.MINUTES || meaning == Meaning.SECONDS;
  }

  /** The text of a stored number. Times are stored in days, which nobody who typed 1:30 means. */
  String text(double value, boolean from1904) {
    if (!Double.isFinite(value * SECONDS_PER_DAY)) {
      return String.valueOf(value);
    }
    boolean inCalendar = Math.abs(value) <= LAST_DATE;
    return switch (meaning) {
      case HOURS -> elapsed(value * 24, "h");
      case MINUTES -> elapsed(value * 24 * 60, "min");
      case SECONDS -> elapsed(value * SECONDS_PER_DAY, "s");
      case CLOCK -> inCalendar ? clock(value) : CellText.number(value);
      case DATE ->
          !inCalendar ? CellText.number(value) : value < 1 ? clock(value) : date(value, from1904);
      case PERCENT ->
          BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
      case NUMBER -> {
        String plain = CellText.number(value);
        yield digits > plain.length() && value >= 0
            ? "0".repeat(digits - plain.length()) + plain
            : plain;
      }
    };
  }

  /** A date as text, with its time only if it has one. */
  static String text(LocalDateTime date) {
    return (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? date.toLocalDate() : date).toString();
  }

  /** Rounding takes off what the division into days added. */
  private static String elapsed(double count, String unit) {
    return BigDecimal.valueOf(count).round(new MathContext(12)).stripTrailingZeros().toPlainString()
        + " "
        + unit;
  }

  private static String clock(double days) {
    Duration time = Duration.ofSeconds(Math.round(Math.abs(days) * SECONDS_PER_DAY));
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d",
        days < 0 ? "-" : "",
        time.toHours(),
        time.toMinutesPart(),
        time.toSecondsPart());
  }

  private static String date(double days, boolean from1904) {
    // Day 60 is 29 February 1900, which only spreadsheets have.
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    return text(zero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_PER_DAY)));
  }
}
