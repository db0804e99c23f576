package org.faciloc.cli.read.table.number;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as written, read under both decimal marks: 1.234 is one thing in London and another in
 * Berlin, and only its neighbours can tell which.
 *
 * @param ifPoint its value if the decimal mark is a point; NaN if it cannot be
 * @param ifComma its value if the decimal mark is a comma; NaN if it cannot be
 * @param unit the currency, unit or percent sign beside it; empty if there is none
 */
public record Numeral(double ifPoint, double ifComma, String unit) {
  private static final int LONGEST = 400;

  /** Up to this many digits, a whole number and a power of ten are both exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private static final String UNIT = "[^\\d\\s().,+-]{1,8}\\.?";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<lead>[+-]?) ?(?:(?<before>[^\\d\\s().,+-]{1,8}(?:(?<=\\p{L})\\.)?) *)?(?<sign>[+-]?)"
              + "(?<body>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?:[.,]-?)?(?<exponent>[eE][+-]?\\d{1,4})?"
              + " *(?<after>"
              + UNIT
              + ")?(?<trail>-?)");

  /** How a spreadsheet's accounting format shows 0. */
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile("[A-Z]{0,2}\\p{Sc} *-|- *\\p{Sc}");

  /** Reads a cell; null if it is not a number under either mark. */
  public static @Nullable Numeral of(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    Numeral plain = plain(text);
    return plain != null ? plain : decorated(inAscii(text));
  }

  /** Whether it has two readings that differ. */
  public boolean isAmbiguous() {
    return ifPoint < ifComma || ifPoint > ifComma;
  }

  /** The only mark under which it is a number; null if both will do. */
  public @Nullable DecimalMark mark() {
    if (Double.isNaN(ifComma)) {
      return DecimalMark.POINT;
    }
    return Double.isNaN(ifPoint) ? DecimalMark.COMMA : null;
  }

  /** Its value under a mark; NaN if it has none. */
  public double under(DecimalMark mark) {
    return mark == DecimalMark.POINT ? ifPoint : ifComma;
  }

  /** Digits with at most one separator: nearly every cell of a large file, so no patterns here. */
  private static @Nullable Numeral plain(String text) {
    int start = text.charAt(0) == '-' ? 1 : 0;
    int separator = -1;
    long digits = 0;
    double scale = 1;
    for (int k = start; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= separator < 0 ? 1 : 10;
      } else if ((c == '.' || c == ',') && separator < 0) {
        separator = k;
      } else {
        return null;
      }
    }
    int count = text.length() - start - (separator < 0 ? 0 : 1);
    if (count == 0) {
      return null;
    }
    double whole = (double) (start == 0 ? digits : -digits);
    double value =
        count <= EXACT_DIGITS
            ? whole / scale
            : NumberInput.parseDouble(text.replace(',', '.'), /* useFastParser= */ true);
    if (separator < 0) {
      return new Numeral(value, value, "");
    }
    boolean mayGroup =
        scale == 1000 && separator > start && separator <= start + 3 && text.charAt(start) != '0';
    double grouped = mayGroup ? whole : Double.NaN;
    return text.charAt(separator) == '.'
        ? new Numeral(value, grouped, "")
        : new Numeral(grouped, value, "");
  }

  private static @Nullable Numeral decorated(String text) {
    if (ACCOUNTING_ZERO.matcher(text).matches()) {
      return new Numeral(0, 0, "");
    }
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    Matcher parts = WRITTEN.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
    if (!parts.matches()) {
      return null;
    }
    String signs =
        (bracketed ? "-" : "") + parts.group("lead") + parts.group("sign") + parts.group("trail");
    String before = Objects.toString(parts.group("before"), "");
    String unit = before + Objects.toString(parts.group("after"), "");
    // One letter before digits makes an id such as t1, not an amount.
    boolean label = before.length() == 1 && before.charAt(0) >= 'a' && before.charAt(0) <= 'z';
    if (signs.length() > 1 || label || !(unit.isEmpty() || Units.isUnit(unit))) {
      return null;
    }
    double sign = signs.equals("-") ? -1 : 1;
    String exponent = Objects.toString(parts.group("exponent"), "");
    double ifPoint = sign * DecimalMark.POINT.read(parts.group("body"), exponent);
    double ifComma = sign * DecimalMark.COMMA.read(parts.group("body"), exponent);
    return Double.isNaN(ifPoint) && Double.isNaN(ifComma)
        ? null
        : new Numeral(ifPoint, ifComma, unit);
  }

  private static String inAscii(String text) {
    StringBuilder ascii = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      int twin = "−–－＋．，’％".indexOf(c);
      if (twin >= 0) {
        ascii.append("---+.,'%".charAt(twin));
      } else if (Character.isDigit(c)) {
        ascii.append(Character.digit(c, 10));
      } else {
        ascii.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return ascii.toString();
  }
}
