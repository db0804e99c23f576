package org.faciloc.cli.read.table.grid;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.encoding.TextFile;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file, streamed. */
final class DelimitedText implements Grid {
  private static final int CHARS_SNIFFED = 1 << 16;

  private final String name;
  private final TextFile text;
  private final char separator;

  DelimitedText(String name, TextFile text, @Nullable Character separator) throws IOException {
    this.name = name;
    this.text = text;
    this.separator = separator != null ? separator : Separators.of(start(text));
  }

  static String start(TextFile text) throws IOException {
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

  @Override
  public void read(Predicate<Row> visitor) {
    long line = 1;
    try (CSVParser parser = Separators.format(separator).parse(text.reader())) {
      for (CSVRecord record : parser) {
        String[] cells = record.values();
        for (int k = 0; k < cells.length; k++) {
          cells[k] = CellText.tidy(cells[k]);
        }
        Row row = new Row(line, cells, null);
        if (row.extent() > 0 && !isCodeFence(row) && !visitor.test(row)) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException(
            new Origin(name, line),
            "a cell opens with a quote (\") but does not end with one; close it, and double any"
                + " quote inside it");
      }
      throw new BadInputException(name, FileFaults.reason(Objects.requireNonNull(e.getCause())));
    } catch (IOException e) {
      throw new BadInputException(name, FileFaults.reason(e));
    }
  }

  private static boolean isCodeFence(Row row) {
    return row.cells().length == 1 && row.cell(0).startsWith("```");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public Optional<String> doubtAbout(String cell) {
    return text.doubtAbout(cell);
  }

  @Override
  public Optional<String> note() {
    return text.note();
  }
}
