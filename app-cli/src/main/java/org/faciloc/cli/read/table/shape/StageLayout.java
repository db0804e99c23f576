package org.faciloc.cli.read.table.shape;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;

/** The ways to lay out scenarios or periods in a table. */
enum StageLayout {
  /** A row for each stage and client. */
  LONG,
  /** A row for each client and a column for each stage. */
  COLUMN_PER_STAGE,
  /** A row for each stage, with its probability or inflation and any columns for clients. */
  ROW_PER_STAGE;

  /** Tells the layout, and takes the columns that hold one field each. */
  static StageLayout choose(Columns columns, Role role, Set<String> clients) {
    Table table = columns.table();
    if (role == Role.SCENARIOS
        && (columns.isNamed(Field.PROBABILITY)
            || noneIsClient(columns, Field.PROBABILITY, clients))) {
      columns.find(Field.PROBABILITY);
    }
    columns.find(Field.INFLATION);
    if (isLong(columns, clients)) {
      chooseLong(columns, role, clients);
      if (role == Role.SCENARIOS) {
        refuseUnusedWeights(columns);
      }
      return LONG;
    }
    boolean byRow = hasRowPerStage(columns, clients);
    Field key = byRow ? Field.ID : Field.CLIENT;
    int holder = byRow || columns.isNamed(key) ? Columns.NONE : holdingClients(columns, clients);
    if (holder != Columns.NONE) {
      columns.take(key, holder);
    } else if (columns.find(key) == Columns.NONE) {
      columns.take(key, Matrix.labelColumn(table));
    }
    return byRow ? ROW_PER_STAGE : COLUMN_PER_STAGE;
  }

  private static boolean noneIsClient(Columns columns, Field field, Set<String> clients) {
    return IntStream.of(columns.candidates(field))
        .noneMatch(column -> clients.contains(columns.table().heading(column).text()));
  }

  private static boolean isLong(Columns columns, Set<String> clients) {
    Table table = columns.table();
    if (columns.isNamed(Field.DEMAND)) {
      return columns.of(Field.DEMAND) != Columns.NONE;
    }
    if (!columns.isNamed(Field.CLIENT) && hasClientsAcross(columns, clients)) {
      return false;
    }
    int[] demands = columns.candidates(Field.DEMAND);
    boolean oneDemand =
        demands.length == 1
            && (columns.rank(Field.DEMAND, demands[0]) != 1
                || columns.free().filter(table::isNumeric).count() == 1);
    boolean bothKeys =
        IntStream.of(columns.candidates(Field.ID)).anyMatch(table::repeats)
            && columns.candidates(Field.CLIENT).length > 0;
    boolean namedKeys = statesStage(columns) && columns.candidates(Field.CLIENT).length > 0;
    return oneDemand || bothKeys || namedKeys || hasSecondKey(columns);
  }

  /** Whether clients repeat beside another column that repeats and cannot be a stage's demand. */
  private static boolean hasSecondKey(Columns columns) {
    Table table = columns.table();
    int[] named = columns.candidates(Field.CLIENT);
    int key = named.length > 0 ? named[0] : Matrix.labelColumn(table);
    boolean fewNumbers =
        columns.free().filter(column -> column != key && table.isNumeric(column)).count() <= 2;
    return table.repeats(key)
        && columns
            .free()
            .anyMatch(
                column ->
                    column != key
                        && table.repeats(column)
                        && (table.isText(column)
                            || (fewNumbers && completesKey(table, key, column))));
  }

  private static boolean completesKey(Table table, int key, int column) {
    return table.sample().stream()
            .map(row -> List.of(row.cell(key), row.cell(column)))
            .distinct()
            .count()
        == table.sample().size();
  }

  /** Whether a column is headed "scenario", "year" or the like; a bare "id" may be a client's. */
  private static boolean statesStage(Columns columns) {
    return columns.isNamed(Field.ID)
        || IntStream.of(columns.candidates(Field.ID))
            .anyMatch(column -> columns.rank(Field.ID, column) <= 2);
  }

