package org.faciloc.cli.read.table.column;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.Numeral;

/** A grid with its header found: named columns, a sample of the first rows, and the data rows. */
public final class Table {
  private static final long SEARCH = -1;
  private static final int STORED_BEFORE_COUNTING = 1_500_000;
  private static final int SAMPLE_CELLS = 50_000;
  private static final int FEWEST_SAMPLE_ROWS = 8;
  private static final int ROWS_THAT_SHOW_A_TYPE = 200;

  private static final Pattern LOST_NUMBER =
      Pattern.compile("(?i)[#=?].*|n/a|nan|inf|infinity|tb[cd]|\\d[\\d.,]*\\S{0,3}");

  final Grid grid;
  final Reading reading;
  private final List<Heading> headings = new ArrayList<>();
  private final List<Row> sample;
  private final List<Row> skipped = new ArrayList<>();
  private final long headerLine;
  private final boolean headerStated;
  private final int firstDataRow;

  /** Reads the first rows, and throws {@link BadInputException} if there is no data. */
  public Table(Grid grid, Reading reading) {
    this(grid, reading, SEARCH);
  }

  /** As {@link #Table(Grid, Reading)}, with the header on a given line, or on none if that is 0. */
  private Table(Grid grid, Reading reading, long line) {
    headerStated = line != SEARCH || grid.startsWithHeader();
    this.grid = grid;
    this.reading = reading;
    List<Row> rows = firstRows(grid);
    if (rows.isEmpty()) {
      throw new BadInputException(grid.name(), "it is empty; a table needs a header and a row");
    }
    int at = grid.startsWithHeader() ? 0 : HeaderSearch.indexIn(rows, reading.choices());
    if (line > 0) {
      at = HeaderSearch.indexOfLine(rows, line, grid.name());
    }
    Row header = rows.get(at);
    skipped.addAll(rows.subList(0, at));
    if (line == 0) {
      at--;
    } else if (at + 2 < rows.size() && HeaderSearch.holdsUnits(rows.get(at + 1))) {
      skipped.add(rows.get(++at));
    }
    headerLine = header.line();
    firstDataRow = at + 1;
    sample = rows.subList(firstDataRow, rows.size());
    if (sample.isEmpty()) {
      throw new BadInputException(headerOrigin(), "there are no rows below the header");
    }
    int width = header.extent();
    if (grid.separator() == Grid.NO_SEPARATOR) {
      width = Math.max(width, sample.stream().mapToInt(Row::extent).max().orElse(0));
    } else if (sample.stream().allMatch(row -> row.cells().length == header.cells().length)) {
      width = header.cells().length;
    }
    for (int column = 0; column < width; column++) {
      headings.add(
          Heading.of(line == 0 ? "" : HeaderNames.of(header, column, grid, reading.choices())));
    }
  }

  /** This table with its header on a given line, or with none if that is 0. */
  public Table withHeaderOn(long line) {
    return new Table(grid, reading, line);
  }

  /**
   * This table as a matrix with the labels that it lacks.
   *
   * @param across the header
   * @param down a label for each row, or none if the rows have their own
   */
  public Table labelled(List<String> across, List<String> down) {
    return new Table(new LabelledGrid(grid, firstDataRow, across, down), reading);
  }

  /**
   * Whether the row that was taken for the header may just as well be data.
   *
   * @param loosely whether a word such as "Market", which may be a place's name, shows a header
   */
  public boolean mayLackHeader(boolean loosely) {
    return !headerStated && HeaderSearch.resemblesData(this, loosely);
  }

  /** The first rows of a grid; all of them, unless it is large. */
  public static List<Row> firstRows(Grid grid) {
    List<Row> rows = new ArrayList<>();
    long[] cells = {0};
    grid.read(
        row -> {
          rows.add(row);
          cells[0] += row.cells().length;
          return cells[0] < SAMPLE_CELLS || rows.size() < FEWEST_SAMPLE_ROWS;
        });
    return rows;
  }

  /** The file, with its sheet. */
  public String name() {
    return grid.name();
  }

  /** The name of a column. */
  public Heading heading(int column) {
    return headings.get(column);
  }

  /** The columns that have a name or hold something. */
  public IntStream columns() {
    return IntStream.range(0, headings.size())
        .filter(
            column -> !heading(column).text().isEmpty() || values(column).findAny().isPresent());
  }

  /** The first data rows; all of them, unless the table is large. */
  public List<Row> sample() {
    return sample;
  }

  /** What a column holds in the sample, without its empty cells. */
  public Stream<String> values(int column) {
    return sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
  }

