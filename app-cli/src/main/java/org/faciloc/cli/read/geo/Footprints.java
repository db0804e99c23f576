package org.faciloc.cli.read.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Builds shapes with JTS, and reduces each to its {@link Footprint}. */
public final class Footprints {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final Pattern WKT =
      Pattern.compile("(?is)(?:SRID=(-?\\d{1,9}); *)?((?:MULTI)?(?:POINT|POLYGON)[ ZM]*\\(.*\\))");

  /** An outline may be off by this share of its shape's size. */
  private static final double DETAIL = 1.0 / 400;

  private static final int MOST_CORNERS_SIMPLIFIED = 2_000;

  private Footprints() {}

  /** Whether a cell looks like a point or a polygon in well-known text. */
  public static boolean isWkt(String cell) {
    return WKT.matcher(cell).matches();
  }

  /** Null if the text is not a point or a polygon. */
  public static @Nullable Footprint ofWkt(String cell) {
    Matcher parts = WKT.matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    String code = parts.group(1);
    try {
      WKTReader reader = new WKTReader();
      reader.setFixStructure(true);
      return of(
          reader.read(parts.group(2)),
          code == null ? null : CoordinateSystem.of(code.startsWith("-") ? "0" : code));
    } catch (ParseException | IllegalArgumentException e) {
      return null;
    }
  }

  /** A point. */
  public static Geometry point(Coordinate at) {
    return SHAPES.createPoint(at);
  }

  /** A line, which stands for no place but may belong to a row of roads. */
  public static Geometry line() {
    return SHAPES.createLineString();
  }

  /** A polygon from its outer ring and then its holes. Open rings are closed. */
  public static Geometry polygon(List<Coordinate[]> rings) {
    LinearRing[] closed =
        rings.stream()
            .filter(ring -> ring.length > 0)
            .map(Footprints::ring)
            .toArray(LinearRing[]::new);
    return closed.length == 0
        ? SHAPES.createPolygon()
        : SHAPES.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
  }

  private static LinearRing ring(Coordinate[] corners) {
    boolean closed = corners[0].equals2D(corners[corners.length - 1]);
    Coordinate[] ring = Arrays.copyOf(corners, Math.max(4, corners.length + (closed ? 0 : 1)));
    for (int k = corners.length; k < ring.length; k++) {
      ring[k] = corners[0].copy();
    }
    return SHAPES.createLinearRing(ring);
  }

  /** Several shapes as one. */
  public static Geometry collection(List<Geometry> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : SHAPES.createGeometryCollection(parts.toArray(Geometry[]::new));
  }

  /** Null if the shape is empty, a line, or not finite. It may be changed on the way. */
  public static @Nullable Footprint of(Geometry shape, @Nullable CoordinateSystem system) {
    if (shape.isEmpty() || shape.getDimension() == 1) {
      return null;
    }
    Envelope box = shape.getEnvelopeInternal();
    Point centre = shape.getCentroid();
    if (centre.isEmpty() || !Double.isFinite(centre.getX() + centre.getY() + box.getArea())) {
      return null;
    }
    List<double[]> rings = outline(shape);
    Footprint unwrapped = null;
    if (box.getWidth() > 180 && new Envelope(-360, 360, -90, 90).covers(box) && unwrap(shape)) {
      Point moved = shape.getCentroid();
      double lon = Math.IEEEremainder(moved.getX(), 360);
      List<double[]> whole = outline(shape);
      for (double[] ring : whole) {
        for (int k = 0; k < ring.length; k += 2) {
          ring[k] += lon - moved.getX();
        }
      }
      unwrapped = new Footprint(lon, moved.getY(), whole, null, system);
    }
    return new Footprint(centre.getX(), centre.getY(), rings, unwrapped, system);
  }

  /**
   * Moves each corner by whole turns to lie nearest to the one before it, and each part nearest to
   * the first. False for a ring around a pole, which then fails to close.
   */
  private static boolean unwrap(Geometry shape) {
    List<Geometry> parts = parts(shape, Geometry.TYPENAME_LINESTRING);
    parts.addAll(parts(shape, Geometry.TYPENAME_POINT));
    for (Geometry part : parts(shape, Geometry.TYPENAME_POLYGON)) {
      Polygon polygon = (Polygon) part;
      parts.add(polygon.getExteriorRing());
      IntStream.range(0, polygon.getNumInteriorRing())
          .forEach(k -> parts.add(polygon.getInteriorRingN(k)));
    }
    double first = shape.getCoordinates()[0].x;
    for (Geometry part : parts) {
      Coordinate[] corners = part.getCoordinates();
      double before = first;
      for (Coordinate corner : corners) {
        corner.x += 360 * Math.rint((before - corner.x) / 360);
        before = corner.x;
      }
      if (part instanceof LinearRing && corners.length > 0 && corners[0].x != before) {
        return false;
      }
    }
    shape.geometryChanged();
    return true;
  }

  private static List<double[]> outline(Geometry shape) {
    double tolerance = DETAIL * shape.getEnvelopeInternal().maxExtent();
    List<double[]> rings = new ArrayList<>();
    for (Geometry part : parts(shape, Geometry.TYPENAME_POLYGON)) {
      LineString ring = ((Polygon) part).getExteriorRing();
      if (ring.getEnvelopeInternal().maxExtent() > tolerance) {
        rings.add(simplified(ring.getCoordinates(), tolerance));
      }
    }
    return rings;
  }

  /** A ring with fewer corners, none of which moves by much more than the tolerance. */
  public static double[] simplified(double[] ring, double tolerance) {
    Coordinate[] corners = new Coordinate[ring.length / 2];
    Arrays.setAll(corners, k -> new Coordinate(ring[2 * k], ring[2 * k + 1]));
    return simplified(corners, tolerance);
  }

  private static double[] simplified(Coordinate[] corners, double tolerance) {
    // The simplifier recurses, and may take quadratic time.
    Coordinate[] some = new Coordinate[Math.min(corners.length, MOST_CORNERS_SIMPLIFIED)];
    Arrays.setAll(some, k -> corners[(int) ((long) k * (corners.length - 1) / (some.length - 1))]);
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(SHAPES.createLineString(some), tolerance)
            .getCoordinates();
    double[] ring = new double[2 * kept.length];
    Arrays.setAll(ring, k -> kept[k / 2].getOrdinate(k % 2));
    return ring;
  }

  private static List<Geometry> parts(Geometry shape, String type) {
    List<Geometry> parts = new ArrayList<>();
    GeometryExtracter.extract(shape, type, parts);
    return parts;
  }
}
