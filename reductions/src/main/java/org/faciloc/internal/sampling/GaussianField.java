package org.faciloc.internal.sampling;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Location;
import org.faciloc.problem.Place;
import org.faciloc.problem.Site;

/**
 * A standard normal number for each place, with correlation exp(-distance / range).
 *
 * <p>A draw is a sum of random waves whose frequencies follow that correlation's spectrum, the
 * multivariate Cauchy distribution. Each wave has a Rayleigh height and a uniform phase, so it is
 * exactly normal at every point; and the waves are new in every draw, so the correlation is exact
 * too. Time is linear in the places, where a Cholesky factor's would be cubic.
 */
final class GaussianField {
  private static final int WAVES = 48;
  private static final double EARTH_RADIUS_KM = 6371.0088;

  private final int size;

  /** Three coordinates a place, in units of the range; none if places are independent. */
  private final double[] points;

  GaussianField(List<? extends Place> places, double range) {
    size = places.size();
    points = new double[range > 0 ? 3 * size : 0];
    for (int at = 0; at < points.length; at += 3) {
      double[] point = inSpace(places.get(at / 3));
      for (int axis = 0; axis < 3; axis++) {
        points[at + axis] = point[axis] / Math.max(range, 1e-30);
      }
    }
  }

  private static double[] inSpace(Place place) {
    if (place.location() instanceof Location.Plane point) {
      return new double[] {point.x(), point.y(), 0};
    }
    if (place.location() instanceof Location.Geographic point) {
      double lat = FastMath.toRadians(point.lat());
      double lon = FastMath.toRadians(point.lon());
      double ring = EARTH_RADIUS_KM * FastMath.cos(lat);
      return new double[] {
        ring * FastMath.cos(lon), ring * FastMath.sin(lon), EARTH_RADIUS_KM * FastMath.sin(lat)
      };
    }
    String kind = place instanceof Site ? "site" : "client";
    throw new InvalidProblemException(
        kind
            + " \""
            + place.id()
            + "\" has no coordinates, but correlation by distance needs them for every "
            + kind);
  }

  double[] draw(RandomGenerator random) {
    double[] values = new double[size];
    if (points.length == 0) {
      for (int j = 0; j < size; j++) {
        values[j] = random.nextGaussian();
      }
      return values;
    }
    for (int wave = 0; wave < WAVES; wave++) {
      addWave(values, random);
    }
    return values;
  }

  private void addWave(double[] values, RandomGenerator random) {
    double stretch = 1 / Math.max(Math.abs(random.nextGaussian()), 1e-12);
    double x = random.nextGaussian() * stretch;
    double y = random.nextGaussian() * stretch;
    double z = random.nextGaussian() * stretch;
    double phase = 2 * Math.PI * random.nextDouble();
    double height = Math.sqrt(-2 * FastMath.log(1 - random.nextDouble()) / WAVES);
    for (int j = 0; j < size; j++) {
      double along = x * points[3 * j] + y * points[3 * j + 1] + z * points[3 * j + 2];
      values[j] += height * FastMath.cos(along + phase);
    }
  }
}