  /** Whether a column starts with numbers for the most part. */
  public boolean isNumeric(int column) {
    return values(column)
            .limit(ROWS_THAT_SHOW_A_TYPE)
            .mapToInt(
                cell ->
                    Numeral.of(cell) != null || isUncalculated(cell)
                        ? 2
                        : Numbers.isBlank(cell) || Numbers.isNoLimit(cell) ? 0 : -1)
            .sum()
        > 0;
  }

  /** Such a formula counts as a number, so that its column is refused rather than passed over. */
  private boolean isUncalculated(String cell) {
    return cell.startsWith("=") && grid.doubtAbout(cell).isPresent();
  }

  /** Whether a column holds words, not numbers or nothing. */
  public boolean isText(int column) {
    return !isNumeric(column) && values(column).anyMatch(cell -> !Numbers.isBlank(cell));
  }

  /** Whether a column holds words, as opposed to numbers that went wrong. */
  public boolean isRemark(int column) {
    return isText(column)
        && values(column)
            .noneMatch(cell -> Numeral.of(cell) != null || LOST_NUMBER.matcher(cell).matches());
  }

  /** Whether some value stands twice in a column of the sample. */
  public boolean repeats(int column) {
    return values(column).distinct().count() < values(column).count();
  }

  /** Visits the data rows without checks or notes. */
  public void scan(Consumer<Row> visitor) {
    long[] seen = {0};
    grid.read(
        row -> {
          if (seen[0]++ >= firstDataRow) {
            visitor.accept(row);
          }
          return true;
        });
  }

  /**
   * Visits the data rows, less a closing row of totals.
   *
   * @param cellsNeeded a line of text with fewer cells is a fault, as it may have been cut off
   */
  public void forEachRow(int cellsNeeded, Consumer<Row> visitor) {
    grid.text().flatMap(TextFile::note).ifPresent(note -> reading.guess(name(), note));
    if (!skipped.isEmpty()) {
      reading.note(
          name(),
          "the header is on line "
              + headerLine
              + "; skipped as a title or units: "
              + Faults.list(
                  skipped.stream()
                      .map(row -> row.filled().collect(Collectors.joining(" ")))
                      .toList()));
    }
    DataRows rows = new DataRows(this, headings.size(), cellsNeeded, visitor);
    scan(rows::add);
    rows.end();
    grid.tell(reading.draft().notes);
  }

  /**
   * Checks how much has been stored from this table against a limit. Memory would run out long
   * before that, so once the table proves large the rest of it is counted first.
   *
   * @param perRow how many of the things that are limited one row holds at most
   */
  public void checkStored(Limit limit, long stored, int perRow) {
    limit.check(stored, name());
    if (stored == STORED_BEFORE_COUNTING) {
      // The last row may hold totals.
      long rows = grid.count(false, limit.most() + firstDataRow + 1) - firstDataRow - 1;
      if (perRow == 1) {
        limit.check(rows, name());
      } else if (rows * perRow > limit.most()) {
        long labels =
            (rows + 1) * (headings.size() - perRow) + (firstDataRow + 1L) * headings.size();
        limit.check(grid.count(true, limit.most() + labels) - labels, name());
      }
    }
  }

  /** Reads an id that must be there. After a fault it may be empty. */
  public String id(Row row, int column, String what) {
    String id = row.cell(column);
    if (id.isEmpty()) {
      fault(row, column, "the " + what + " is empty; fill it in, or delete the row");
    }
    return id;
  }

  /** Checks an id, when it is first met, for its length and its code page. */
  public void checkId(String id, Origin origin) {
    Limit.TEXT_LENGTH.check(id.length(), origin);
    grid.doubtAbout(id)
        .ifPresent(
            doubt -> {
              throw reading.faults().fatal(origin, doubt);
            });
  }

  /** Why a cell may have been read in the wrong code page, if it may. */
  public Optional<String> doubtAbout(String cell) {
    return grid.doubtAbout(cell);
  }

  /** Records what is wrong with a cell. */
  public void fault(Row row, int column, String fault) {
    reading.faults().add(where(row.line(), column), fault);
  }

  /** The place of a cell, for a message. */
  public String where(long line, int column) {
    return new Origin(name(), line) + ", column " + label(column);
  }

  /** A column's name in quotes, or its number if it has none. */
  public String label(int column) {
    String text = heading(column).text();
    return text.isEmpty() ? "#" + (column + 1) : quote(text);
  }

  /** The place of a row. */
  public Origin origin(Row row) {
    return new Origin(name(), row.line());
  }

  /** The place of the header. */
  public Origin headerOrigin() {
    return new Origin(name(), headerLine);
  }
}
