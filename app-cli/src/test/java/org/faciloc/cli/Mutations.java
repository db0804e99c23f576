package org.faciloc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;

/** Damages a file in the ways that editors, transfers and people do. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "null",
          "true",
          "-1",
          "0",
          "1e999",
          "1e30",
          "NaN",
          "0.5",
          "99999999999",
          "\"\"",
          "\"x\"",
          "[]",
          "{}",
          "[[",
          "}",
          ",",
          ":",
          "\"",
          "\\",
          " ",
          "\n",
          "\0",
          "\u00ff",
          "capacity",
          "FILE:");

  private Mutations() {}

  public static byte[] of(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
    for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(30));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(from, text.substring(from, to));
        case 2 -> text.setCharAt(from, (char) random.nextInt(256));
        case 3 -> text.insert(from, piece);
        default -> replaceValue(text, from, piece);
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  /** Often leaves the syntax whole, so that the damage reaches the checks behind the parser. */
  private static void replaceValue(StringBuilder text, int from, String piece) {
    int start = text.indexOf(" ", from) + 1;
    int end = start;
    while (end < text.length() && ",]} \n".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    text.replace(start, end, piece);
  }
}
