package org.faciloc.internal.reliable;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A client's best ranking when it pays a fee for each site that it ranks, by a dynamic program from
 * the end of its list. The rest of a ranking costs its fees plus its expected cost times the chance
 * of getting there, so only the lower envelope of those lines is kept. For one thread.
 */
final class RankingProgram {
  /**
   * Stands for the infinite cost of a ranking that can run out, where the client has no penalty.
   */
  static final double STRANDED = 1e200;

  private static final int NONE = -1;

  // A line is a ranking: its first entry with a fee, and the line that follows it.
  private double[] fees = new double[256];
  private double[] cost = new double[256];
  private int[] entry = new int[256];
  private int[] rest = new int[256];
  private int lines;

  // The envelope, by increasing fees and falling cost.
  private int[] hull = new int[64];
  private int[] next = new int[64];
  private int size;
  long work;

  /** Starts with the expected cost of what follows the last entry. */
  void start(double onward) {
    lines = 0;
    size = 1;
    hull[0] = add(0, Math.min(STRANDED, onward), NONE, NONE);
  }

  /** Puts a site that is free to rank before all so far. */
  void takeFree(double served, double chance) {
    for (int k = 0; k < size; k++) {
      cost[hull[k]] = through(cost[hull[k]], served, chance);
    }
    work += size;
  }

  /**
   * Offers a site before all so far.
   *
   * @param served the client's cost at the site, times the chance that the site stands
   */
  void offer(int at, double fee, double served, double chance) {
    if (next.length < 2 * size) {
      next = new int[4 * size];
    }
    int count = 0;
    for (int skipping = 0, taking = 0; skipping < size || taking < size; ) {
      boolean takes =
          skipping == size || (taking < size && fees[hull[taking]] + fee < fees[hull[skipping]]);
      int from = takes ? hull[taking++] : hull[skipping++];
      double a = fees[from] + (takes ? fee : 0);
      double b = takes ? through(cost[from], served, chance) : cost[from];
      // The chance of getting here is at most 1, so a line that is no lower there never is.
      if (count == 0 || a + b < fees[next[count - 1]] + cost[next[count - 1]]) {
        while (count > 1 && isAbove(next[count - 2], next[count - 1], a, b)) {
          count--;
        }
        next[count++] = takes ? add(a, b, at, from) : from;
      }
    }
    work += 4L * size;
    int[] old = hull;
    hull = next;
    next = old;
    size = count;
  }

  /** The cost of the best ranking, whose entries with a fee are handed over. */
  double finish(IntConsumer ranked) {
    int best = hull[0];
    for (int k = 1; k < size; k++) {
      best = fees[hull[k]] + cost[hull[k]] < fees[best] + cost[best] ? hull[k] : best;
    }
    for (int line = best; entry[line] != NONE; line = rest[line]) {
      ranked.accept(entry[line]);
    }
    return cost[best] >= STRANDED ? Double.POSITIVE_INFINITY : fees[best] + cost[best];
  }

  private static double through(double onward, double served, double chance) {
    return onward >= STRANDED && chance > 0 ? STRANDED : served + chance * onward;
  }

  /** Whether the middle line is nowhere below both the one before it and a new one. */
  private boolean isAbove(int before, int middle, double a, double b) {
    return (fees[middle] - fees[before]) * (cost[middle] - b)
        >= (a - fees[middle]) * (cost[before] - cost[middle]);
  }

  private int add(double a, double b, int at, int after) {
    if (lines == fees.length) {
      fees = Arrays.copyOf(fees, 2 * lines);
      cost = Arrays.copyOf(cost, 2 * lines);
      entry = Arrays.copyOf(entry, 2 * lines);
      rest = Arrays.copyOf(rest, 2 * lines);
    }
    fees[lines] = a;
    cost[lines] = b;
    entry[lines] = at;
    rest[lines] = after;
    return lines++;
  }
}
