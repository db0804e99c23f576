package org.faciloc.cli.read.draft;

import java.util.List;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.problem.Location;
import org.jspecify.annotations.Nullable;

/**
 * What a map needs beyond the problem itself.
 *
 * @param plane the projected system in which the places' x and y lie; null if none is known
 * @param outlines the input's areas as they are drawn, each ring as x0, y0, x1, y1, ...; a
 *     longitude passes 180 where its ring crosses the antimeridian
 */
public record Geography(@Nullable CoordinateSystem plane, List<double[]> outlines) {
  /** Places are drawn where the problem has them, and there are no areas. */
  public static final Geography NONE = new Geography(null, List.of());

  /** Seven decimals of a degree are a centimetre. */
  private static final double STEPS_PER_DEGREE = 1e7;

  /** A projected point as longitude and latitude, and any other as it is. */
  public Location drawn(Location location) {
    if (plane != null && location instanceof Location.Plane point) {
      double[] earth = plane.toEarth(point.x(), point.y());
      if (earth != null) {
        return new Location.Geographic(rounded(earth[1]), rounded(earth[0]));
      }
    }
    return location;
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  }
}
