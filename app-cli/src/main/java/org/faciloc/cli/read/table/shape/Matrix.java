package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.Numeral;
import org.faciloc.cli.read.table.shape.Margins.Margin;
import org.jspecify.annotations.Nullable;

/** Reads distances that stand in a grid, with a label on every row and every column. */
final class Matrix {
  private final Columns columns;
  private final Table table;
  private final Faults faults;
  private final DistanceTable matrix;
  private final int labels;
  private final List<Consumer<Row>> marginColumns = new ArrayList<>();
  private final int[] spread;
  private int dashes;
  private int dashesOnDiagonal;

  private Matrix(Columns columns, Faults faults) {
    this.columns = columns;
    this.table = columns.table();
    this.faults = faults;
    this.matrix = new DistanceTable(columns, true);
    this.labels = labelColumn(table);
    int[] numbers =
        table
            .columns()
            .filter(
                column ->
                    column != labels
                        && !table.isRemark(column)
                        && !table.heading(column).key().matches("lat|latitude|lon|lng|longitude")
                        && !Vocabulary.isTotal(table.heading(column).text()))
            .toArray();
    columns.use(numbers);
    columns.use(new int[] {labels});
    IntStream.Builder places = IntStream.builder();
    for (int column : numbers) {
      Field field = Margins.namedBy(table.heading(column).text());
      if (field == null) {
        places.add(column);
      } else {
        addMarginColumn(field, column);
      }
    }
    this.spread = places.build().toArray();
  }

  /** The one column with no header; else the first, unless only another one looks like labels. */
  static int labelColumn(Table table) {
    int first = table.columns().findFirst().orElse(0);
    int[] worded = table.columns().filter(table::isText).limit(2).toArray();
    int[] unnamed =
        table.columns().filter(column -> table.heading(column).text().isEmpty()).limit(2).toArray();
    if (unnamed.length == 1 && !table.repeats(unnamed[0])) {
      return unnamed[0];
    }
    boolean firstIsLabelled =
        table.isText(first)
            || FieldNames.rank(Role.PLACES, Field.ID, table.heading(first)) != FieldNames.NO_FIT;
    return !firstIsLabelled && worded.length == 1 ? worded[0] : first;
  }

  static DistanceTable read(Columns columns, Reading reading) {
    return new Matrix(columns, reading.faults()).read();
  }

  private DistanceTable read() {
    String corner = table.heading(labels).text();
    if (Numeral.of(corner) != null || spread.length == 0) {
      throw columns.fatal(
          "this is neither a list with the columns site, client and distance, nor a matrix with an id on every row and column and an empty corner; add the ids, as tables are never joined by order");
    }
    if (table.isNumeric(labels)
        && !corner.isEmpty()
        && DistanceLayout.areAlike(
            table.columns().mapToObj(column -> table.heading(column).text()).toList())
        && corner.matches(".*\\d")) {
      throw columns.fatal(
          "the rows of this matrix have no labels; add a first column with their ids");
    }
    long headerLine = table.headerOrigin().line();
    int[] seconds =
        IntStream.of(spread)
            .map(
                column ->
                    matrix.second.addOnce(table.heading(column).text(), headerLine, column, faults))
            .toArray();
    Numbers distances =
        new Numbers(
            columns,
            Field.DISTANCE,
            spread,
            (row, column) -> "between " + quote(row.cell(labels)) + " and " + table.label(column));
    table.forEachRow(
        spread[spread.length - 1] + 1,
        row -> {
          Field field = Margins.namedBy(row.cell(labels));
          if (field != null) {
            readMarginRow(field, row);
          } else {
            readPlace(row, seconds, distances);
          }
        });
    fillDashedDiagonal();
    columns.reportUnit(Field.DISTANCE, labels);
    // Between the same places, a margin may stand on either side.
    Side shown = matrix.first.asSet().equals(matrix.second.asSet()) ? null : matrix.margins.rows();
    matrix.stated = shown != null ? shown : stated(corner, matrix);
    return matrix;
  }

  private void addMarginColumn(Field field, int column) {
    Margin margin = matrix.margins.add(field, table.heading(column).text(), true);
    Numbers numbers =
        new Numbers(
            columns, field, new int[] {column}, (row, unused) -> "of " + quote(row.cell(labels)));
    marginColumns.add(row -> margin.read(row.cell(labels), numbers, row, column));
  }

  private void readMarginRow(Field field, Row row) {
    Margin margin = matrix.margins.add(field, row.cell(labels), false);
    Numbers numbers =
        new Numbers(columns, field, spread, (unused, column) -> "of " + table.label(column));
    IntStream.of(spread)
        .forEach(column -> margin.read(table.heading(column).text(), numbers, row, column));
  }

  private void readPlace(Row row, int[] seconds, Numbers distances) {
    int first = matrix.first.addOnce(row.cell(labels), row.line(), labels, faults);
    for (int k = 0; k < spread.length && first >= 0; k++) {
      String cell = row.cell(spread[k]);
      if (cell.equals("-")) {
        dashes++;
        dashesOnDiagonal += table.heading(spread[k]).text().equals(row.cell(labels)) ? 1 : 0;
      } else if (seconds[k] >= 0 && !Numbers.isBlank(cell)) {
        matrix.add(first, seconds[k], distances.read(row, spread[k]), row.line());
      }
    }
    marginColumns.forEach(margin -> margin.accept(row));
  }

  /** A mileage chart has a dash from each town to itself, and nowhere else. */
  private void fillDashedDiagonal() {
    int places = matrix.first.size();
    if (dashes == places && dashesOnDiagonal == places && matrix.second.size() == places) {
      for (int k = 0; k < places; k++) {
        matrix.add(k, matrix.second.indexOf(matrix.first.get(k)), 0, matrix.first.origin(k).line());
      }
      columns.note("the dash from each place to itself was read as 0");
    }
  }

  /** A corner such as "site \ client" speaks of the rows first. */
  private static @Nullable Side stated(String corner, DistanceTable matrix) {
    if (matrix.columns.isNamed(Field.SITE) != matrix.columns.isNamed(Field.CLIENT)) {
      return matrix.columns.isNamed(Field.SITE) ? Side.SITES : Side.CLIENTS;
    }
    Side rows = Side.namedBy(corner.replaceFirst("(?i)^(from|origin)[ _]+(?=\\p{L})", ""));
    boolean sameIds = matrix.first.asSet().equals(matrix.second.asSet());
    // Between the same places, trips run from the sites. Elsewhere people may travel to them.
    if (rows == null
        && Heading.of(corner).words().matches("(from|origin)( .*)?")
        && (sameIds || matrix.first.size() <= matrix.second.size())) {
      rows = Side.SITES;
    }
    if (rows != null || sameIds) {
      return rows;
    }
    rows = namedByAll(matrix.first);
    Side across = namedByAll(matrix.second);
    return rows != null ? rows : across == null ? null : across.other();
  }

  private static @Nullable Side namedByAll(Ids ids) {
    Side side = ids.size() == 0 ? null : Side.namedBy(ids.get(0));
    return side != null && ids.asSet().stream().allMatch(id -> Side.namedBy(id) == side)
        ? side
        : null;
  }
}
