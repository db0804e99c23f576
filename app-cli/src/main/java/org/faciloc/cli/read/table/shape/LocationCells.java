package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.faciloc.cli.read.draft.PlaceDraft;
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
  private final Map<Field, Numbers> numbers = new EnumMap<>(Field.class);

  /** {@code owner} words whose row it is, as in {@code of "Lyon"}. */
  LocationCells(Columns columns, Role role, Positions positions, Function<Row, String> owner) {
    this.columns = columns;
    this.role = role;
    this.positions = positions;
    this.owner = owner;
    this.negated = LocationColumns.countedSouthOrWest(columns);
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
    positions.putAxes(place);
    String shape = row.cell(columns.of(Field.GEOMETRY));
    if (shape.isEmpty()) {
      return;
    }
    Centroid centre = Centroid.of(shape);
    if (centre == null) {
      columns
          .table()
          .fault(
              row,
              columns.of(Field.GEOMETRY),
              "geometry "
                  + owner.apply(row)
                  + " is "
                  + quote(shape)
                  + ", which is not a point or a polygon such as POINT (4.83 45.76)");
    }
    positions.put(place, centre != null ? centre : new Centroid(0, 0, null));
  }

  /** Says how the columns were read; {@code measured} if distances follow from them. */
  void report(boolean measured) {
    if (has(Field.X) && has(Field.LAT) && measured) {
      columns.note(
          "distances follow x and y; to follow lat and lon, add " + role.option(Field.X) + "=\"\"");
    }
    for (Field field : negated) {
      columns.note(
          "the degrees under " + columns.table().label(columns.of(field)) + " were made negative");
    }
  }

  private @Nullable Double degrees(Field field, Row row) {
    Double value = optional(field, row);
    return value != null && value > 0 && negated.contains(field) ? (Double) (-value) : value;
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

  private boolean has(Field field) {
    return columns.of(field) != Columns.NONE;
  }
}
