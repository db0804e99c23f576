package org.faciloc.cli.table.shape;

import static org.faciloc.cli.input.Faults.quote;

import java.util.stream.IntStream;
import org.faciloc.cli.table.column.Columns;
import org.faciloc.cli.table.column.Field;
import org.faciloc.cli.table.column.Heading;
import org.faciloc.cli.table.column.Numbers;
import org.faciloc.cli.table.column.Reading;
import org.faciloc.cli.table.column.Role;
import org.faciloc.cli.table.column.Table;
import org.faciloc.cli.table.column.Vocabulary;
import org.faciloc.cli.table.number.Numeral;
import org.jspecify.annotations.Nullable;

/** Reads distances that stand in a grid, with a label on every row and every column. */
final class Matrix {
  private Matrix() {}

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
            || Vocabulary.rank(Role.PLACES, Field.ID, table.heading(first)) != Vocabulary.NO_FIT;
    return !firstIsLabelled && worded.length == 1 ? worded[0] : first;
  }

  static DistanceTable read(Columns columns, Reading reading) {
    Table table = columns.table();
    int labels = labelColumn(table);
    String corner = table.heading(labels).text();
    int[] spread =
        table
            .columns()
            .filter(
                column ->
                    column != labels
                        && !table.isRemark(column)
                        && !Vocabulary.isTotal(table.heading(column).text()))
            .toArray();
    if (Numeral.of(corner) != null || spread.length == 0) {
      throw columns.fatal(
          "this is neither a list with the columns site, client and distance, nor a matrix with an id on every row and column and an empty corner; add the ids, as tables are never joined by order");
    }
    columns.use(spread);
    columns.use(new int[] {labels});
    DistanceTable matrix = new DistanceTable(columns, true);
    long headerLine = table.headerOrigin().line();
    int[] seconds =
        IntStream.of(spread)
            .map(
                column ->
                    matrix.second.addOnce(
                        table.heading(column).text(), headerLine, column, reading.faults()))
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
          int first = matrix.first.addOnce(row.cell(labels), row.line(), labels, reading.faults());
          for (int k = 0; k < spread.length && first >= 0; k++) {
            if (seconds[k] >= 0 && !Numbers.isBlank(row.cell(spread[k]))) {
              matrix.add(first, seconds[k], distances.read(row, spread[k]), row.line());
            }
          }
        });
    matrix.stated = stated(corner, matrix);
    return matrix;
  }

  /** A corner such as "site \ client" speaks of the rows first. */
  private static @Nullable Side stated(String corner, DistanceTable matrix) {
    if (matrix.columns.isNamed(Field.SITE) != matrix.columns.isNamed(Field.CLIENT)) {
      return matrix.columns.isNamed(Field.SITE) ? Side.SITES : Side.CLIENTS;
    }
    Side rows =
        Heading.of(corner).words().matches("(from|origin)( .*)?")
            ? Side.SITES
            : Side.namedBy(corner);
    if (rows != null || matrix.first.asSet().equals(matrix.second.asSet())) {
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
