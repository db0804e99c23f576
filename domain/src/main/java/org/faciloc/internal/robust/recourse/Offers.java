package org.faciloc.internal.robust.recourse;

import java.util.BitSet;
import org.faciloc.internal.framework.collections.KeySort;

/**
 * What clients offer one site in one scenario, and the most that some room earns from them. The
 * last client that fits is found by selection, which for one room is quicker than sorting.
 */
final class Offers {
  // By offer: what it pays for a unit beyond its rate, which is above 0, its units and its client.
  double[] margin = new double[0];
  double[] demand = new double[0];
  int[] client = new int[0];
  int size;

  /** In the last {@link #earned}: the margin of the first client without room; 0 if all fit. */
  double rent;

  /** Likewise: the share served of the clients with exactly that margin. */
  double part;

  final OfferPacking packing = new OfferPacking();

  // The offers that are still in doubt.
  private double[] doubtfulMargin = new double[0];
  private double[] doubtfulDemand = new double[0];

  // After `sort`, by increasing key, which is the margin negated.
  private double[] key = new double[0];
  private int[] order = new int[0];
  private double[] loadBefore = new double[1];
  private boolean isSorted;

  /** Empties it, and makes room for so many offers. */
  void clear(int most) {
    size = 0;
    isSorted = false;
    if (margin.length < most) {
      margin = new double[2 * most];
      demand = new double[2 * most];
      doubtfulMargin = new double[2 * most];
      doubtfulDemand = new double[2 * most];
      key = new double[2 * most];
      order = new int[2 * most];
      client = new int[2 * most];
      loadBefore = new double[2 * most + 1];
    }
  }

  /** The demand with a margin above this. */
  double loadAbove(double least) {
    double load = 0;
    for (int k = 0; k < size; k++) {
      load += demand[k] * (margin[k] > least ? 1 : 0);
    }
    return load;
  }

  /** Readies {@link #earnedBetween} and {@link #pack}; returns the work done. */
  long sort() {
    if (isSorted) {
      return 0;
    }
    for (int k = 0; k < size; k++) {
      key[k] = -margin[k];
      order[k] = k;
    }
    KeySort.sort(key, order, size);
    for (int k = 0; k < size; k++) {
      loadBefore[k + 1] = loadBefore[k] + demand[order[k]];
    }
    isSorted = true;
    return 10 + 15L * size;
  }

  /** Seeks the {@link #packing} of some room; false if that is too hard. */
  boolean pack(double room) {
    return packing.pack(key, loadBefore, size, room);
  }

  /** Lists the clients in the last packing. */
  void listPacked(BitSet clients) {
    clients.clear();
    packing.forEachTaken(k -> clients.set(client[order[k]]));
  }

  /** What the larger of two rooms earns more. */
  double earnedBetween(double smaller, double larger) {
    double earned = 0;
    for (int k = 0; k < size && loadBefore[k] < larger; k++) {
      double from = loadBefore[k] > smaller ? loadBefore[k] : smaller;
      double load = loadBefore[k + 1];
      earned -= load > smaller ? key[k] * ((load < larger ? load : larger) - from) : 0;
    }
    return earned;
  }

  /**
   * The last client that fits may be split, which only earns more. This is the dual value at the
   * rent found, so no rounding in the search for that can make it too low.
   */
  double earned(double room, double likelyRent) {
    findRent(room, likelyRent);
    double surplus = 0;
    for (int k = 0; k < size; k++) {
      double beyond = margin[k] - rent;
      surplus += (beyond + Math.abs(beyond)) * demand[k];
    }
    return rent * room + surplus / 2;
  }

  private void findRent(double room, double likelyRent) {
    rent = 0;
    part = 0;
    double[] margins = margin;
    double[] demands = demand;
    double pivot = likelyRent;
    double left = room;
    for (int count = size; count > 0; pivot = margins[count / 2]) {
      double above = 0;
      double tied = 0;
      for (int k = 0; k < count; k++) {
        above += demands[k] * (margins[k] > pivot ? 1 : 0);
        tied += margins[k] == pivot ? demands[k] : 0;
      }
      if (above <= left && above + tied > left) {
        rent = pivot;
        part = (left - above) / tied;
        return;
      }
      boolean isHigher = above > left;
      left -= isHigher ? 0 : above + tied;
      count = keep(margins, demands, count, pivot, isHigher ? 1 : -1);
      margins = doubtfulMargin;
      demands = doubtfulDemand;
    }
  }

  /** Keeps in doubt the offers on one side of a margin; returns their number. */
  private int keep(double[] margins, double[] demands, int count, double pivot, double side) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      double value = margins[k];
      doubtfulMargin[kept] = value;
      doubtfulDemand[kept] = demands[k];
      kept += side * (value - pivot) > 0 ? 1 : 0;
    }
    return kept;
  }
}
