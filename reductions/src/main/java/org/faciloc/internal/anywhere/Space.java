package org.faciloc.internal.anywhere;

import static java.util.Objects.requireNonNull;
import static org.faciloc.problem.StraightLines.EARTH_RADIUS_KM;

import java.util.List;
import org.faciloc.problem.Location;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;

/** The geometry in which a problem's places lie. */
enum Space {
  PLANE,
  SPHERE;

  static Space of(Problem problem) {
    return problem.clients().get(0).location() instanceof Location.Geographic ? SPHERE : PLANE;
  }

  static Point point(Place place) {
    if (place.location() instanceof Location.Geographic at) {
      double lat = Math.toRadians(at.lat());
      double lon = Math.toRadians(at.lon());
      return new Point(
              StrictMath.cos(lat) * StrictMath.cos(lon),
              StrictMath.cos(lat) * StrictMath.sin(lon),
              StrictMath.sin(lat))
          .times(EARTH_RADIUS_KM);
    }
    Location.Plane at = (Location.Plane) requireNonNull(place.location());
    return new Point(at.x(), at.y(), 0);
  }

  Location location(Point point) {
    return this == PLANE
        ? new Location.Plane(point.x(), point.y())
        : new Location.Geographic(
            Math.toDegrees(StrictMath.atan2(point.z(), StrictMath.hypot(point.x(), point.y()))),
            Math.toDegrees(StrictMath.atan2(point.y(), point.x())));
  }

  double distance(Point a, Point b) {
    double chord = Math.sqrt(a.squareTo(b));
    return this == PLANE
        ? chord
        : 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, chord / (2 * EARTH_RADIUS_KM)));
  }

  /** The nearest point of the surface. From the Earth's centre, any is. */
  Point project(Point point) {
    if (this == PLANE) {
      return point;
    }
    double length = point.length();
    return length > 0 ? point.times(EARTH_RADIUS_KM / length) : new Point(0, 0, EARTH_RADIUS_KM);
  }

  /** The direction along the surface from one point to another, of no set length. */
  Point heading(Point from, Point to) {
    Point chord = to.minus(from);
    return this == PLANE ? chord : chord.plus(-chord.dot(from) / from.dot(from), from);
  }

  /** The point so far along the chord from one to another, on the surface. */
  Point between(Point a, Point b, double share) {
    return project(a.plus(share, b.minus(a)));
  }

  /** Where the circles of a radius around two points cross: twice or never. */
  List<Point> crossings(Point a, Point b, double radius) {
    double half = distance(a, b) / 2;
    Point middle = between(a, b, 0.5);
    Point across = b.minus(a).cross(this == PLANE ? new Point(0, 0, 1) : middle);
    if (half > radius || !(across.length() > 0) || (this == SPHERE && radius > EARTH_RADIUS_KM)) {
      return List.of();
    }
    // On the sphere this is the tangent of the arc from the middle, in a form that keeps its digits
    // at short range.
    double offset =
        this == PLANE
            ? Math.sqrt((radius - half) * (radius + half))
            : EARTH_RADIUS_KM
                * Math.sqrt(
                    StrictMath.sin((radius - half) / EARTH_RADIUS_KM)
                        * StrictMath.sin((radius + half) / EARTH_RADIUS_KM))
                / StrictMath.cos(radius / EARTH_RADIUS_KM);
    double step = offset / across.length();
    return List.of(project(middle.plus(step, across)), project(middle.plus(-step, across)));
  }
}
