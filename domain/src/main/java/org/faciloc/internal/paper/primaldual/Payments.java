package org.faciloc.internal.paper.primaldual;

/** What the rising duals have paid towards each facility, and which will be paid in full next. */
final class Payments {
  private final double[] owed;
  private final double[] settledAt;
  private final int[] payers;
  private final boolean[] paid;
  // The payers' total weight and its rounding error: a light payer must outlast a heavy one.
  private final double[] flow;
  private final double[] flowError;
  private final Agenda due;

  Payments(double[] prices, double scaling) {
    int count = prices.length;
    owed = new double[count];
    for (int f = 0; f < count; f++) {
      owed[f] = scaling * prices[f];
    }
    settledAt = new double[count];
    payers = new int[count];
    paid = new boolean[count];
    flow = new double[count];
    flowError = new double[count];
    due = new Agenda(count);
  }

  /** When the next facility is paid for if no payer comes or goes; infinite if never. */
  double nextTime() {
    return due.firstKey();
  }

  /** Marks that facility as paid for, and returns it. */
  int closeNext() {
    int f = due.first();
    due.remove(f);
    paid[f] = true;
    return f;
  }

  boolean isPaid(int f) {
    return paid[f];
  }

  /** A payer joins with a positive weight, or leaves with the same weight negated. */
  void change(int f, double weight, double now) {
    if (paid[f]) {
      return;
    }
    owed[f] = Math.max(0, owed[f] - (flow[f] + flowError[f]) * (now - settledAt[f]));
    settledAt[f] = now;
    payers[f] += weight > 0 ? 1 : -1;
    if (payers[f] == 0) {
      flow[f] = 0;
      flowError[f] = 0;
      due.remove(f);
      return;
    }
    double sum = flow[f] + weight;
    double added = sum - flow[f];
    flowError[f] += (flow[f] - (sum - added)) + (weight - added);
    flow[f] = sum;
    due.put(f, now + owed[f] / Math.max(Double.MIN_NORMAL, sum + flowError[f]));
  }
}
