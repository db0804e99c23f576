package org.faciloc.cli.flow;

import java.util.Objects;
import java.util.stream.Stream;
import org.faciloc.problem.Location;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;

/** The kind of coordinates that a problem is drawn in. Given distances, places may have none. */
public enum Surface {
  NONE,
  PLANE,
  GEOGRAPHIC;

  /** The kind of the first place that has any. */
  public static Surface of(Problem problem) {
    return Stream.<Place>concat(problem.sites().stream(), problem.clients().stream())
        .map(Place::location)
        .filter(Objects::nonNull)
        .findFirst()
        .map(location -> location instanceof Location.Plane ? PLANE : GEOGRAPHIC)
        .orElse(NONE);
  }

  /** The x, or the longitude from -180 to 180; NaN if the place has no such coordinates. */
  public double x(Place place) {
    if (this == GEOGRAPHIC && place.location() instanceof Location.Geographic point) {
      return point.lon() > 180 ? point.lon() - 360 : point.lon();
    }
    return this == PLANE && place.location() instanceof Location.Plane p ? p.x() : Double.NaN;
  }

  /** The y, or the latitude; NaN if the place has no such coordinates. */
  public double y(Place place) {
    if (this == GEOGRAPHIC && place.location() instanceof Location.Geographic point) {
      return point.lat();
    }
    return this == PLANE && place.location() instanceof Location.Plane p ? p.y() : Double.NaN;
  }
}