  private static boolean hasRowPerStage(Columns columns, Set<String> clients) {
    boolean hasFactors =
        columns.of(Field.PROBABILITY) != Columns.NONE
            || columns.of(Field.INFLATION) != Columns.NONE;
    return !columns.isNamed(Field.CLIENT)
        && (statesStage(columns)
            || hasFactors
            || (columns.candidates(Field.CLIENT).length == 0
                && hasClientsAcross(columns, clients)
                && holdingClients(columns, clients) == Columns.NONE));
  }

  private static boolean hasClientsAcross(Columns columns, Set<String> clients) {
    return 2
            * columns
                .free()
                .filter(column -> clients.contains(columns.table().heading(column).text()))
                .count()
        >= columns.free().count();
  }

  /** Whether the column taken for the stage holds the clients instead. */
  private static boolean isListOfClients(Columns columns, Set<String> clients) {
    return columns.table().values(columns.of(Field.CLIENT)).noneMatch(clients::contains)
        && columns.of(Field.ID) != Columns.NONE
        && !columns.table().repeats(columns.of(Field.ID))
        && columns.of(Field.DEMAND) != Columns.NONE
        && columns.table().values(columns.of(Field.ID)).allMatch(clients::contains);
  }

  private static void chooseLong(Columns columns, Role role, Set<String> clients) {
    Table table = columns.table();
    columns.find(Field.ID);
    columns.find(Field.DEMAND);
    if (columns.candidates(Field.CLIENT).length != 1) {
      int holder = holdingClients(columns, clients);
      if (holder != Columns.NONE) {
        columns.take(Field.CLIENT, holder);
      }
    }
    columns.find(Field.CLIENT);
    int[] left = columns.free().toArray();
    int[] worded = IntStream.of(left).filter(table::isText).toArray();
    if (left.length == 2
        && worded.length == 1
        && columns.of(Field.ID) == Columns.NONE
        && columns.of(Field.DEMAND) == Columns.NONE
        && columns.of(Field.CLIENT) != Columns.NONE) {
      columns.take(Field.ID, worded[0]);
      left = columns.free().toArray();
    }
    if (left.length == 1 && columns.of(Field.CLIENT) != Columns.NONE) {
      if (columns.of(Field.ID) == Columns.NONE
          && columns.of(Field.DEMAND) != Columns.NONE
          && table.repeats(left[0])) {
        columns.take(Field.ID, left[0]);
      } else if (columns.of(Field.DEMAND) == Columns.NONE && table.isNumeric(left[0])) {
        columns.take(Field.DEMAND, left[0]);
      }
    }
    if (isListOfClients(columns, clients)) {
      throw columns.fatal(
          "this has a row for each client, yet one column is called "
              + table.label(columns.of(Field.DEMAND))
              + "; if the others are the "
              + role.key()
              + ", ignore it with "
              + role.option(Field.DEMAND)
              + "=\"\"");
    }
    columns.require(Field.ID, Field.CLIENT, Field.DEMAND);
    columns.refuseMisspelt();
  }

  private static void refuseUnusedWeights(Columns columns) {
    boolean settled =
        columns.isNamed(Field.PROBABILITY) || columns.of(Field.PROBABILITY) != Columns.NONE;
    if (!settled
        && columns
            .free()
            .anyMatch(
                column -> columns.table().heading(column).text().equalsIgnoreCase("weight"))) {
      throw columns.fatal(
          "column \"weight\" may hold the probabilities; use it with --column scenarios.probability=weight, or ignore it with --column scenarios.probability=\"\"");
    }
  }

  /** The one column that holds the ids of clients for the most part, if there is just one. */
  private static int holdingClients(Columns columns, Set<String> clients) {
    Table table = columns.table();
    int labels = Matrix.labelColumn(table);
    int[] holders =
        columns
            .free()
            .filter(
                column ->
                    table.isText(column)
                        || column == labels
                        || FieldNames.rank(Role.CLIENTS, Field.ID, table.heading(column))
                            != FieldNames.NO_FIT)
            .filter(
                column ->
                    2 * table.values(column).filter(clients::contains).count()
                        > table.sample().size())
            .toArray();
    return holders.length == 1 ? holders[0] : Columns.NONE;
  }
}
