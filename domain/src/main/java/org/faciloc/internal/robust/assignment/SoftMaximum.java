package org.faciloc.internal.robust.assignment;

/**
 * A smooth stand-in for the largest of some terms, under changes that are kept or undone. It is a
 * 16th-power mean, which is close to the logarithm of a sum of exponentials and quicker.
 */
final class SoftMaximum {
  /** The share of it that is the plain mean, so that every term counts a little. */
  private static final double MEAN_SHARE = 0.2;

  private static final int POWER = 16;
  private static final double DRIFT = 1e3;

  private final double[] term;
  private final double[] power;
  private final double[] change;
  private final boolean[] isChanged;
  private final int[] changed;
  private int count;
  private int largest;
  private double reach;
  private double floor;
  private double sum;
  private double root;

  SoftMaximum(int terms) {
    term = new double[terms];
    power = new double[terms];
    change = new double[terms];
    isChanged = new boolean[terms];
    changed = new int[terms];
  }

  /** Starts afresh. A term that is lower by the softness has about 1/e of the weight. */
  void reset(double[] terms, double softness) {
    System.arraycopy(terms, 0, term, 0, term.length);
    reach = POWER * softness;
    centre();
  }

  private void centre() {
    for (int k = 0; k < term.length; k++) {
      largest = term[k] > term[largest] ? k : largest;
    }
    floor = term[largest] - reach;
    sum = 0;
    for (int k = 0; k < term.length; k++) {
      power[k] = powerOf(term[k]);
      sum += power[k];
    }
    root = rootOf(sum);
  }

  double term(int k) {
    return term[k];
  }

  /** A term that is or lately was the largest. */
  int largest() {
    return largest;
  }

  void add(int k, double amount) {
    if (!isChanged[k]) {
      isChanged[k] = true;
      changed[count++] = k;
    }
    change[k] += amount;
  }

  /** What the changes so far add. */
  double rise() {
    double next = sum;
    double total = 0;
    for (int at = 0; at < count; at++) {
      int k = changed[at];
      next += powerOf(term[k] + change[k]) - power[k];
      total += change[k];
    }
    return (1 - MEAN_SHARE) * reach * (rootOf(next) - root) + MEAN_SHARE * total / term.length;
  }

  void keep() {
    for (int at = 0; at < count; at++) {
      int k = changed[at];
      term[k] += change[k];
      double next = powerOf(term[k]);
      sum += next - power[k];
      power[k] = next;
      largest = term[k] > term[largest] ? k : largest;
    }
    undo();
    root = rootOf(sum);
    if (!(sum > 1 / DRIFT && sum < DRIFT)) {
      centre();
    }
  }

  void undo() {
    while (count > 0) {
      int k = changed[--count];
      isChanged[k] = false;
      change[k] = 0;
    }
  }

  private double powerOf(double value) {
    double x = value > floor ? (value - floor) / reach : 0;
    x *= x;
    x *= x;
    x *= x;
    return x * x;
  }

  private static double rootOf(double value) {
    return value > 0 ? Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(value)))) : 0;
  }
}
