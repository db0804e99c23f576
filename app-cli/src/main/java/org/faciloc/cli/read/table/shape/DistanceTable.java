package org.faciloc.cli.read.table.shape;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.jspecify.annotations.Nullable;

/** A pair list or a matrix as read, before it is joined to the sites and the clients. */
public final class DistanceTable {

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
   * @param matrixRows the value of {@code --matrix-rows}, if given
   */
  public static DistanceTable read(
      Table table,
      Reading reading,
      KnownPlaces known,
      boolean namesClients,
      @Nullable Side matrixRows) {
    Columns columns = new Columns(table, Role.DISTANCES);
    return DistanceLayout.isMatrix(columns, known, matrixRows != null)
        ? Matrix.read(columns, reading)
        : PairList.read(PairColumns.choose(columns, known, namesClients), reading);
  }

  void add(int firstId, int secondId, double distance, long line) {
    entries.add(firstId, secondId, distance, line);
    columns.table().checkStored(Limit.DISTANCES, entries.size, isMatrix ? second.size() : 1);
  }

  /** The ids that may refer to the rows of a table of places. */
  List<Ids> referencesTo(Role role) {
    if (isMatrix || stated == null || role == Role.PLACES) {
      return List.of(first, second);
    }
    return List.of(role == Role.SITES ? first : second);
  }
}
