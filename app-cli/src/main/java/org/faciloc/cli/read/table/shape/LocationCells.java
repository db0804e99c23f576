package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.geo.Footprint;
import org.faciloc.cli.read.geo.Footprints;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.grid.Row;
import org.jspecify.annotations.Nullable;

/** Reads where each place of one table stands. */
final class LocationCells {
  private final Columns columns;
  private final Role role;
  private final Positions positions;
  private final Function<Row, String> owner;
  private final Set<Field> negated;
  private final Set<Field> inRadians;
  private final String unit;
  private final @Nullable PairCells pairs;
  private final Map<Field, Numbers> numbers = new EnumMap<>(Field.class);

  /** {@code owner} words whose row it is, as in {@code of "Lyon"}. */
  LocationCells(Columns columns, Role role, Positions positions, Function<Row, String> owner) {
    this.columns = columns;
    this.role = role;
    this.positions = positions;
    this.owner = owner;
    this.negated = LocationColumns.countedSouthOrWest(columns);
    this.inRadians = LocationColumns.inRadians(columns);
    this.unit = LocationColumns.unitOfAxes(columns);
    int shapes = columns.of(Field.GEOMETRY);
    this.pairs =
        has(Field.GEOMETRY) && PairCells.fills(columns.table(), shapes, true)
            ? new PairCells(columns, shapes)
            : null;
  }

  /** Refuses one coordinate without the other. */
  void requirePairs() {
    if (has(Field.LAT) != has(Field.LON)) {
      columns.require(Field.LAT, Field.LON);
    }
    if (has(Field.X) != has(Field.Y)) {
      columns.require(Field.X, Field.Y);
    }
  }

  void read(PlaceDraft place, Row row) {
    place.lat = degrees(Field.LAT, row);
    place.lon = degrees(Field.LON, row);
    place.x = optional(Field.X, row);
    place.y = optional(Field.Y, row);
    int column = columns.of(Field.GEOMETRY);
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      positions.put(place, unit);
      return;
    }
    Footprint shape =
        column == 0 && row.footprint() != null
            ? row.footprint()
            : pairs != null ? pairs.read(cell) : Footprints.ofWkt(cell);
    if (shape != null) {
      positions.put(place, shape);
      return;
    }
    columns
        .table()
        .fault(
            row,
            column,
            "geometry "
                + owner.apply(row)
                + " is "
                + quote(cell)
                + ", which is not "
                + (pairs != null
                    ? "a pair of coordinates"
                    : "a point or a polygon such as POINT (4.83 45.76)"));
    // A stand-in, so that the place is not also reported as having no position.
    place.x = 0.0;
    place.y = 0.0;
    place.lat = 0.0;
    place.lon = 0.0;
  }

  /** Says how the columns were read; {@code measured} if distances follow from them. */
  void report(boolean measured) {
    if (has(Field.X) && has(Field.LAT) && measured) {
      columns.note(
          "distances follow x and y; to follow lat and lon, add " + role.option(Field.X) + "=\"\"");
    }
    negated.forEach(
        field -> columns.note("the degrees under " + label(field) + " were made negative"));
    inRadians.forEach(
        field -> columns.note("the radians under " + label(field) + " were turned into degrees"));
  }

  private @Nullable Double degrees(Field field, Row row) {
    Double value = optional(field, row);
    if (value == null) {
      return null;
    }
    double degrees = value;
    if (inRadians.contains(field)) {
      degrees = Math.toDegrees(value);
      if (Math.abs(value) > (field == Field.LAT ? Math.PI / 2 : 2 * Math.PI)) {
        columns
            .table()
            .fault(
                row,
                columns.of(field),
                field.words()
                    + " "
                    + owner.apply(row)
                    + " is "
                    + Faults.number(value)
                    + ", which is too large for radians; if these are degrees, rename the column");
        degrees = 1;
      }
    }
    return degrees > 0 && negated.contains(field) ? -degrees : degrees;
  }

  private @Nullable Double optional(Field field, Row row) {
    if (!has(field)) {
      return null;
    }
    return numbers
        .computeIfAbsent(
            field, unused -> new Numbers(columns, field, (at, column) -> owner.apply(at)))
        .optional(row, columns.of(field));
  }

  private String label(Field field) {
    return columns.table().label(columns.of(field));
  }

  private boolean has(Field field) {
    return columns.of(field) != Columns.NONE;
  }
}
