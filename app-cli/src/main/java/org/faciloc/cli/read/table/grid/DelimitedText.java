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

/** A CSV or TSV file, streamed. */
final class DelimitedText implements Grid {
  private final String name;
  private final TextFile text;
  private final char separator;

  DelimitedText(String name, TextFile text, char separator) {
    this.name = name;
    this.text = text;
    this.separator = separator;
  }

  @Override
  public void read(Predicate<Row> visitor) {
    long line = 1;
    try (Ration ration = new Ration(text.reader(), name, separator);
        CSVParser parser = Separators.format(separator).parse(ration)) {
      ration.renew(line);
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
        ration.renew(line);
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

  /** Parsing a file that is over a limit would take minutes, and this takes seconds. */
  @Override
  public long count(boolean cells, long most) {
    long count = 0;
    boolean quoted = false;
    boolean counted = false;
    char[] buffer = new char[1 << 16];
    try (Reader reader = text.reader()) {
      for (int length = 0; length >= 0 && count <= most; length = reader.read(buffer)) {
        for (int k = 0; k < length; k++) {
          char c = buffer[k];
          if (c == '"') {
            quoted = !quoted;
          } else if (!quoted && (c == '\n' || c == '\r' || c == separator)) {
            counted &= !cells && c == separator;
          } else if (!counted && c > ' ') {
            counted = true;
            count++;
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException(name, FileFaults.reason(e));
    }
    return count;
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
  public Optional<TextFile> text() {
    return Optional.of(text);
  }
}
