package org.faciloc.internal.robust.recourse;

import java.util.OptionalInt;

/** Finds the number of copies with which a site earns most from the offers in some scenarios. */
final class CopyChoice {
  /** Whole clients are packed into no more than this many copies more or fewer than split ones. */
  private static final int FARTHEST = 6;

  private final int least;
  private final int most;
  private final double capacity;
  private Offers[] offers = {};
  private double[] weight = {};
  private double price;
  private long work;

  CopyChoice(int least, int most, double capacity) {
    this.least = least;
    this.most = most;
    this.capacity = capacity;
  }

  /** Turns to these weighted scenarios, which share copies at this price. */
  void face(Offers[] scenarios, double[] weights, double copyPrice) {
    offers = scenarios;
    weight = weights;
    price = copyPrice;
  }

  /**
   * The best number if clients can be split. A copy pays if in every scenario it is filled by
   * clients who offer more than its price, and not if it gets no such client in any. Each earns
   * less than the one before, so bisection finds the last that pays.
   */
  int forSplitClients() {
    if (least == most) {
      return least;
    }
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = 0;
    for (Offers one : offers) {
      double load = one.loadAbove(price / capacity);
      lightest = Math.min(lightest, load);
      heaviest = Math.max(heaviest, load);
    }
    int low = (int) Math.max(least, Math.min(most, lightest / capacity));
    int high = (int) Math.min(most, Math.ceil(heaviest / capacity));
    if (low < high) {
      sort();
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      double gain = 0;
      for (int a = 0; a < offers.length; a++) {
        gain += weight[a] * offers[a].earnedBetween(middle * capacity, (middle + 1.0) * capacity);
      }
      if (gain > price) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The best number for whole clients; empty if too many would have to be tried. Split clients earn
   * no less, and ever less away from their best number, which ends the search on each side.
   */
  OptionalInt forWholeClients(int peak) {
    sort();
    int best = peak;
    double highest = least < most ? profit(peak, true) : 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int g = peak + side; g >= least && g <= most && profit(g, false) > highest; g += side) {
        if (Math.abs(g - peak) > FARTHEST) {
          return OptionalInt.empty();
        }
        double profit = profit(g, true);
        if (profit > highest) {
          highest = profit;
          best = g;
        }
      }
    }
    return OptionalInt.of(best);
  }

  long work() {
    return work;
  }

  private void sort() {
    for (Offers one : offers) {
      work += one.sort();
    }
  }

  private double profit(int copies, boolean whole) {
    double room = copies * capacity;
    double profit = -price * copies;
    for (int a = 0; a < offers.length; a++) {
      if (weight[a] > 0) {
        OfferPacking packing = offers[a].packing;
        boolean packed = whole && offers[a].pack(room);
        profit += weight[a] * (packed ? packing.earned() : offers[a].earnedBetween(0, room));
        work += whole ? packing.work() : 10 + 3L * offers[a].size;
      }
    }
    return profit;
  }
}
