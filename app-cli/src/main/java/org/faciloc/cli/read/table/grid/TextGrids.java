package org.faciloc.cli.read.table.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.encoding.TextFile;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of plain text table apart. */
final class TextGrids {
  private static final int CHARS_SNIFFED = 1 << 16;
  private static final Pattern SHAPE_FIRST =
      Pattern.compile("(?i)\\s*(SRID=\\d+;)?(MULTI)?(POINT|POLYGON)\\s*+Z?M?\\s*+\\(");

  private TextGrids() {}

  static Grid of(String name, TextFile text, @Nullable Character named) throws IOException {
    String start = start(text);
    if (SHAPE_FIRST.matcher(start).lookingAt()) {
      return new ShapeLines(name, text);
    }
    char separator = named != null ? named : Separators.of(start);
    if (separator == (named == null ? ',' : ' ')) {
      int toBeat = Separators.rowsOfEqualWidth(start, separator);
      AlignedText aligned = AlignedText.of(name, text, start, named == null ? toBeat : toBeat - 1);
      if (aligned != null) {
        return aligned;
      }
    }
    return new DelimitedText(name, text, separator);
  }

  private static String start(TextFile text) throws IOException {
    try (Reader reader = text.reader()) {
      char[] start = new char[CHARS_SNIFFED];
      int length = 0;
      for (int count = 0; count >= 0 && length < start.length; ) {
        count = reader.read(start, length, start.length - length);
        length += Math.max(count, 0);
      }
      return new String(start, 0, length);
    }
  }

  /** Hands over the row that each line gives, if it holds something. */
  static void readLines(
      String name, TextFile text, Function<String, String[]> cut, Predicate<Row> visitor) {
    try (Ration ration = new Ration(text.reader(), name);
        BufferedReader lines = new BufferedReader(ration)) {
      long number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Row row = new Row(number, cut.apply(line), null);
        if (row.extent() > 0 && !visitor.test(row)) {
          return;
        }
        ration.renew(++number);
      }
    } catch (IOException e) {
      throw new BadInputException(name, FileFaults.reason(e));
    }
  }

  /** A file with one WKT shape on each line and nothing else. */
  private record ShapeLines(String name, TextFile lines) implements Grid {
    @Override
    public void read(Predicate<Row> visitor) {
      if (visitor.test(new Row(0, new String[] {GEOMETRY}, null))) {
        readLines(name, lines, line -> new String[] {CellText.tidy(line)}, visitor);
      }
    }

    @Override
    public boolean startsWithHeader() {
      return true;
    }
  }
}
