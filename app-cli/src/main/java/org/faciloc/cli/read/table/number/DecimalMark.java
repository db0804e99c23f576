package org.faciloc.cli.read.table.number;

import java.util.Locale;
import java.util.regex.Pattern;

/** The character before the decimals. The other of the two may then group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char symbol;
  private final Pattern digits;

  DecimalMark(char symbol, char grouping) {
    this.symbol = symbol;
    String thousands = "[1-9]\\d{0,2}([ '" + grouping + "])\\d{3}(?:\\1\\d{3})*";
    String lakhs = symbol == '.' ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
    this.digits = Pattern.compile("(?:\\d*|" + thousands + lakhs + ")(?:[" + symbol + "]\\d*)?");
  }

  /** The value of digits and separators under this mark; NaN if they break its rules. */
  double read(String body, String exponent) {
    if (!digits.matcher(body).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    for (int k = 0; k < body.length(); k++) {
      char c = body.charAt(k);
      if (c == symbol || Character.isDigit(c)) {
        plain.append(c == symbol ? '.' : c);
      }
    }
    boolean grouped = plain.length() < body.length();
    return grouped && !exponent.isEmpty() ? Double.NaN : Double.parseDouble(plain + exponent);
  }

  /** The value of {@code --decimal} that selects it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
