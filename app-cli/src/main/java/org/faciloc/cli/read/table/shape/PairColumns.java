package org.faciloc.cli.read.table.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.Units;

/** Chooses the columns of a list of pairs, by their headers and by the ids in other tables. */
final class PairColumns {
  /** Up to this rank a header says which side its column is on. */
  private static final int SURE_RANK = 2;

  /** At this rank it says only that trips start or end there. */
  static final int DIRECTION_RANK = 3;

  private static final List<Field> ENDS = List.of(Field.SITE, Field.CLIENT);
  private static final Pattern ORIGIN = Pattern.compile(Vocabulary.ORIGIN);
  private static final Pattern DESTINATION = Pattern.compile(Vocabulary.DESTINATION);
  private static final Pattern NO_DISTANCE =
      Pattern.compile(
          "demand|flow|volume|quantity|qty|capacity|rank|share|count|trips|population|allowed");

  private final Columns columns;
  private final Table table;

  private PairColumns(Columns columns) {
    this.columns = columns;
    this.table = columns.table();
  }

  /**
   * Takes the columns. Those of the two ends may still be the wrong way round, unless {@link
   * #isSure}.
   *
   * @param namesClients whether nothing else lists the clients, so that a demand column counts
   */
  static Columns choose(Columns columns, KnownPlaces known, boolean namesClients) {
    PairColumns choice = new PairColumns(columns);
    choice.findDistance();
    choice.findEnds(known);
    choice.takeWhatIsLeft();
    columns.require(Field.SITE, Field.CLIENT, Field.DISTANCE);
    if (namesClients) {
      columns.find(Field.DEMAND);
    } else {
      columns.take(Field.DEMAND, Columns.NONE);
    }
    return columns;
  }

  /** Whether the user or a header says which end is which. */
  static boolean isSure(Columns columns) {
    return ENDS.stream()
        .anyMatch(end -> columns.isNamed(end) || columns.rank(end, columns.of(end)) <= SURE_RANK);
  }

  private void findDistance() {
    if (columns.find(Field.DISTANCE) != Columns.NONE
        && !columns.isNamed(Field.DISTANCE)
        && columns
            .free()
            .anyMatch(column -> columns.rank(Field.DISTANCE, column) != FieldNames.NO_FIT)) {
      columns.guessed(Field.DISTANCE, columns.of(Field.DISTANCE));
    }
  }

  private void findEnds(KnownPlaces known) {
    for (int worst : new int[] {SURE_RANK, DIRECTION_RANK}) {
      for (Field end : ENDS) {
        // In "from depot, to depot" only the direction tells the two apart.
        Pattern otherWay = end == Field.SITE ? DESTINATION : ORIGIN;
        boolean tie = columns.candidates(end).length > 1;
        columns.find(
            end,
            column ->
                columns.rank(end, column) <= worst
                    && !(tie && table.heading(column).mentions(otherWay)));
      }
    }
    for (Field end : ENDS) {
      if (lacks(end)) {
        takeHolder(end, known);
      }
    }
    if (table.columns().count() != 3 || lacks(Field.DISTANCE)) {
      ENDS.forEach(columns::find);
    }
  }

  private void takeHolder(Field end, KnownPlaces known) {
    Side side = end == Field.SITE ? Side.SITES : Side.CLIENTS;
    int[] holders =
        columns
            .free()
            .filter(column -> !table.heading(column).mentions(NO_DISTANCE) || table.isText(column))
            .filter(column -> known.include(side, table.values(column).toList()))
            .toArray();
    if (holders.length == 1) {
      columns.take(end, holders[0]);
      if (!table.isText(holders[0]) && columns.rank(end, holders[0]) == FieldNames.NO_FIT) {
        columns.guessed(end, holders[0]);
      }
    }
  }

  /** Of three columns, those that are left can be only one thing. */
  private void takeWhatIsLeft() {
    int[] left = columns.free().toArray();
    if (table.columns().count() != 3
        || left.length == 0
        || (lacks(Field.DISTANCE) && left.length > 1)) {
      return;
    }
    if (lacks(Field.DISTANCE)) {
      Heading heading = table.heading(left[0]);
      if (!heading.mentions(NO_DISTANCE) && Units.length(heading.per()).isEmpty()) {
        columns.guessed(Field.DISTANCE, columns.take(Field.DISTANCE, left[0]));
      }
      return;
    }
    boolean backwards =
        left.length == 2 && columns.rank(Field.SITE, left[1]) < columns.rank(Field.SITE, left[0]);
    for (Field end : backwards ? List.of(Field.CLIENT, Field.SITE) : ENDS) {
      if (lacks(end)) {
        columns.take(end, columns.free().findFirst().orElse(Columns.NONE));
      }
    }
  }

  private boolean lacks(Field field) {
    return columns.of(field) == Columns.NONE;
  }

  /**
   * Turns the ends round if the demands are the same along one of them only; says whether they
   * tell.
   */
  static boolean followDemands(Columns columns) {
    if (columns.of(Field.DEMAND) == Columns.NONE
        || hasOneDemandEach(columns, Field.SITE) == hasOneDemandEach(columns, Field.CLIENT)) {
      return false;
    }
    if (hasOneDemandEach(columns, Field.SITE)) {
      turn(columns);
    }
    return true;
  }

  private static boolean hasOneDemandEach(Columns columns, Field end) {
    Map<String, String> demands = new HashMap<>();
    for (Row row : columns.table().sample()) {
      String demand = row.cell(columns.of(Field.DEMAND));
      if (!demands.computeIfAbsent(row.cell(columns.of(end)), unused -> demand).equals(demand)) {
        return false;
      }
    }
    return true;
  }

  /** Swaps the columns of the two ends. */
  static void turn(Columns columns) {
    int site = columns.of(Field.CLIENT);
    columns.take(Field.CLIENT, columns.of(Field.SITE));
    columns.take(Field.SITE, site);
  }
}
