package org.faciloc.internal.staged.assignment;

import java.util.function.IntConsumer;
import org.faciloc.internal.framework.collections.Partition;

/**
 * Moves clients between bins: one client alone, or one that ejects another from its new bin. The
 * second may go to the first one's bin, which is a swap. Longer chains arise one link at a time,
 * since a move may leave a spill behind for the next to pass on.
 */
final class EjectionChains {
  private static final int NONE = -1;
  private static final int STRIDE = Bins.OPTIONS + 1;

  private final Bins bins;
  long work;

  private double bestGain;
  private int firstOption;
  private int secondOption;

  EjectionChains(Bins bins) {
    this.bins = bins;
  }

  /** Finds the best chain that starts in a bin; false if none gains more than the least. */
  boolean find(int a, double leastGain) {
    bestGain = leastGain;
    firstOption = NONE;
    double chargeNow = bins.charge(a, bins.load[a]);
    for (int j = bins.members.first(a); j != Partition.END; j = bins.members.next(j)) {
      double rest = bins.count[a] == 1 ? 0 : bins.load[a] - bins.amount[j];
      double freed = bins.cost[j] + chargeNow - bins.charge(a, rest);
      double far = bins.farLoad - (bins.isFar[j] ? bins.amount[j] : 0);
      freed += bins.farCharge(bins.farLoad) - bins.farCharge(far);
      double hope = freed + bins.pull * bins.amount[j];
      for (int at = STRIDE * j; hope - bins.optionCost[at] > bestGain / 2; at++) {
        if (bins.option[at] != a
            && freed + bins.pullOf(bins.option[at]) * bins.amount[j] - bins.optionCost[at]
                > bestGain / 2) {
          double farther = far + (bins.optionIsFar[at] ? bins.amount[j] : 0);
          arrive(
              at,
              a,
              rest,
              farther,
              freed - bins.optionCost[at] + bins.farCharge(far) - bins.farCharge(farther));
        }
      }
      work += 3;
    }
    return firstOption != NONE;
  }

  /** The client of an option has left bin a, with this gain so far, and now enters its bin. */
  private void arrive(int at, int a, double restOfA, double far, double gain) {
    int b = bins.option[at];
    double chargeBefore = bins.charge(b, bins.load[b]);
    double fuller = bins.load[b] + bins.amount[at / STRIDE];
    double added = bins.charge(b, fuller) - chargeBefore;
    if (gain - added > bestGain) {
      remember(gain - added, at, NONE);
    }
    if (added == 0 && !bins.optionIsFar[at]) {
      return;
    }
    for (int k = bins.members.first(b); k != Partition.END; k = bins.members.next(k)) {
      double freed = gain + bins.cost[k] + chargeBefore - bins.charge(b, fuller - bins.amount[k]);
      double farLeft = far - (bins.isFar[k] ? bins.amount[k] : 0);
      freed += bins.farCharge(far) - bins.farCharge(farLeft);
      double hope = freed + bins.pull * bins.amount[k];
      for (int next = STRIDE * k; hope - bins.optionCost[next] > bestGain; next++) {
        int c = bins.option[next];
        if (c != b) {
          double load = c == a ? restOfA : bins.load[c];
          double total =
              freed
                  - bins.optionCost[next]
                  + bins.charge(c, load)
                  - bins.charge(c, load + bins.amount[k]);
          total -=
              bins.optionIsFar[next]
                  ? bins.farCharge(farLeft + bins.amount[k]) - bins.farCharge(farLeft)
                  : 0;
          if (total > bestGain) {
            remember(total, at, next);
          }
          work += 3;
        }
      }
      work += 3;
    }
  }

  private void remember(double gain, int first, int second) {
    bestGain = gain;
    firstOption = first;
    secondOption = second;
  }

  /** Makes the chain found, and reports each bin that it enters. */
  void apply(IntConsumer entered) {
    move(firstOption, entered);
    if (secondOption != NONE) {
      move(secondOption, entered);
    }
  }

  private void move(int at, IntConsumer entered) {
    int j = at / STRIDE;
    bins.take(j);
    bins.put(j, bins.option[at], bins.optionCost[at]);
    entered.accept(bins.option[at]);
  }
}
