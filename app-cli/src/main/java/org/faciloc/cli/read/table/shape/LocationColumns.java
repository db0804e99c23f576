package org.faciloc.cli.read.table.shape;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.geo.Footprints;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.Numeral;

/** Chooses the columns that say where a place is. */
final class LocationColumns {
  private static final Pattern SOUTH =
      Pattern.compile("(?i)lat[a-z]*[ _(\\[°]+(deg[a-z]* )?(s|south)[)\\]]?");
  private static final Pattern WEST =
      Pattern.compile("(?i)l[on][a-z]*[ _(\\[°]+(deg[a-z]* )?(w|west)[)\\]]?");
  private static final Pattern RADIANS =
      Pattern.compile(
          "(?:(?<![A-Za-z])(?i:rad)|(?<=[a-z])Rad|(?<=(?i:lat|lon|lng))(?i:rad))(?i:s|ians?)?(?![a-z])");
  private static final Pattern LENGTH =
      Pattern.compile("[ _(\\[](?:(km|kilomet\\w+)|(mi|miles)|(ft|feet)|m|met(?:er|re)s)[)\\]]?$");
  private static final double SAME_DEGREES = 0.01;

  private LocationColumns() {}

  /** What the user names comes first. Otherwise a shape is used unless there are lat and lon. */
  static void choose(Columns columns) {
    boolean axesNamed = columns.isNamed(Field.X) || columns.isNamed(Field.Y);
    boolean degreesNamed = columns.isNamed(Field.LAT) || columns.isNamed(Field.LON);
    if (has(columns, Field.GEOMETRY)) {
      return;
    }
    if (has(columns, Field.X) || has(columns, Field.Y)) {
      findBoth(columns, Field.X, Field.Y);
      return;
    }
    findBoth(columns, Field.LAT, Field.LON);
    if (has(columns, Field.LAT) || has(columns, Field.LON)) {
      if (!axesNamed && !degreesNamed && hasAxesOfItsOwn(columns)) {
        findBoth(columns, Field.X, Field.Y);
      }
      return;
    }
    findShape(columns);
    if (!has(columns, Field.GEOMETRY) && !axesNamed) {
      findBoth(columns, Field.X, Field.Y);
    }
    if (!has(columns, Field.GEOMETRY)
        && !has(columns, Field.X)
        && !columns.isNamed(Field.GEOMETRY)) {
      findPairs(columns);
    }
  }

  private static void findPairs(Columns columns) {
    int[] found =
        columns.free().filter(column -> PairCells.fills(columns.table(), column, false)).toArray();
    if (found.length == 1) {
      columns.take(Field.GEOMETRY, found[0]);
    }
  }

  /** The coordinates whose header, such as "lat_rad", says that they are not degrees. */
  static Set<Field> inRadians(Columns columns) {
    Set<Field> fields = EnumSet.of(Field.LAT, Field.LON);
    fields.removeIf(field -> !RADIANS.matcher(header(columns, field)).find());
    return fields;
  }

  /** The unit of length in the header of x, as in "Easting (km)"; empty if it has none. */
  static String unitOfAxes(Columns columns) {
    Matcher unit = LENGTH.matcher(header(columns, Field.X).toLowerCase(Locale.ROOT));
    return !unit.find()
        ? ""
        : unit.group(1) != null
            ? "km"
            : unit.group(2) != null ? "miles" : unit.group(3) != null ? "feet" : "metres";
  }

  private static String header(Columns columns, Field field) {
    return has(columns, field) ? columns.table().heading(columns.of(field)).text() : "";
  }

  /** The coordinates whose header, such as "Longitude (°W)", stands in for their minus signs. */
  static Set<Field> countedSouthOrWest(Columns columns) {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    for (Field field : List.of(Field.LAT, Field.LON)) {
      Table table = columns.table();
      int column = columns.of(field);
      if (column != Columns.NONE
          && (field == Field.LAT ? SOUTH : WEST).matcher(table.heading(column).text()).matches()
          && table.values(column).allMatch(cell -> cell.matches("[\\d.,° ]+"))) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** A GIS export repeats the longitude as x. */
  private static boolean hasAxesOfItsOwn(Columns columns) {
    int[] x = columns.candidates(Field.X);
    Row first = columns.table().sample().get(0);
    if (x.length != 1 || columns.candidates(Field.Y).length != 1) {
      return false;
    }
    Numeral east = Numeral.of(first.cell(x[0]).replace(',', '.'));
    Numeral lon = Numeral.of(first.cell(columns.of(Field.LON)).replace(',', '.'));
    return east == null || lon == null || Math.abs(east.ifPoint() - lon.ifPoint()) > SAME_DEGREES;
  }

  private static void findShape(Columns columns) {
    int[] shaped =
        columns
            .free()
            .filter(column -> columns.table().values(column).limit(1).anyMatch(Footprints::isWkt))
            .toArray();
    if (columns.find(Field.GEOMETRY) == Columns.NONE
        && !columns.isNamed(Field.GEOMETRY)
        && shaped.length == 1) {
      columns.take(Field.GEOMETRY, shaped[0]);
    }
  }

  private static void findBoth(Columns columns, Field one, Field other) {
    columns.find(one);
    columns.find(other);
  }

  private static boolean has(Columns columns, Field field) {
    return columns.of(field) != Columns.NONE;
  }
}
