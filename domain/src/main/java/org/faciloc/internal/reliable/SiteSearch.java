package org.faciloc.internal.reliable;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.selection.Repair;
import org.faciloc.internal.framework.selection.SiteTally;

/**
 * Adds, drops and swaps sites within their limits, and kicks its way out of local optima. For one
 * thread.
 */
final class SiteSearch {
  private static final int NONE = SiteTally.NONE;

  private final ReliableInstance instance;
  private final Marginals marginals;
  private final Run run;
  private final SplittableRandom random;
  private final int[] optional;

  SiteSearch(ReliableInstance instance, double ceiling, Run run, SplittableRandom random) {
    this.instance = instance;
    this.run = run;
    this.random = random;
    marginals = new Marginals(instance, ceiling);
    optional = IntStream.range(0, instance.sites).filter(instance::isOptional).toArray();
  }

  long work() {
    return marginals.work;
  }

  /**
   * Brings a choice within the limits if it can, opening and closing the sites with the lowest
   * keys.
   */
  static void repair(
      ReliableInstance instance, boolean[] open, SiteTally tally, IntToDoubleFunction key) {
    Repair.run(
        new Repair.Choice() {
          @Override
          public double excess() {
            return tally.excess();
          }

          @Override
          public double excessChange(int i) {
            return instance.isOptional(i) && tally.mends(i, !open[i], spendChange(i))
                ? tally.excessChange(open[i] ? NONE : i, open[i] ? i : NONE, spendChange(i))
                : ReliableInstance.NEVER;
          }

          @Override
          public double costChange(int i) {
            return key.applyAsDouble(i);
          }

          @Override
          public void toggle(int i) {
            tally.move(open[i] ? NONE : i, open[i] ? i : NONE, spendChange(i));
            open[i] = !open[i];
          }

          private double spendChange(int i) {
            return open[i] ? -instance.budgeted[i] : instance.budgeted[i];
          }
        },
        instance.sites);
  }

  /** A local optimum near a choice, a few of whose sites are first opened or closed at random. */
  boolean[] kicked(boolean[] start) {
    boolean[] open = start.clone();
    int[] inUse = Arrays.stream(optional).filter(i -> start[i]).toArray();
    for (int kicks = optional.length == 0 ? 0 : random.nextInt(1, 4); kicks > 0; kicks--) {
      if (inUse.length > 0) {
        open[inUse[random.nextInt(inUse.length)]] = false;
      }
      open[optional[random.nextInt(optional.length)]] = true;
    }
    return descend(open);
  }

  /** Improves a choice in place, and returns it. */
  boolean[] descend(boolean[] open) {
    SiteTally tally = instance.tally(open);
    marginals.evaluate(open);
    repair(instance, open, tally, i -> marginals.change[i]);
    for (boolean improved = true; improved && !run.mustStop(); ) {
      improved = false;
      double cost = marginals.evaluate(open);
      for (int i = bestToggle(open, tally);
          i != NONE && marginals.change[i] < -1e-8 * cost && !run.mustStop();
          i = bestToggle(open, tally)) {
        move(open, tally, open[i] ? NONE : i, open[i] ? i : NONE);
        double before = cost;
        cost = marginals.evaluate(open);
        if (cost >= before) {
          move(open, tally, open[i] ? NONE : i, open[i] ? i : NONE);
          cost = before;
          break;
        }
      }
      for (int k = 0; k < optional.length && !run.mustStop(); k++) {
        double swapped = open[optional[k]] ? swapOut(optional[k], open, tally, cost) : cost;
        improved |= swapped < cost;
        cost = swapped;
      }
    }
    return open;
  }

  private int bestToggle(boolean[] open, SiteTally tally) {
    int best = NONE;
    for (int i : optional) {
      if ((best == NONE || marginals.change[i] < marginals.change[best])
          && admits(tally, open[i] ? NONE : i, open[i] ? i : NONE)) {
        best = i;
      }
    }
    return best;
  }

  /** Puts the best closed site in an open one's place if that pays, and returns the cost. */
  private double swapOut(int leaving, boolean[] open, SiteTally tally, double cost) {
    open[leaving] = false;
    double without = marginals.evaluate(open);
    open[leaving] = true;
    int best = leaving;
    for (int i : optional) {
      best =
          !open[i] && marginals.change[i] < marginals.change[best] && admits(tally, i, leaving)
              ? i
              : best;
    }

    if (best == leaving || without + marginals.change[best] > cost * (1 - 1e-8)) {
      return cost;
    }
    move(open, tally, best, leaving);
    double swapped = marginals.evaluate(open);
    if (swapped >= cost) {
      move(open, tally, leaving, best);
    }
    return Math.min(swapped, cost);
  }

  private boolean admits(SiteTally tally, int entering, int leaving) {
    return tally.excessChange(entering, leaving, spendChange(entering, leaving)) <= 0;
  }

  private void move(boolean[] open, SiteTally tally, int entering, int leaving) {
    tally.move(entering, leaving, spendChange(entering, leaving));
    IntStream.of(entering, leaving).filter(i -> i != NONE).forEach(i -> open[i] = !open[i]);
  }

  private double spendChange(int entering, int leaving) {
    return (entering == NONE ? 0 : instance.budgeted[entering])
        - (leaving == NONE ? 0 : instance.budgeted[leaving]);
  }
}
