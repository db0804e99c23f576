package org.faciloc.cli.read.table.column;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.Numeral;
import org.faciloc.cli.read.table.number.Units;

/** Finds the header among a grid's first rows, below any title or export details. */
final class HeaderSearch {
  private static final int ROWS_TRIED = 30;
  private static final int CELLS_TRIED = 60;
  private static final List<Role> ROLES =
      List.of(Role.PLACES, Role.DISTANCES, Role.SCENARIOS, Role.PERIODS, Role.EDGES);

  private HeaderSearch() {}

  /** The row with the most known names; with none, the first row as wide as the table. */
  static int indexIn(List<Row> rows, ColumnChoices choices) {
    long usual = usualWidth(rows);
    if (usual == 1 && rows.size() > 2 && isKnown(rows.get(1).cell(0), choices)) {
      return 1;
    }
    int firstWide = -1;
    int best = -1;
    long mostKnown = 1;
    for (int k = 0; k < Math.min(ROWS_TRIED, rows.size()); k++) {
      Row row = rows.get(k);
      long filled = row.filled().count();
      if (firstWide >= 0 && row.filled().anyMatch(cell -> Numeral.of(cell) != null)) {
        break;
      }
      long known = row.filled().limit(CELLS_TRIED).filter(cell -> isKnown(cell, choices)).count();
      if (known > mostKnown && 2 * filled > usual) {
        best = k;
        mostKnown = known;
      }
      // The corner of a matrix may be empty.
      boolean wide =
          filled >= usual
              || (filled == usual - 1
                  && (filled > 2 || row.cell(0).isEmpty() || headsNumbers(rows, k)));
      if (firstWide < 0 && wide) {
        firstWide = k;
      }
    }
    return best >= 0 ? best : Math.max(firstWide, 0);
  }

  private static boolean headsNumbers(List<Row> rows, int k) {
    Row row = rows.get(k);
    return k + 1 < rows.size()
        && IntStream.range(0, row.extent())
            .allMatch(
                column ->
                    row.cell(column).isEmpty() || Numeral.of(rows.get(k + 1).cell(column)) != null);
  }

  /** The most common number of filled cells, with rows weighted by it so that notes count less. */
  private static long usualWidth(List<Row> rows) {
    Map<Long, Long> cellsByWidth = new TreeMap<>(Comparator.reverseOrder());
    for (Row row : rows) {
      long filled = row.filled().count();
      cellsByWidth.merge(filled, filled, Long::sum);
    }
    return Collections.max(cellsByWidth.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static boolean isKnown(String cell, ColumnChoices choices) {
    if (choices.names(cell)) {
      return true;
    }
    Heading heading = Heading.of(cell);
    return ROLES.stream()
        .anyMatch(
            role ->
                role.fields().stream()
                    .anyMatch(field -> FieldNames.rank(role, field, heading) <= 2));
  }

  static int indexOfLine(List<Row> rows, long line, String name) {
    return IntStream.range(0, rows.size())
        .filter(k -> rows.get(k).line() == line)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    name, "--header names line " + line + ", but no row starts there"));
  }

  /**
   * Whether a header has a number above every column of numbers, and no name that only a header
   * has.
   */
  static boolean resemblesData(Table table, boolean loosely) {
    int[] numeric = table.columns().filter(table::isNumeric).toArray();
    int first = table.columns().findFirst().orElse(0);
    return !table.heading(first).text().isEmpty()
        && IntStream.of(numeric)
            .anyMatch(column -> Numeral.of(table.heading(column).text()) != null)
        && IntStream.of(numeric)
            .mapToObj(column -> table.heading(column).text())
            .allMatch(cell -> Numeral.of(cell) != null || Numbers.isBlank(cell))
        && table.columns().noneMatch(column -> isCorner(table, column))
        && table.columns().limit(CELLS_TRIED).noneMatch(column -> isName(table, column, loosely));
  }

  private static boolean isCorner(Table table, int column) {
    return table.heading(column).text().isEmpty()
        && table.values(column).count() == table.sample().size()
        && !table.repeats(column);
  }

  /** A word such as "depot" that stands further down as well is a value. */
  private static boolean isName(Table table, int column, boolean loosely) {
    Heading heading = table.heading(column);
    int loosest = loosely ? FieldNames.NO_FIT : 2;
    boolean known =
        table.reading.choices().names(heading.text())
            || heading.start().matches(".*\\D[/\\\\]\\D.*")
            || ROLES.stream()
                .anyMatch(
                    role ->
                        role.fields().stream()
                            .anyMatch(
                                field ->
                                    FieldNames.namesExactly(role, field, heading)
                                        && FieldNames.rank(role, field, heading) <= loosest));
    return known
        && !heading.text().isEmpty()
        && !heading.key().matches(".*\\d|.")
        && table.values(column).noneMatch(heading.text()::equals);
  }

  /** Whether a row names at least two columns, and holds no number. */
  static boolean isHeader(Row row, ColumnChoices choices) {
    return row.filled().noneMatch(cell -> Numeral.of(cell) != null)
        && row.filled().limit(CELLS_TRIED).filter(cell -> isKnown(cell, choices)).count() >= 2;
  }

  /** Whether a row just below the header gives the columns' units. */
  static boolean holdsUnits(Row row) {
    return row.extent() > 1
        && row.filled()
            .allMatch(
                cell -> cell.equals("-") || Units.isUnit(cell) || cell.matches("[(\\[]\\D*[)\\]]"));
  }
}
