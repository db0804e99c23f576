package org.faciloc.cli.read.table.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.encoding.TextFile;
import org.jspecify.annotations.Nullable;

/** A text table whose columns are lined up with spaces. */
final class AlignedText implements Grid {
  /** Cells that hold single spaces are tried first; then words, or phrases in quotes. */
  private static final List<Pattern> CELLS =
      List.of(Pattern.compile("\\S++(?: \\S++)*+"), Pattern.compile("\"[^\"]*+\"|\\S++"));

  private static final Pattern RULE = Pattern.compile("[-=_+ ]*");
  private static final Pattern NUMBER = Pattern.compile("[-+\\p{Sc}]*\\d([\\d.,]*\\d)?");
  private static final int LINES_TRIED = 100;

  private final String name;
  private final TextFile text;
  private final Pattern cell;
  private final int width;

  private AlignedText(String name, TextFile text, Pattern cell, int width) {
    this.name = name;
    this.text = text;
    this.cell = cell;
    this.width = width;
  }

  /** Null unless spaces cut more than {@code toBeat} rows equally, most of them with a number. */
  static @Nullable AlignedText of(String name, TextFile text, String start, int toBeat) {
    List<String> lines = start.lines().filter(line -> !line.isBlank()).limit(LINES_TRIED).toList();
    AlignedText best = null;
    int most = Math.max(Math.max(toBeat, 1), lines.size() / 2);
    if (most >= lines.size()) {
      return null;
    }
    for (Pattern cell : CELLS) {
      Map<Integer, List<String[]>> byWidth =
          lines.stream()
              .map(line -> cut(line, cell, name))
              .filter(cells -> cells.length > 1)
              .collect(Collectors.groupingBy(cells -> cells.length));
      for (List<String[]> rows : byWidth.values()) {
        long withNumbers =
            rows.stream().filter(row -> Stream.of(row).anyMatch(NUMBER.asMatchPredicate())).count();
        if (rows.size() > most && 2 * withNumbers >= rows.size()) {
          most = rows.size();
          best = new AlignedText(name, text, cell, rows.get(0).length);
        }
      }
    }
    return best;
  }

  private static String[] cut(String line, Pattern cell, String name) {
    List<String> cells = new ArrayList<>();
    if (!RULE.matcher(line).matches()) {
      for (Matcher found = cell.matcher(line); found.find(); ) {
        String text = found.group();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        cells.add(CellText.tidy(quoted ? text.substring(1, text.length() - 1) : text));
        Limit.COLUMNS.check(cells.size(), name);
      }
    }
    return cells.toArray(String[]::new);
  }

  @Override
  public void read(Predicate<Row> visitor) {
    boolean[] begun = {false};
    TextGrids.readLines(
        name,
        text,
        line -> cut(line, cell, name),
        row -> {
          // With a cell missing, there is no telling which column the others are in.
          if (begun[0] && row.cells().length != width) {
            throw new BadInputException(
                new Origin(name, row.line()),
                "spaces cut this row into "
                    + row.cells().length
                    + " cells, but the others into "
                    + width
                    + "; write - in an empty cell and two spaces between cells, or save the table as CSV");
          }
          begun[0] |= row.cells().length == width;
          return visitor.test(row);
        });
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public char separator() {
    return ' ';
  }

  @Override
  public Optional<TextFile> text() {
    return Optional.of(text);
  }
}
