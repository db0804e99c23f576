package org.faciloc.cli.read.table.shape;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.geo.Footprint;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.number.Degrees;
import org.faciloc.cli.read.table.number.Numeral;
import org.jspecify.annotations.Nullable;

/** A column that holds both coordinates in each cell, such as "(44.12, -120.55)". */
final class PairCells {
  private static final String PART = "([-+]?[NSEW]? ?\\d[\\d.,°º'′’\"″” ]{0,40}?[NSEW]?)";

  /** With decimal commas, something else must stand between the two. */
  private static final List<Pattern> PAIRS =
      Stream.of(" ?[;/|] ?", ", ", ",", " ")
          .map(between -> Pattern.compile("[(\\[]? ?" + PART + between + PART + " ?[)\\]]?"))
          .toList();

  private static final String LAT = "(?:lat|latitude|breite)";
  private static final String LON = "(?:lon|lng|long|longitude)";
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i).*(lat|lon|lng|location|coord|koord|position|gps|geo|point|centroid|where|ubicaci|standort|x\\W*y).*");
  private static final Pattern PRECISE =
      Pattern.compile("\\D*\\d+\\.\\d{2,}\\D+\\d+\\.\\d{2,}\\D*");

  private final Order order;

  private enum Order {
    LAT_LON,
    LON_LAT,
    X_Y
  }

  /** Settles the order by the header, by the values, or else by custom. */
  PairCells(Columns columns, int column) {
    Table table = columns.table();
    String header = table.heading(column).start().toLowerCase(Locale.ROOT);
    List<double[]> pairs =
        table.values(column).map(PairCells::numbers).filter(Objects::nonNull).toList();
    String first = table.values(column).findFirst().orElse("");
    if (header.matches(".*" + LAT + ".*" + LON + ".*") || first.matches(".*[NS].*[EW].*")) {
      order = Order.LAT_LON;
    } else if (header.matches(".*" + LON + ".*" + LAT + ".*") || first.matches(".*[EW].*[NS].*")) {
      order = Order.LON_LAT;
    } else if (header.matches("(.*\\W)?x[\\W_]*y(\\W.*)?")
        || exceeds(pairs, 0, 360)
        || exceeds(pairs, 1, 360)) {
      order = Order.X_Y;
    } else if (exceeds(pairs, 0, 90) != exceeds(pairs, 1, 90)) {
      order = exceeds(pairs, 0, 90) ? Order.LON_LAT : Order.LAT_LON;
    } else {
      String rename = "; to say which, call the column \"lat, lon\", \"lon, lat\" or \"x, y\"";
      // Maps put the latitude first and GeoJSON the longitude; whole numbers are seldom degrees.
      if (first.startsWith("[")
          || pairs.stream().allMatch(pair -> pair[0] % 1 == 0 && pair[1] % 1 == 0)) {
        throw columns.fatal(
            table.label(column)
                + " may hold latitude and longitude in either order, or x and y"
                + rename);
      }
      order = Order.LAT_LON;
      columns.guess(table.label(column) + " was read as latitude, then longitude" + rename);
    }
  }

  /** Whether a column holds positions; {@code taken} if it is known to be about them. */
  static boolean fills(Table table, int column, boolean taken) {
    boolean named = taken || POSITION.matcher(table.heading(column).start()).matches();
    return table
            .values(column)
            .limit(1)
            .anyMatch(cell -> numbers(cell) != null && Numeral.of(cell) == null)
        && table
                .values(column)
                .limit(20)
                .mapToInt(
                    cell ->
                        numbers(cell) != null && (named || PRECISE.matcher(cell).matches())
                            ? 1
                            : -1)
                .sum()
            > 0;
  }

  /** Null if the cell is not a pair. */
  @Nullable Footprint read(String cell) {
    double[] pair = numbers(cell);
    if (pair == null) {
      return null;
    }
    int x = order == Order.LAT_LON ? 1 : 0;
    return Footprint.at(
        pair[x], pair[1 - x], order == Order.X_Y ? CoordinateSystem.LOCAL : CoordinateSystem.WGS84);
  }

  private static boolean exceeds(List<double[]> pairs, int index, double most) {
    return pairs.stream().anyMatch(pair -> Math.abs(pair[index]) > most);
  }

  private static double @Nullable [] numbers(String cell) {
    for (Pattern form : PAIRS) {
      Matcher pair = form.matcher(cell);
      if (pair.matches()) {
        double[] numbers = {number(pair.group(1).strip()), number(pair.group(2).strip())};
        if (Double.isFinite(numbers[0] + numbers[1])) {
          return numbers;
        }
      }
    }
    return null;
  }

  private static double number(String part) {
    if (part.matches("[-+]?\\d+([.,]\\d+)?")) {
      return Double.parseDouble(part.replace(',', '.'));
    }
    Degrees degrees = Degrees.of(part);
    return degrees == null ? Double.NaN : degrees.value();
  }
}
