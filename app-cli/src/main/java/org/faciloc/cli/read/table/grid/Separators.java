package org.faciloc.cli.read.table.grid;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Finds the character between the cells of a text table. */
final class Separators {
  /** On a tie the earlier wins: commas also stand in numbers and in prose. */
  private static final String CANDIDATES = "\t;|,";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[\r\n]");
  private static final int ROWS_TRIED = 100;

  private Separators() {}

  static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** The separator that the text declares, or else the one that cuts most rows equally. */
  static char of(String start) {
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt() && CANDIDATES.contains(declared.group(1))) {
      return declared.group(1).charAt(0);
    }
    char best = ',';
    int most = 0;
    for (int k = 0; k < CANDIDATES.length(); k++) {
      char candidate = CANDIDATES.charAt(k);
      int rows = start.indexOf(candidate) < 0 ? 0 : rowsOfEqualWidth(start, candidate);
      if (rows > most) {
        best = candidate;
        most = rows;
      }
    }
    return best;
  }

  static int rowsOfEqualWidth(String start, char separator) {
    CSVFormat lenient = format(separator).builder().setLenientEof(true).setTrailingData(true).get();
    try (CSVParser parser = lenient.parse(new StringReader(start))) {
      Map<Integer, Integer> rowsByWidth = new HashMap<>();
      parser.stream()
          .limit(ROWS_TRIED)
          .filter(record -> record.size() > 1)
          .forEach(record -> rowsByWidth.merge(record.size(), 1, Integer::sum));
      return rowsByWidth.values().stream().max(Integer::compare).orElse(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
