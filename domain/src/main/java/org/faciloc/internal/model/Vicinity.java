package org.faciloc.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.problem.DistancePairs;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Location;
import org.faciloc.problem.Place;
import org.faciloc.problem.StraightLines;

/**
 * Finds the sites within a distance of a client. Listed pairs are read as they are, and located
 * sites are looked for in a band around the client, so that neither costs sites times clients.
 */
public final class Vicinity {
  /** No degree of latitude is shorter than this many kilometres. */
  private static final double DEGREE = 111;

  private final Network network;
  private final int[] order;

  /**
   * The sites' positions across the bands, rising; all 0 where distances are not straight lines.
   */
  private final double[] level;

  private final boolean straight;

  /** Sorts the sites of a network that has distances. */
  public Vicinity(Network network) {
    this.network = network;
    straight = network.problem.distances() instanceof StraightLines;
    order = IntStream.range(0, network.sites).toArray();
    level = network.problem.sites().stream().mapToDouble(this::levelOf).toArray();
    KeySort.sort(level, order, order.length);
  }

  /** The sites that may serve a client, and are no further from it than the radius. Thread-safe. */
  public int[] sitesWithin(int j, double radius) {
    double limit = Math.min(radius, network.problem.maxDistance().orElse(Double.MAX_VALUE));
    IntStream candidates;
    if (network.problem.distances() instanceof DistancePairs pairs) {
      candidates = Arrays.stream(pairs.sitesOf(j));
    } else {
      double middle = levelOf(network.problem.clients().get(j));
      double rounding = network.problem.roundDistances() == DistanceRounding.NONE ? 0 : 1;
      double width = (limit + rounding) * (1 + 1e-9) + 1e-12 * Math.abs(middle);
      candidates =
          Arrays.stream(
              order, firstAbove(Math.nextDown(middle - width)), firstAbove(middle + width));
    }
    return candidates
        .filter(i -> network.distanceAtLeast(i, j) <= limit && network.distance(i, j) <= limit)
        .toArray();
  }

  private double levelOf(Place place) {
    if (straight && place.location() instanceof Location.Geographic point) {
      return DEGREE * point.lat();
    }
    return straight && place.location() instanceof Location.Plane point ? point.y() : 0;
  }

  private int firstAbove(double height) {
    int low = 0;
    int high = level.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (level[middle] > height) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
