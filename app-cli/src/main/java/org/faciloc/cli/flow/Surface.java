package org.faciloc.cli.flow;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.problem.Location;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;

/**
 * Where a problem's places are drawn. Given distances, they may have no coordinates.
 *
 * @param kind the kind of coordinates
 * @param geography what turns projected coordinates into longitude and latitude
 */
public record Surface(Kind kind, Geography geography) {
  /** The kinds of coordinates. */
  public enum Kind {
    NONE,
    PLANE,
    GEOGRAPHIC
  }

  /** The globe if any place can be put on it; else the plane, if any has coordinates. */
  public static Surface of(Problem problem, Geography geography) {
    List<Location> known =
        Stream.<Place>concat(problem.sites().stream(), problem.clients().stream())
            .map(Place::location)
            .filter(Objects::nonNull)
            .toList();
    boolean earth =
        known.stream().anyMatch(at -> geography.drawn(at) instanceof Location.Geographic);
    return new Surface(
        earth ? Kind.GEOGRAPHIC : known.isEmpty() ? Kind.NONE : Kind.PLANE, geography);
  }

  /** The x and y, or the longitude from -180 to 180 and the latitude; NaN if the place has none. */
  public double[] at(Place place) {
    Location given = place.location();
    Location drawn = given == null ? null : geography.drawn(given);
    if (drawn instanceof Location.Geographic point) {
      return new double[] {point.lon() > 180 ? point.lon() - 360 : point.lon(), point.lat()};
    }
    return kind == Kind.PLANE && drawn instanceof Location.Plane point
        ? new double[] {point.x(), point.y()}
        : new double[] {Double.NaN, Double.NaN};
  }
}
