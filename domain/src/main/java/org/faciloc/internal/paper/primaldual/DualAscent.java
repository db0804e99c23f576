package org.faciloc.internal.paper.primaldual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Neighbours;

/**
 * Jain and Vazirani's dual ascent. The duals of all unconnected points rise with the clock, and
 * each pays the facilities it has reached, until it reaches one that is paid for or its penalty.
 *
 * <p>The clock jumps between events: a point reaches a facility, or a facility is paid for. No
 * connection is stored, so memory follows points plus facilities.
 */
final class DualAscent {
  private static final int EVENTS_PER_CHECK = 64;

  private final DynamicProblem problem;
  private final Payments payments;
  private final Agenda arrivals;
  private final double[] dual;
  private final int[] witness;
  private final boolean[] rising;
  // A point pays the facilities that cost no more than this.
  private final double[] reached;
  // Before this place in its list, a point has nothing left to reach.
  private final int[] cursor;
  private final List<Paid> paid = new ArrayList<>();
  private double now;

  private record Paid(int facility, double time) {}

  /** Prepares an ascent against the prices multiplied by a factor. */
  DualAscent(DynamicProblem problem, double scaling) {
    this.problem = problem;
    payments = new Payments(problem.price, scaling);
    arrivals = new Agenda(problem.points);
    dual = new double[problem.points];
    witness = new int[problem.points];
    rising = new boolean[problem.points];
    reached = new double[problem.points];
    cursor = new int[problem.points];
    Arrays.fill(witness, Schedule.NONE);
    Arrays.fill(reached, -1);
    for (int p = 0; p < problem.points; p++) {
      if (problem.weight[p] > 0) {
        rising[p] = true;
        arrivals.put(p, 0);
      }
    }
  }

  /** Raises the duals; false if the run had to stop first, when they are still feasible. */
  boolean ascend(Run run) {
    for (long event = 0; !arrivals.isEmpty() || Double.isFinite(payments.nextTime()); event++) {
      boolean payment = payments.nextTime() <= arrivals.firstKey();
      if ((payment || event % EVENTS_PER_CHECK == 0) && run.mustStop()) {
        Arrays.setAll(dual, p -> rising[p] ? now : dual[p]);
        return false;
      }
      now = Math.min(payments.nextTime(), arrivals.firstKey());
      if (payment) {
        connectPayers(payments.closeNext());
      } else {
        arrive(arrivals.first());
      }
    }
    return true;
  }

  /** The dual of each point, per unit of weight. */
  double[] duals() {
    return dual;
  }

  /** The paid facility that stopped a point, if any. */
  int witness(int p) {
    return witness[p];
  }

  /**
   * The paid facilities that share no paying point with an earlier one, by increasing period: what
   * displaces a facility must be open in time to serve that facility's points.
   */
  List<Integer> independentFacilities(Run run) {
    paid.sort(Comparator.comparingInt(entry -> entry.facility() / problem.sites));
    boolean[] claimed = new boolean[problem.points];
    int[] payers = new int[problem.points];
    List<Integer> kept = new ArrayList<>();
    for (int k = 0; k < paid.size() && !run.mustStop(); k++) {
      int count = listPayers(paid.get(k), payers);
      if (Arrays.stream(payers, 0, count).noneMatch(p -> claimed[p])) {
        Arrays.stream(payers, 0, count).forEach(p -> claimed[p] = true);
        kept.add(paid.get(k).facility());
      }
    }
    return kept;
  }

  private int listPayers(Paid entry, int[] payers) {
    int[] count = {0};
    problem.forEachPoint(
        entry.facility(),
        entry.time(),
        (p, cost) -> {
          if (cost < dual[p]) {
            payers[count[0]++] = p;
          }
        });
    return count[0];
  }

  private void connectPayers(int f) {
    paid.add(new Paid(f, now));
    problem.forEachPoint(
        f,
        Math.nextUp(now),
        (p, cost) -> {
          if (rising[p] && cost <= reached[p]) {
            witness[p] = f;
            halt(p);
          }
        });
  }

  private void arrive(int p) {
    if (now < problem.penalty(p)) {
      arrivals.put(p, reachUpToNow(p));
      reached[p] = now;
    }
    if (now >= problem.penalty(p) || witness[p] != Schedule.NONE) {
      halt(p);
    }
  }

  /** Starts paying the facilities newly reached, and returns the time of the point's next event. */
  private double reachUpToNow(int p) {
    int j = p / problem.stages;
    int t = p % problem.stages;
    Neighbours neighbours = problem.costs.neighbours();
    Near near = neighbours.of(j);
    double next = problem.penalty(p);
    for (int k = cursor[p]; near.rate[k] < next; k++) {
      if (k == near.site.length) {
        near = neighbours.longer(j, near);
      }
      boolean ahead = false;
      for (int s : problem.servers[t]) {
        int f = s * problem.sites + near.site[k];
        double cost = problem.costs.cost(near.site[k], j, s, t, near.rate[k]);
        if (cost <= reached[p] || cost + problem.price[f] == Double.POSITIVE_INFINITY) {
          continue;
        }
        if (cost > now) {
          ahead = true;
          next = Math.min(next, cost);
        } else if (payments.isPaid(f)) {
          witness[p] = f;
        } else {
          payments.change(f, problem.weight[p], now);
        }
      }
      if (!ahead && cursor[p] == k) {
        cursor[p]++;
      }
    }
    return next;
  }

  private void halt(int p) {
    rising[p] = false;
    dual[p] = now;
    arrivals.remove(p);
    problem.forEachFacility(
        p, Math.nextUp(reached[p]), (f, cost) -> payments.change(f, -problem.weight[p], now));
  }
}
