package org.faciloc.internal.covering;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.run.Run;

/**
 * Simulated annealing for maximal covering. A step lifts one open site and puts it down anywhere,
 * with odds that grow exponentially with the weight that it would cover there, so no step is spent
 * on a rejected move. Each call is one cooling.
 */
final class HeatBath implements CoverHeuristic {
  /** The first and last temperatures, as shares of the weight that a site covers on average. */
  private static final double HOT = 0.035;

  private static final double COLD = 0.003;

  /** Places that are so many temperatures worse than the best get no odds. */
  private static final double SPAN = 8;

  /** The last part of a cooling takes only the best places. */
  private static final double QUENCH = 0.98;

  /** After a cooling in vain, the next spends this first part at a heat that forgets the start. */
  private static final double MELT = 0.01;

  /** Weights are scaled to whole numbers with this sum, which add up fast and without drift. */
  private static final double WHOLE = 0x1p52;

  private final CoverInstance instance;
  private final SiteRuns runs;
  private final Run run;
  private final SplittableRandom random;
  private final double scale;
  private final long[] weight;
  private final int[] count;
  private final IntSet open;

  /** By position: by how much its site reaches more uncovered weight than the one before. */
  private final long[] rise;

  // The places that a draw chooses among.
  private final int[] places;
  private final long[] gains;
  private final double[] odds;
  private long covered;
  private long work;
  private boolean stuck;

  HeatBath(CoverInstance instance, SiteRuns runs, Run run, SplittableRandom random) {
    this.instance = instance;
    this.runs = runs;
    this.run = run;
    this.random = random;
    scale = WHOLE / Arrays.stream(instance.weight).sum();
    weight = Arrays.stream(instance.weight).mapToLong(w -> (long) Math.ceil(w * scale)).toArray();
    count = new int[instance.rows];
    open = new IntSet(instance.sites);
    rise = new long[runs.siteAt.length + 1];
    places = new int[rise.length];
    gains = new long[rise.length];
    odds = new double[rise.length];
    for (int j = 0; j < instance.rows; j++) {
      credit(j, weight[j]);
    }
  }

  @Override
  public int[] improve(int[] best, double cutoff, double goal, long steps) {
    Arrays.stream(sites()).forEach(this::close);
    Arrays.stream(best).forEach(this::open);
    long most = covered;
    while (open.size() < Math.min(instance.room, runs.siteAt.length)) {
      open(draw(0, 1));
    }
    double unit = (double) covered / open.size();
    double enough = WHOLE - (goal - instance.settled) * scale;
    int[] found = best;
    long start = work;
    for (int step = 1;
        work - start < steps && most < enough && (step % 16 != 0 || !run.mustStop());
        step++) {
      double progress = (double) (work - start) / steps;
      double temperature =
          progress > QUENCH
              ? 1
              : stuck && progress < MELT ? unit : unit * HOT * StrictMath.pow(COLD / HOT, progress);
      long before = covered;
      close(open.get(random.nextInt(open.size())));
      open(draw(before - covered, temperature));
      if (covered > most) {
        most = covered;
        found = sites();
      }
    }
    stuck = Arrays.equals(found, best);
    return found;
  }

  private void open(int site) {
    open.add(site);
    for (int j : instance.rowsOf[site]) {
      if (count[j]++ == 0) {
        covered += weight[j];
        credit(j, -weight[j]);
      }
    }
  }

  private void close(int site) {
    open.remove(site);
    for (int j : instance.rowsOf[site]) {
      if (--count[j] == 0) {
        covered -= weight[j];
        credit(j, weight[j]);
      }
    }
    work += 2L * instance.rowsOf[site].length;
  }

  private void credit(int row, long amount) {
    int[] ends = runs.runsOf[row];
    for (int k = 0; k < ends.length; k += 2) {
      rise[ends[k]] += amount;
      rise[ends[k + 1]] -= amount;
    }
    work += ends.length + 8;
  }

  /** A closed site, given that one of them gains at least so much. */
  private int draw(long atLeast, double temperature) {
    long span = (long) (SPAN * temperature);
    long floor = atLeast - span;
    long gain = 0;
    int size = 0;
    for (int at = 0; at < rise.length - 1; at++) {
      gain += rise[at];
      if (gain >= floor && !open.contains(runs.siteAt[at])) {
        places[size] = runs.siteAt[at];
        gains[size++] = gain;
        floor = Math.max(floor, gain - span);
      }
    }
    double total = 0;
    for (int k = 0; k < size; k++) {
      total += gains[k] < floor ? 0 : decay((floor + span - gains[k]) / temperature);
      odds[k] = total;
    }
    work += rise.length + 10L * size + 200;
    double drawn = random.nextDouble() * total;
    int k = 0;
    while (k < size - 1 && odds[k] <= drawn) {
      k++;
    }
    return places[k];
  }

  /** About exp(-x), in arithmetic that is quick and the same on every machine. */
  private static double decay(double x) {
    double power = 1 - x / 64;
    for (int squarings = 0; squarings < 6; squarings++) {
      power *= power;
    }
    return power;
  }

  private int[] sites() {
    return IntStream.range(0, open.size()).map(open::get).toArray();
  }
}
