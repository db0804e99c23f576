package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.geo.Footprint;
import org.faciloc.cli.read.geo.Outlines;
import org.jspecify.annotations.Nullable;

/** The places of one table whose coordinates mean the same. */
final class Layer {
  final String source;
  final Form form;
  final List<PlaceDraft> places = new ArrayList<>();

  /** Null while nothing says what the numbers are. */
  @Nullable CoordinateSystem system;

  /** The unit that the headers of x and y give; empty if they give none. */
  String unit = "";

  private final Outlines outlines = new Outlines();
  private final Map<PlaceDraft, Footprint> wrapping = new LinkedHashMap<>();
  private List<double[]> rings = List.of();

  /** How the table gives its coordinates. */
  enum Form {
    DEGREES,
    AXES,
    SHAPES
  }

  Layer(String source, Form form, @Nullable CoordinateSystem system) {
    this.source = source;
    this.form = form;
    this.system = system;
  }

  void add(PlaceDraft place, Footprint shape) {
    place.x = shape.x();
    place.y = shape.y();
    places.add(place);
    if (shape.unwrapped() != null) {
      wrapping.put(place, shape);
    } else {
      outlines.add(shape.rings());
    }
  }

  CoordinateSystem.Kind kind() {
    return system == null ? CoordinateSystem.Kind.PLANE : system.kind();
  }

  boolean isGeographic() {
    return kind() == CoordinateSystem.Kind.GEOGRAPHIC;
  }

  boolean isOnEarth() {
    return system != null && system.isOnEarth();
  }

  /** Whether every x and y could be a longitude and a latitude, given their ranges. */
  boolean isWithin(double mostX, double mostY) {
    return places.stream()
        .allMatch(place -> Math.abs(x(place)) <= mostX && Math.abs(y(place)) <= mostY);
  }

  double x(PlaceDraft place) {
    return Objects.requireNonNull(place.x != null && form != Form.DEGREES ? place.x : place.lon);
  }

  double y(PlaceDraft place) {
    return Objects.requireNonNull(place.y != null && form != Form.DEGREES ? place.y : place.lat);
  }

  /** At most this many places, evenly spread over the table, each as x and y. */
  List<double[]> sample(int most) {
    int count = Math.min(most, places.size());
    return IntStream.range(0, count)
        .mapToObj(k -> places.get((int) ((long) k * places.size() / count)))
        .map(place -> new double[] {x(place), y(place)})
        .toList();
  }

  /** Ends the reading, once it is known whether the shapes lie on a globe. */
  void close() {
    wrapping.forEach(
        (place, flat) -> {
          Footprint shape = isGeographic() ? Objects.requireNonNull(flat.unwrapped()) : flat;
          place.x = shape.x();
          place.y = shape.y();
          outlines.add(shape.rings());
        });
    rings = outlines.rings();
  }

  /** Makes x and y the longitude and the latitude: as they are, or else as in WGS 84. */
  void toDegrees(boolean reprojected, Faults faults) {
    if (form == Form.DEGREES) {
      return;
    }
    CoordinateSystem from = Objects.requireNonNull(system);
    move(point -> reprojected ? from.toEarth(point[0], point[1]) : point, from, faults);
    for (PlaceDraft place : places) {
      place.lon = place.x;
      place.lat = place.y;
      place.x = null;
      place.y = null;
    }
    system = CoordinateSystem.WGS84;
  }

  /** Moves the places into another projected system. */
  void toPlane(CoordinateSystem target, Faults faults) {
    move(point -> inPlane(point, target), target, faults);
    system = target;
  }

  double @Nullable [] inPlane(double[] point, CoordinateSystem target) {
    double[] earth = Objects.requireNonNull(system).toEarth(point[0], point[1]);
    return earth == null ? null : target.fromEarth(earth[0], earth[1]);
  }

  private interface Move {
    double @Nullable [] of(double[] point);
  }

  private void move(Move move, CoordinateSystem range, Faults faults) {
    for (PlaceDraft place : places) {
      double[] point = move.of(new double[] {x(place), y(place)});
      if (point == null) {
        throw faults.fatal(
            place.origin,
            quote(place.id)
                + " at "
                + Faults.number(x(place))
                + ", "
                + Faults.number(y(place))
                + " lies outside the coordinate system "
                + range
                + "; is that the right system, and is the easting first?");
      }
      place.x = point[0];
      place.y = point[1];
    }
    rings = moved(move);
  }

  /** The outlines as they are drawn: in degrees if the plane is a known one. */
  List<double[]> outlines(@Nullable CoordinateSystem plane) {
    return plane == null ? rings : moved(point -> plane.toEarth(point[0], point[1]));
  }

  private List<double[]> moved(Move move) {
    return rings.stream().map(ring -> moved(ring, move)).filter(ring -> ring.length > 0).toList();
  }

  private static double[] moved(double[] ring, Move move) {
    double[] moved = new double[ring.length];
    for (int k = 0; k < ring.length; k += 2) {
      double[] point = move.of(new double[] {ring[k], ring[k + 1]});
      if (point == null) {
        return new double[0];
      }
      // A ring that comes to cross the antimeridian stays in one piece.
      boolean jumps =
          k > 0 && Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90 && point[0] != ring[k];
      moved[k] = jumps ? point[0] + 360 * Math.rint((moved[k - 2] - point[0]) / 360) : point[0];
      moved[k + 1] = point[1];
    }
    return moved;
  }

  /** What its numbers are, for a message. */
  String describe() {
    return system != null && !system.equals(CoordinateSystem.LOCAL)
        ? system.toString()
        : "x and y of no known coordinate system";
  }
}
