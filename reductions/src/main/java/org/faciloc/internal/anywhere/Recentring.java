package org.faciloc.internal.anywhere;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;

/** Finds better points for a plan's new sites, while each keeps its clients. */
final class Recentring {
  private static final int STEPS = 200;

  private final Plan plan;
  private final Problem problem;
  private final Space space;
  private final Map<Integer, Catchment> catchments = new LinkedHashMap<>();

  private Recentring(Plan plan, int[] sites) {
    this.plan = plan;
    problem = plan.problem();
    space = Space.of(problem);
    Arrays.stream(sites).forEach(i -> catchments.put(i, new Catchment(space)));
  }

  /**
   * For each of these sites, the median of its clients; or, where the longest trip counts, their
   * centre.
   */
  static List<Location> of(Plan plan, int[] sites, SplittableRandom random) {
    return new Recentring(plan, sites).points(random);
  }

  private List<Location> points(SplittableRandom random) {
    for (int t = 0; t < Math.max(1, problem.stages().size()); t++) {
      double[] weights = Demand.weights(problem, t);
      for (int j = 0; j < weights.length; j++) {
        if (weights[j] > 0) {
          enrol(t, j, weights[j]);
        }
      }
    }
    List<Location> points = new ArrayList<>();
    catchments.forEach(
        (i, catchment) -> {
          Site site = problem.sites().get(i);
          Point now = Space.point(site);
          Point next =
              catchment.towards(
                  now,
                  problem.objective() == Objective.FARTHEST
                      ? catchment.centre(now, random)
                      : catchment.median(now, STEPS));
          points.add(next.equals(now) ? requireNonNull(site.location()) : space.location(next));
        });
    return points;
  }

  private void enrol(int t, int j, double weight) {
    if (!problem.stages().isEmpty() || problem.uncertainty() == Uncertainty.NONE) {
      plan.sharesOf(t, j)
          .forEach(part -> enrol(part.site(), problem.clients().get(j), part.share() * weight));
      return;
    }
    // A backup is needed about as often as the one site before it is the one to fail.
    double share = 1;
    for (int site : plan.ranking(j)) {
      enrol(site, problem.clients().get(j), share * weight);
      share /= Math.max(2, catchments.size());
    }
  }

  private void enrol(int site, Client client, double weight) {
    Catchment catchment = catchments.get(site);
    if (catchment != null) {
      Point at = Space.point(client);
      double distance = space.distance(at, Space.point(problem.sites().get(site)));
      double near =
          problem
              .serviceLevel()
              .map(ServiceLevel::distance)
              .filter(limit -> distance <= limit)
              .orElse(Double.POSITIVE_INFINITY);
      catchment.add(
          at, weight, Math.min(near, problem.maxDistance().orElse(Double.POSITIVE_INFINITY)));
    }
  }
}
