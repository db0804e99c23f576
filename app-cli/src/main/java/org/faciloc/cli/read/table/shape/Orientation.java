package org.faciloc.cli.read.table.shape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.jspecify.annotations.Nullable;

/** Tells which way round a table of distances is. */
final class Orientation {
  private Orientation() {}

  /**
   * What the table's first ids are: by the user's word, the known ids, the headers or the shape.
   *
   * @param matrixRows the value of {@code --matrix-rows}, if given
   */
  static Side of(DistanceTable table, Draft draft, @Nullable Side matrixRows) {
    if (table.isMatrix && matrixRows != null) {
      return matrixRows;
    }
    if (!table.isMatrix && table.stated != null) {
      return table.stated;
    }
    long straight = misfits(table.first, draft.sites) + misfits(table.second, draft.clients);
    long turned = misfits(table.first, draft.clients) + misfits(table.second, draft.sites);
    boolean alone = draft.sites.isEmpty() && draft.clients.isEmpty();
    if (straight != turned) {
      return straight < turned ? Side.SITES : Side.CLIENTS;
    }
    if (table.stated != null) {
      return table.stated;
    }
    boolean sameIds = table.first.asSet().equals(table.second.asSet());
    boolean untold =
        sameIds ? !isSymmetric(table) : alone && table.first.size() >= table.second.size();
    if (table.isMatrix && untold && draft.faults.isEmpty()) {
      throw table.columns.fatal(
          "nothing says whether the rows of this matrix are the sites or the clients"
              + (sameIds
                  ? ", and it is not symmetric (an empty cell forbids its pair, so fill both halves)"
                  : "")
              + "; add --matrix-rows sites or --matrix-rows clients");
    }
    if (table.isMatrix && alone && !sameIds) {
      table.columns.note(
          "the rows were taken for the sites; --matrix-rows clients turns that round");
    }
    return Side.SITES;
  }

  /** The ids that only one of the two has; none if the places are not known yet. */
  private static long misfits(Ids ids, List<PlaceDraft> places) {
    long shared = places.stream().filter(place -> ids.indexOf(place.id) >= 0).count();
    return places.isEmpty() ? 0 : places.size() + (long) ids.size() - 2 * shared;
  }

  private static boolean isSymmetric(DistanceTable table) {
    if (!table.isMatrix) {
      return false;
    }
    Entries entries = table.entries;
    int count = table.first.size();
    int[] rowOf =
        IntStream.range(0, count).map(k -> table.first.indexOf(table.second.get(k))).toArray();
    double[][] square = new double[count][count];
    for (double[] row : square) {
      Arrays.fill(row, -1);
    }
    for (int k = 0; k < entries.size; k++) {
      square[entries.first[k]][rowOf[entries.second[k]]] = entries.value[k];
    }
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (square[i][j] != square[j][i]) {
          return false;
        }
      }
    }
    return true;
  }
}
