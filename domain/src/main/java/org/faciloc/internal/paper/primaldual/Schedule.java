package org.faciloc.internal.paper.primaldual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.plan.Plan;
import org.faciloc.solve.InfeasibleProblemException;

/** A solution of a {@link DynamicProblem}: the open facilities, and the one serving each point. */
public final class Schedule {
  static final int NONE = -1;

  /** Once time is up, a point looks at no more open facilities of a period than this. */
  private static final int HASTY_CHOICES = 8;

  private final DynamicProblem problem;
  private final boolean[] open;
  private final List<List<Integer>> openByPeriod = new ArrayList<>();
  private final int[] facility;
  private final double[] rate;

  /** Starts with nothing open. */
  Schedule(DynamicProblem problem) {
    this.problem = problem;
    open = new boolean[problem.facilities];
    facility = new int[problem.points];
    rate = new double[problem.points];
    Arrays.fill(facility, NONE);
    Arrays.setAll(rate, problem::penalty);
    for (int s = 0; s <= problem.stages; s++) {
      openByPeriod.add(new ArrayList<>());
    }
  }

  /** The site that serves a client in a stage, or {@link Plan#UNSERVED}. */
  public int site(int t, int j) {
    int f = facility[j * problem.stages + t];
    return f == NONE ? Plan.UNSERVED : f % problem.sites;
  }

  /** The opening period of that site, for a client that is served. */
  public int openingPeriod(int t, int j) {
    return facility[j * problem.stages + t] / problem.sites;
  }

  /** The price of the open facilities. */
  public double openingCost() {
    double total = 0;
    for (int f = 0; f < open.length; f++) {
      total += open[f] ? problem.price[f] : 0;
    }
    return total;
  }

  /** The weighted cost of connections and penalties. */
  public double serviceCost() {
    double total = 0;
    for (int p = 0; p < rate.length; p++) {
      total += problem.weight[p] > 0 ? problem.weight[p] * rate[p] : 0;
    }
    return total;
  }

  /** What one unit of a point costs now. */
  double rate(int p) {
    return rate[p];
  }

  /** Serves a point from a facility, opening it, if that is cheaper for the point. */
  void offer(int p, int f, double cost) {
    if (cost < rate[p]) {
      rate[p] = cost;
      facility[p] = f;
      if (!open[f]) {
        open[f] = true;
        openByPeriod.get(f / problem.sites).add(f);
      }
    }
  }

  /**
   * Serves the points left over: by an early stop, by forbidden pairs, or for having no weight.
   *
   * @throws InfeasibleProblemException if no facility can serve one of them
   */
  void serveTheRest(Run run) {
    for (int p = 0; p < problem.points; p++) {
      if (facility[p] == NONE && problem.hasDemand(p)) {
        offerOpenFacilities(p, run.mustStop() ? HASTY_CHOICES : Integer.MAX_VALUE);
        if (rate[p] == Double.POSITIVE_INFINITY) {
          openOneFor(p);
        }
      }
    }
  }

  private void offerOpenFacilities(int p, int choices) {
    for (int s : problem.servers[p % problem.stages]) {
      List<Integer> candidates = openByPeriod.get(s);
      for (int k = 0; k < candidates.size(); k++) {
        if (k >= choices && rate[p] < Double.POSITIVE_INFINITY) {
          break;
        }
        offer(p, candidates.get(k), problem.cost(candidates.get(k), p));
      }
    }
  }

  private void openOneFor(int p) {
    int[] best = {NONE};
    double[] lowest = {Double.POSITIVE_INFINITY};
    problem.forEachFacility(
        p,
        Double.POSITIVE_INFINITY,
        (f, cost) -> {
          double total = problem.price[f] + problem.weight[p] * cost;
          if (total < lowest[0]) {
            lowest[0] = total;
            best[0] = f;
          }
        });
    if (best[0] == NONE) {
      throw new InfeasibleProblemException(
          "no site may serve client number " + (p / problem.stages + 1));
    }
    offer(p, best[0], problem.cost(best[0], p));
  }
}
