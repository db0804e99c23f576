package org.faciloc.internal.paper.rounding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.paper.lp.Inequality;

/**
 * The service cost under fractional openings y, in closed form: a client takes y from each
 * surviving site, nearest first, until it has one unit. Each client's window holds the sites that
 * some failure can make it use.
 */
final class FractionalService {
  private static final double NOTHING = 1e-10;
  private static final double SHORTFALL = 1e-6;
  private static final int MOST_COVERS = 50;

  private final FaultTolerantProblem problem;
  private final double[] y;
  private final int[] first;
  // The rate of what a window cannot supply: the penalty, or else the window's last rate.
  private final double[] beyond;
  private final Set<BitSet> uncovered = new LinkedHashSet<>();
  private int[] site = new int[16];
  private double[] rate = new double[16];
  private int size;

  /** Builds the windows. If the run must stop, some stay empty and costs are understated. */
  FractionalService(FaultTolerantProblem problem, double[] y, Run run) {
    this.problem = problem;
    this.y = y;
    first = new int[problem.clients.length + 1];
    beyond = new double[problem.clients.length];
    boolean stopped = false;
    for (int c = 0; c < beyond.length; c++) {
      stopped = c % 64 == 0 ? run.mustStop() : stopped;
      beyond[c] = stopped ? 0 : fillWindow(problem.clients[c]);
      first[c + 1] = size;
    }
  }

  private double fillWindow(int j) {
    double[] largest = new double[problem.failures];
    double safe = 0;
    double last = 0;
    Near near = problem.neighbours.of(j);
    for (int k = 0; safe < 1 - NOTHING && near.rate[k] < problem.penalty[j]; k++) {
      if (k == near.site.length) {
        near = problem.neighbours.longer(j, near);
      }
      last = near.rate[k];
      if (y[near.site[k]] > 0) {
        append(near.site[k], last);
        safe += displace(largest, y[near.site[k]]);
      }
    }
    if (safe < 1 - NOTHING && Double.isFinite(problem.penalty[j])) {
      return problem.penalty[j];
    }
    if (safe < 1 - SHORTFALL && uncovered.size() < MOST_COVERS) {
      uncovered.add(survivorsOfTheWorst(near.site));
    }
    return last;
  }

  /** Keeps the largest values, and returns the one that drops out. */
  private static double displace(double[] largest, double value) {
    double rest = value;
    for (int k = 0; k < largest.length; k++) {
      if (rest > largest[k]) {
        double held = largest[k];
        largest[k] = rest;
        rest = held;
      }
    }
    return rest;
  }

  private BitSet survivorsOfTheWorst(int[] allowed) {
    BitSet survivors = new BitSet();
    Arrays.stream(allowed).forEach(survivors::set);
    for (int k = 0; k < problem.failures; k++) {
      survivors.stream().reduce((a, b) -> y[b] > y[a] ? b : a).ifPresent(survivors::clear);
    }
    return survivors;
  }

  private void append(int i, double cost) {
    if (size == site.length) {
      site = Arrays.copyOf(site, 2 * size);
      rate = Arrays.copyOf(rate, 2 * size);
    }
    site[size] = i;
    rate[size++] = cost;
  }

  /** Sets of sites that a failure leaves to some client, and whose y sums to less than 1. */
  Set<BitSet> uncovered() {
    return uncovered;
  }

  /** The work of one call of {@link #cost}. */
  long steps() {
    return (long) size + problem.sites;
  }

  /**
   * The cost when some sites have failed; adds to {@code rise} what losing each other would add.
   */
  double cost(boolean[] failed, double[] rise) {
    double total = 0;
    for (int c = 0; c < beyond.length; c++) {
      double demand = problem.demand[problem.clients[c]];
      int end = first[c + 1];
      double need = 1;
      int critical = first[c];
      for (; critical < end && share(critical, failed) < need - NOTHING; critical++) {
        need -= share(critical, failed);
      }
      double spare = critical < end ? share(critical, failed) - need : 0;
      for (int k = first[c]; k < critical; k++) {
        double used = share(k, failed);
        if (used > 0) {
          double fromCritical = Math.min(used, Math.max(0, spare));
          double instead = critical < end ? fromCritical * rate[critical] : 0;
          instead += costFrom(critical + 1, c, used - fromCritical, failed);
          total += demand * used * rate[k];
          rise[site[k]] += demand * (instead - used * rate[k]);
        }
      }
      total += demand * need * (critical < end ? rate[critical] : beyond[c]);
      if (critical < end) {
        rise[site[critical]] +=
            demand * (costFrom(critical + 1, c, need, failed) - need * rate[critical]);
      }
    }
    return total;
  }

  private double share(int k, boolean[] failed) {
    return failed[site[k]] ? 0 : y[site[k]];
  }

  private double costFrom(int from, int c, double amount, boolean[] failed) {
    double need = amount;
    double cost = 0;
    for (int k = from; k < first[c + 1] && need > 0; k++) {
      double used = share(k, failed) < need ? share(k, failed) : need;
      cost += used * rate[k];
      need -= used;
    }
    return cost + need * beyond[c];
  }

  /**
   * A row over y and then the worst-case cost z, in units of {@code scale}, that is tight here. For
   * any v a client costs at least v less the sum of y(v - c) over the survivors nearer than v.
   */
  Inequality cut(boolean[] failed, double scale) {
    double[] relief = new double[problem.sites + 1];
    double level = 0;
    for (int c = 0; c < beyond.length; c++) {
      int j = problem.clients[c];
      double critical = criticalRate(c, failed);
      double weight = problem.demand[j] / scale;
      level += weight * critical;
      Near near = problem.neighbours.reaching(j, critical);
      for (int k = 0; near.rate[k] < critical; k++) {
        relief[near.site[k]] += weight * (critical - near.rate[k]);
      }
    }
    relief[problem.sites] = 1;
    int[] used =
        IntStream.rangeClosed(0, problem.sites)
            .filter(i -> i == problem.sites || (relief[i] > 0 && !failed[i]))
            .toArray();
    return new Inequality(level, used, Arrays.stream(used).mapToDouble(i -> relief[i]).toArray());
  }

  private double criticalRate(int c, boolean[] failed) {
    double need = 1;
    for (int k = first[c]; k < first[c + 1]; k++) {
      need -= share(k, failed);
      if (need <= NOTHING) {
        return rate[k];
      }
    }
    return beyond[c];
  }
}
