package org.faciloc.internal.framework.selection;

import java.util.Arrays;

/**
 * Pisinger's dynamic program over an expanding core, for the knapsacks that depth-first search
 * cannot finish. It keeps the fillings that no other beats in both load and profit and whose bound
 * is above the best, so ties, which defeat the search, cost it nothing. For one thread.
 */
final class CoreProgram {
  private static final int MOST_STATES = 30_000;
  private static final int NONE = -1;

  // A state is a change of the greedy filling: its last item, and the state that came before.
  private double[] load = new double[64];
  private double[] profit = new double[64];
  private int[] item = new int[64];
  private int[] parent = new int[64];
  private int states;

  // The states still of interest, by increasing load.
  private int[] live = new int[64];
  private int[] merged = new int[64];
  private int liveCount;
  private int best;
  private double gain;
  private long steps;

  /**
   * Looks for a gain above one that is known. Returns false if there were too many states.
   *
   * @param spare the room that the greedy filling leaves
   */
  boolean solve(
      double[] key, double[] loadBefore, int size, int fitting, double spare, double known) {
    states = 0;
    steps = 0;
    best = NONE;
    gain = known;
    liveCount = 1;
    live[0] = add(-spare, 0, NONE, NONE);
    int earlier = fitting - 1;
    int later = fitting;
    double rent = -key[fitting];
    while (liveCount > 0 && (earlier >= 0 || later < size)) {
      boolean adds = earlier < 0 || (later < size && rent + key[later] <= -key[earlier] - rent);
      int at = adds ? later++ : earlier--;
      double units = (adds ? 1 : -1) * (loadBefore[at + 1] - loadBefore[at]);
      // An item whose change alone takes the bound below the best stays as it is.
      if (rent * spare + (-key[at] - rent) * units > gain) {
        if (states + liveCount > MOST_STATES) {
          return false;
        }
        merge(
            at,
            units,
            -key[at] * units,
            later < size ? -key[later] : 0,
            earlier >= 0 ? -key[earlier] : Double.POSITIVE_INFINITY);
      }
    }
    return true;
  }

  /**
   * Loads are counted from the room, so one above 0 is too much. The rates are those of the next
   * items.
   */
  private void merge(int at, double units, double worth, double fillRate, double clearRate) {
    if (merged.length < 2 * liveCount) {
      merged = new int[4 * liveCount];
    }
    int count = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int kept = 0, changed = 0; kept < liveCount || changed < liveCount; ) {
      boolean changes =
          kept == liveCount
              || (changed < liveCount && load[live[changed]] + units < load[live[kept]]);
      int from = changes ? live[changed++] : live[kept++];
      double newLoad = load[from] + (changes ? units : 0);
      double newProfit = profit[from] + (changes ? worth : 0);
      if (newProfit > highest) {
        highest = newProfit;
        boolean improves = newLoad <= 0 && newProfit > gain;
        if (improves || newProfit - newLoad * (newLoad <= 0 ? fillRate : clearRate) > gain) {
          merged[count++] = changes ? add(newLoad, newProfit, at, from) : from;
          best = improves ? merged[count - 1] : best;
          gain = improves ? newProfit : gain;
        }
      }
    }
    steps += 2L * liveCount;
    int[] old = live;
    live = merged;
    merged = old;
    liveCount = count;
  }

  private int add(double newLoad, double newProfit, int at, int from) {
    if (states == load.length) {
      load = Arrays.copyOf(load, 2 * states);
      profit = Arrays.copyOf(profit, 2 * states);
      item = Arrays.copyOf(item, 2 * states);
      parent = Arrays.copyOf(parent, 2 * states);
    }
    load[states] = newLoad;
    profit[states] = newProfit;
    item[states] = at;
    parent[states] = from;
    return states++;
  }

  double gain() {
    return gain;
  }

  long steps() {
    return steps;
  }

  /**
   * The items that the best filling adds or removes, in the order of their changes; none if the
   * known gain stands.
   */
  int[] changes() {
    int count = 0;
    for (int state = best; state > 0; state = parent[state]) {
      count++;
    }
    int[] changes = new int[count];
    for (int state = best; state > 0; state = parent[state]) {
      changes[--count] = item[state];
    }
    return changes;
  }
}
