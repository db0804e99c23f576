package org.faciloc.cli.read.table.shape;

import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Role;

/** Chooses the columns of a table of sites, of clients or of both. */
final class PlaceColumns {
  private PlaceColumns() {}

  /** Takes a column for each field that has one, once that of the rows' types is taken. */
  static void choose(Columns columns, PlaceContext context) {
    Role role = columns.role();
    LocationColumns.choose(columns);
    if (role != Role.SITES) {
      columns.find(Field.PENALTY);
    }
    if (role != Role.CLIENTS) {
      chooseOfSites(columns);
    }
    if (role != Role.SITES && (!context.staged() || columns.candidates(Field.DEMAND).length == 1)) {
      columns.find(Field.DEMAND);
    }
    DistanceTable distances = context.distances();
    columns.take(
        Field.ID,
        IdColumn.choose(columns, distances == null ? List.of() : distances.referencesTo(role)));
    takeFirst(columns, Field.NODE);
    takeFirst(columns, Field.NAME);
    columns.refuseMisspelt();
  }

  private static void chooseOfSites(Columns columns) {
    columns.find(Field.UNIT_COST);
    columns.find(Field.OPENING_COST);
    columns.find(Field.CAPACITY);
    Status.chooseColumn(columns);
  }

  private static void takeFirst(Columns columns, Field field) {
    IntStream.of(columns.candidates(field))
        .findFirst()
        .ifPresent(column -> columns.take(field, column));
  }
}
