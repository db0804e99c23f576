package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.terminal.Figures;
import org.jspecify.annotations.Nullable;

/** Tells which way round a table of distances is. */
final class Orientation {
  private static final String UNTOLD =
      "nothing says whether the rows of this matrix are the sites or the clients";
  private static final String MATRIX_FIX = "; add --matrix-rows sites or --matrix-rows clients";
  private static final int IDS_WEIGHED = 200;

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
      if (table.isMatrix
          && table.second.size() > 0
          && table.stated == null
          && (straight < turned ? draft.clients : draft.sites).isEmpty()
          && !table.first.asSet().equals(table.second.asSet())) {
        table.columns.guess(
            "its headers, such as "
                + quote(table.second.get(0))
                + ", were taken for places; --matrix-rows confirms that it is a matrix");
      }
      return straight < turned ? Side.SITES : Side.CLIENTS;
    }
    if (table.stated != null) {
      return table.stated;
    }
    boolean sameIds = table.first.asSet().equals(table.second.asSet());
    if (sameIds) {
      if (table.isMatrix && !isSymmetric(table) && draft.faults.isEmpty()) {
        throw table.columns.fatal(
            UNTOLD
                + ", and it is not symmetric (an empty cell forbids its pair, so fill both halves)"
                + MATRIX_FIX);
      }
      return Side.SITES;
    }
    return alone && draft.faults.isEmpty() ? byLooks(table) : Side.SITES;
  }

  /** Weighs what the two ends are called against how many each has: sites are mostly the fewer. */
  private static Side byLooks(DistanceTable table) {
    int lean = lean(table, table.first, Field.SITE) - lean(table, table.second, Field.CLIENT);
    int fewer = Integer.compare(table.second.size(), table.first.size());
    boolean fromAndTo =
        !table.isMatrix
            && table.columns.rank(Field.SITE, table.columns.of(Field.SITE))
                == PairColumns.DIRECTION_RANK;
    boolean clear =
        lean != 0
            ? Math.abs(lean) >= Side.SURE || lean * fewer >= 0
            : fewer > 0 || (fewer == 0 && fromAndTo);
    Side first = lean < 0 ? Side.CLIENTS : Side.SITES;
    Columns columns = table.columns;
    if (table.isMatrix && !clear) {
      throw columns.fatal(UNTOLD + MATRIX_FIX);
    }
    if (table.isMatrix) {
      columns.guess(
          "the rows were taken for the "
              + first.key()
              + "; --matrix-rows "
              + first.other().key()
              + " turns that round");
    } else if (clear) {
      columns.guessed(Field.SITE, columns.of(first == Side.SITES ? Field.SITE : Field.CLIENT));
    } else {
      throw columns.fatal(
          "nothing says whether the sites are the "
              + Figures.count(table.first.size(), "place")
              + " under "
              + columns.table().label(columns.of(Field.SITE))
              + " or the "
              + table.second.size()
              + " under "
              + columns.table().label(columns.of(Field.CLIENT))
              + "; choose with --column distances.site=HEADER");
    }
    return first;
  }

  /** What the header above some ids suggests, or else what the ids themselves all do. */
  private static int lean(DistanceTable table, Ids ids, Field end) {
    Table cells = table.columns.table();
    int column =
        !table.isMatrix
            ? table.columns.of(end)
            : end == Field.SITE ? Matrix.labelColumn(cells) : Columns.NONE;
    String header = column == Columns.NONE ? "" : cells.heading(column).text();
    // A corner such as "village / clinic" speaks of the rows first.
    int lean = Side.lean(header.split("[/\\\\]", -1)[0]);
    int[] leans =
        IntStream.range(0, Math.min(ids.size(), IDS_WEIGHED))
            .map(k -> Side.lean(ids.get(k)))
            .distinct()
            .toArray();
    return lean == 0 && leans.length == 1 ? leans[0] : lean;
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
