package org.faciloc.cli.terminal;

/** Users' text as a terminal may be given it. */
public final class Text {
  private static final int FIRST_WIDE = 0x1100;

  private Text() {}

  /** The text with nothing left that moves the cursor, starts an escape or reverses the line. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int k = 0; k < chars.length; k++) {
      char c = chars[k];
      if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
        chars[k] = ' ';
      } else if (Character.isISOControl(c)
          || (c >= 0x202a && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        chars[k] = '?';
      }
    }
    return new String(chars);
  }

  /** The text, ending in dots if it had to be cut to this many characters. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 3)) + "...";
  }

  /** How many cells the text takes: none for an accent, two for an East Asian character. */
  static int width(String text) {
    int width = 0;
    for (int k = 0; k < text.length(); k = text.offsetByCodePoints(k, 1)) {
      int c = text.codePointAt(k);
      width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1;
    }
    return width;
  }

  private static boolean isWide(int c) {
    return c >= FIRST_WIDE
        && (Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x33ff)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xff01 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x1faff));
  }
}
