package org.faciloc.cli.read.table.shape;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * The point that stands for a WKT shape.
 *
 * @param x its first coordinate
 * @param y its second coordinate
 * @param declared what the shape's SRID says about them, if it has one
 */
record Centroid(double x, double y, @Nullable Coordinates declared) {
  private static final Pattern SHAPE =
      Pattern.compile("(?is)(?:SRID=(\\d+); *)?((?:MULTI)?(?:POINT|POLYGON)[ ZM]*\\(.*\\))");
  private static final Set<String> DEGREE_SYSTEMS = Set.of("4326", "4258", "4269");

  static boolean isShape(String cell) {
    return SHAPE.matcher(cell).matches();
  }

  /** Null if the text is not a point or a polygon. */
  static @Nullable Centroid of(String cell) {
    Matcher parts = SHAPE.matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    String system = parts.group(1);
    Coordinates declared =
        system == null
            ? null
            : DEGREE_SYSTEMS.contains(system) ? Coordinates.GEOGRAPHIC : Coordinates.PLANE;
    try {
      WKTReader reader = new WKTReader();
      reader.setFixStructure(true);
      Geometry shape = reader.read(parts.group(2));
      boolean wraps =
          declared == Coordinates.GEOGRAPHIC && shape.getEnvelopeInternal().getWidth() > 180;
      if (wraps) {
        shape.apply((CoordinateFilter) Centroid::moveEastOfDateLine);
      }
      Point centre = shape.getCentroid();
      if (centre.isEmpty() || !Double.isFinite(centre.getX() + centre.getY())) {
        return null;
      }
      return new Centroid(
          wraps && centre.getX() > 180 ? centre.getX() - 360 : centre.getX(),
          centre.getY(),
          declared);
    } catch (ParseException | IllegalArgumentException e) {
      return null;
    }
  }

  private static void moveEastOfDateLine(Coordinate corner) {
    corner.setX(corner.getX() < 0 ? corner.getX() + 360 : corner.getX());
  }
}
