package org.faciloc.cli.read.format.layer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.geo.Footprint;
import org.faciloc.cli.read.geo.Footprints;
import org.faciloc.cli.read.table.grid.CellText;
import org.faciloc.cli.read.table.grid.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Builds the row of a feature. Its shape is in the first column, and its properties follow. */
final class FeatureRow {
  private final String[] cells;
  private final BitSet numbers = new BitSet();
  private @Nullable Footprint footprint;

  FeatureRow(int width) {
    cells = new String[width];
    Arrays.fill(cells, "");
  }

  static Row header(Collection<String> names) {
    return new Row(0, names.toArray(String[]::new), null);
  }

  void put(int column, String text, boolean number) {
    cells[column] = CellText.tidy(text);
    numbers.set(column, number);
  }

  /** Whether a column holds something other than this text already. */
  boolean contradicts(int column, String text) {
    return !cells[column].isEmpty() && !cells[column].equals(CellText.tidy(text));
  }

  String cell(int column) {
    return cells[column];
  }

  /** A shape that stands for no place is a fault only if the layer is read as places. */
  void shape(Geometry shape, @Nullable CoordinateSystem system) {
    footprint = Footprints.of(shape, system);
    if (footprint != null) {
      cells[0] = footprint.text();
    } else if (shape.getDimension() == 1) {
      cells[0] = "LINESTRING";
    } else if (!shape.isEmpty()) {
      unusable("coordinates that are not finite");
    }
  }

  void unusable(String what) {
    cells[0] = what;
  }

  /** Hands it over if it holds something; false if the visitor wants no more. */
  boolean passTo(Predicate<Row> visitor, long line) {
    Row row = new Row(line, cells, numbers, footprint, List.of());
    return row.extent() == 0 || visitor.test(row);
  }
}
