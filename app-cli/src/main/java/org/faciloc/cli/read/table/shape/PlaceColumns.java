package org.faciloc.cli.read.table.shape;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;

/** Chooses the columns of a table of sites, of clients or of both. */
final class PlaceColumns {
  private static final Pattern RENT = Pattern.compile("rent|miete|loyer|alquiler");
  private static final Pattern ONE_OFF =
      Pattern.compile(
          "opening|open|setup|capex|investment|build|building|construction|installation|eroffnungskosten|ouverture|apertura");
  private static final Pattern LEAST_CAPACITY =
      Pattern.compile(
          "min(?:imum)?capacity|capacitymin(?:imum)?|mindestkapazitat|capacite?(?:dad)?minim(?:ale|a)");

  private PlaceColumns() {}

  /** Takes a column for each field that has one, once that of the rows' types is taken. */
  static void choose(Columns columns, PlaceContext context) {
    Role role = columns.role();
    LocationColumns.choose(columns);
    if (role != Role.SITES) {
      columns.find(Field.PENALTY);
    }
    if (role != Role.CLIENTS) {
      chooseOfSites(columns, context.periodic());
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

  private static void chooseOfSites(Columns columns, boolean periodic) {
    Stream.of(
            Field.UNIT_COST,
            Field.CLOSING_COST,
            Field.RUNNING_COST,
            Field.MIN_LOAD,
            Field.MAX_COPIES,
            Field.FAILURE_PROBABILITY)
        .forEach(columns::find);
    chooseFixedCosts(columns, periodic);
    columns.find(Field.CAPACITY);
    chooseLeastCapacity(columns);
    SiteStatus.chooseColumn(columns);
    takeFirst(columns, Field.GROUP);
    // Among places that are clients too, a size in numbers is more likely their demand.
    columns.find(
        Field.SIZE, column -> columns.role() == Role.SITES || columns.table().isText(column));
  }

  /**
   * A yearly cost is paid in every period. With no periods it is the opening cost, if nothing else
   * is.
   */
  private static void chooseFixedCosts(Columns columns, boolean periodic) {
    Table table = columns.table();
    IntPredicate recurs =
        column -> !table.heading(column).span().isEmpty() || table.heading(column).mentions(RENT);
    boolean hasOneOff =
        columns
            .naming(Field.OPENING_COST)
            .anyMatch(column -> !recurs.test(column) && table.heading(column).mentions(ONE_OFF));
    if (!periodic && !hasOneOff) {
      columns.find(Field.OPENING_COST);
      return;
    }
    int[] recurring = columns.naming(Field.OPENING_COST).filter(recurs).toArray();
    if (recurring.length > 0
        && !columns.isNamed(Field.RUNNING_COST)
        && columns.of(Field.RUNNING_COST) == Columns.NONE) {
      int column = columns.take(Field.RUNNING_COST, recurring[0]);
      if (periodic && table.heading(column).span().matches("year|period")) {
        columns.note(
            "the cost under "
                + table.label(column)
                + " is paid in every period in which a site is open");
      } else {
        columns.guessed(Field.RUNNING_COST, column);
      }
    }
    // A yearly cost that the user rules out as a running cost is an opening cost again.
    columns.find(
        Field.OPENING_COST,
        column -> !recurs.test(column) || (columns.isNamed(Field.RUNNING_COST) && !hasOneOff));
  }

  /** Beside a greatest capacity, a least one is a least load. */
  private static void chooseLeastCapacity(Columns columns) {
    if (columns.of(Field.CAPACITY) != Columns.NONE
        && !columns.isNamed(Field.MIN_LOAD)
        && columns.of(Field.MIN_LOAD) == Columns.NONE) {
      columns
          .free()
          .filter(
              column ->
                  columns.table().heading(column).fits(LEAST_CAPACITY)
                      && columns.table().isNumeric(column))
          .findFirst()
          .ifPresent(
              column -> columns.guessed(Field.MIN_LOAD, columns.take(Field.MIN_LOAD, column)));
    }
  }

  private static void takeFirst(Columns columns, Field field) {
    IntStream.of(columns.candidates(field))
        .findFirst()
        .ifPresent(column -> columns.take(field, column));
  }
}
