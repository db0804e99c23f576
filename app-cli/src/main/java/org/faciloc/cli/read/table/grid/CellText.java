package org.faciloc.cli.read.table.grid;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.text.Normalizer;

/** Removes the differences between cells that look the same on a screen. */
public final class CellText {
  private CellText() {}

  /** A stored number with all its digits, and no exponent. */
  public static String number(double value) {
    if (value == (long) value && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    // Several times quicker than Double.toString before Java 19.
    String shortest = NumberOutput.toString(value, /* useFastWriter= */ true);
    return shortest.indexOf('E') < 0
        ? shortest
        : new BigDecimal(shortest).stripTrailingZeros().toPlainString();
  }

  /** The text of a cell without the spaces around it, in one Unicode form. */
  public static String tidy(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isInvisible(cell.charAt(start))) {
      start++;
    }
    while (end > start && isInvisible(cell.charAt(end - 1))) {
      end--;
    }
    // ="007" is how exports make a spreadsheet keep leading zeros.
    if (end - start > 2 && cell.startsWith("=\"", start) && cell.charAt(end - 1) == '"') {
      start += 2;
      end--;
    }
    String text = cell.substring(start, end);
    for (int k = 0; k < text.length(); k++) {
      if (text.charAt(k) >= 0x80) {
        return Normalizer.normalize(text.replace((char) 0xA0, ' '), Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private static boolean isInvisible(char c) {
    return c <= ' '
        || (c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
