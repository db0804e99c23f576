package org.faciloc.internal.sampling;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.faciloc.problem.Client;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Location;

/**
 * A standard normal number for each client, with correlation exp(-distance / range).
 *
 * <p>A draw is a sum of random waves whose frequencies follow that correlation's spectrum, the
 * multivariate Cauchy distribution. Each wave has a Rayleigh height and a uniform phase, so it is
 * exactly normal at every point; and the waves are new in every draw, so the correlation is exact
 * too. Time is linear in the clients, where a Cholesky factor's would be cubic.
 */
final class GaussianField {
  private static final int WAVES = 48;
  private static final double EARTH_RADIUS_KM = 6371.0088;

  private final int clients;

  /** Three coordinates a client, in units of the range; none if clients are independent. */
  private final double[] points;

  GaussianField(List<Client> places, double range) {
    clients = places.size();
    points = new double[range > 0 ? 3 * clients : 0];
    for (int at = 0; at < points.length; at += 3) {
      double[] point = inSpace(places.get(at / 3));
      for (int axis = 0; axis < 3; axis++) {
        points[at + axis] = point[axis] / Math.max(range, 1e-30);
      }
    }
  }

  private static double[] inSpace(Client client) {
    if (client.location() instanceof Location.Plane point) {
      return new double[] {point.x(), point.y(), 0};
    }
    if (client.location() instanceof Location.Geographic point) {
      double lat = FastMath.toRadians(point.lat());
      double lon = FastMath.toRadians(point.lon());
      double ring = EARTH_RADIUS_KM * FastMath.cos(lat);
      return new double[] {
        ring * FastMath.cos(lon), ring * FastMath.sin(lon), EARTH_RADIUS_KM * FastMath.sin(lat)
      };
    }
    throw new InvalidProblemException(
        "client \""
            + client.id()
            + "\" has no coordinates, but correlation by distance needs them for every client");
  }

  double[] draw(RandomGenerator random) {
    double[] values = new double[clients];
    if (points.length == 0) {
      for (int j = 0; j < clients; j++) {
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
    for (int j = 0; j < clients; j++) {
      double along = x * points[3 * j] + y * points[3 * j + 1] + z * points[3 * j + 2];
      values[j] += height * FastMath.cos(along + phase);
    }
  }
}
