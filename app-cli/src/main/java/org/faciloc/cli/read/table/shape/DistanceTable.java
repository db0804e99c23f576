package org.faciloc.cli.read.table.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.jspecify.annotations.Nullable;

/** A pair list or a matrix as read, before it is joined to the sites and the clients. */
public final class DistanceTable {
  /** Wider tables are matrices, whose many ids are not worth matching with the usual headers. */
  private static final int WIDEST_LIST = 1000;

  final Columns columns;
  final boolean isMatrix;

  /** The row labels of a matrix, or the ids in the column that was taken for the site. */
  final Ids first;

  final Ids second;
  final Entries entries = new Entries();
  final Margins margins;

  /** The demand beside each second id, where a pair list gives one. */
  final List<Double> demands = new ArrayList<>();

  /** What the headers say that the first ids are, if they say. */
  @Nullable Side stated;

  DistanceTable(Columns columns, boolean isMatrix) {
    this.columns = columns;
    this.isMatrix = isMatrix;
    margins = new Margins(columns);
    first = new Ids(columns.table(), Limit.CLIENTS);
    second = new Ids(columns.table(), Limit.CLIENTS);
  }

  /**
   * Reads a table of either shape.
   *
   * @param namesClients whether nothing else lists the clients, so that a demand column counts
   */
  public static DistanceTable read(Table table, Reading reading, boolean namesClients) {
    Columns columns = new Columns(table, Role.DISTANCES);
    return isMatrix(columns)
        ? Matrix.read(columns, reading)
        : PairList.read(columns, reading, namesClients);
  }

  /** Whether a table is one column of distinct labels beside columns of numbers. */
  private static boolean isMatrix(Columns columns) {
    Table table = columns.table();
    int labels = Matrix.labelColumn(table);
    if (Stream.of(Field.SITE, Field.CLIENT, Field.DISTANCE)
        .anyMatch(field -> columns.isNamed(field) && columns.of(field) != labels)) {
      return false;
    }
    if (table.columns().count() > WIDEST_LIST) {
      return true;
    }
    int[] sites = columns.candidates(Field.SITE);
    int[] clients = columns.candidates(Field.CLIENT);
    int[] distances = columns.candidates(Field.DISTANCE);
    boolean bothEnds = sites.length > 0 && clients.length > 0 && !Arrays.equals(sites, clients);
    boolean severalWorded = table.columns().filter(table::isText).count() > 1;
    if (table.columns().count() == 3 && (bothEnds || severalWorded || table.repeats(labels))) {
      return false;
    }
    // The corner of a matrix may well say "km".
    boolean onlyInCorner =
        Arrays.equals(distances, new int[] {labels})
            && !columns.isNamed(Field.DISTANCE)
            && !bothEnds
            && !severalWorded;
    boolean mostlyDistinct =
        2 * table.values(labels).distinct().count() > table.values(labels).count();
    return (distances.length == 0 || onlyInCorner)
        && (mostlyDistinct || table.heading(labels).text().isEmpty());
  }

  void add(int firstId, int secondId, double distance, long line) {
    entries.add(firstId, secondId, distance, line);
    Limit.DISTANCES.check(entries.size, columns.table().name());
  }

  /** The ids that may refer to the rows of a table of places. */
  List<Ids> referencesTo(Role role) {
    if (isMatrix || stated == null || role == Role.PLACES) {
      return List.of(first, second);
    }
    return List.of(role == Role.SITES ? first : second);
  }
}
