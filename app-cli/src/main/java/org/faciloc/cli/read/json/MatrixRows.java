package org.faciloc.cli.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.problem.DistanceMatrix;
import org.jspecify.annotations.Nullable;

/** A matrix of distances as read. */
final class MatrixRows implements GivenDistances {
  private final Origin origin;
  private final String name;
  private final List<double[]> rows = new ArrayList<>();
  private double[] row = new double[16];
  private int length;

  private MatrixRows(Origin origin, String name) {
    this.origin = origin;
    this.name = name;
  }

  static MatrixRows read(JsonInput in, Supplier<String> what) throws IOException {
    MatrixRows matrix = new MatrixRows(in.origin(), what.get());
    long entries = 0;
    if (in.isList(what)) {
      while (in.nextItem()) {
        entries += matrix.readRow(in);
        Limit.DISTANCES.check(entries, matrix.origin);
      }
    }
    return matrix;
  }

  private int readRow(JsonInput in) throws IOException {
    Supplier<String> rowName = () -> "row " + (rows.size() + 1) + " of " + name;
    Supplier<String> entryName = () -> "entry " + (length + 1) + " in " + rowName.get();
    length = 0;
    if (in.isList(rowName)) {
      for (; in.nextItem(); length++) {
        if (length == row.length) {
          Limit.CLIENTS.check(length, origin);
          row = Arrays.copyOf(row, 2 * length);
        }
        row[length] = in.isNull() ? Double.POSITIVE_INFINITY : in.number(entryName, Range.AMOUNT);
      }
    }
    rows.add(Arrays.copyOf(row, length));
    return length;
  }

  @Override
  public @Nullable DistancesDraft fittedTo(Draft draft) {
    int sites = draft.sites.size();
    int clients = draft.clients.size();
    if (rows.size() != sites) {
      boolean turned = rows.size() == clients && clients > 0 && rows.get(0).length == sites;
      draft.faults.add(
          origin,
          name
              + " has "
              + rows.size()
              + " rows, but it needs one for each of the "
              + sites
              + " sites"
              + (turned ? "; are its rows and columns swapped?" : ""));
      return null;
    }
    for (int i = 0; i < sites; i++) {
      if (rows.get(i).length != clients) {
        draft.faults.add(
            origin,
            "row "
                + (i + 1)
                + " of "
                + name
                + " has "
                + rows.get(i).length
                + " entries, but it needs one for each of the "
                + clients
                + " clients; write null where a pair is not allowed");
        return null;
      }
    }
    return draft.faults.isEmpty()
        ? DistancesDraft.inOrderOf(draft, origin, DistanceMatrix.of(rows.toArray(new double[0][])))
        : null;
  }
}
