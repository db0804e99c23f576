package org.faciloc.internal.staged.instance;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.faciloc.plan.Plan;

/**
 * What an array of copies by facility means: what each site holds when, what that costs, and
 * whether the limits on sites allow it. With scenarios, the array may end after layer 0.
 */
public final class Holdings {
  private Holdings() {}

  /** The copies that site i holds in stage t. */
  public static int in(StagedInstance instance, int[] copies, int t, int i) {
    if (instance.shape != Shape.PERIODS) {
      int late = (1 + t) * instance.sites + i;
      return copies[i] + (late < copies.length ? copies[late] : 0);
    }
    if (t >= closingPeriod(instance, copies, i)) {
      return 0;
    }
    long held = instance.free[i];
    for (int s = 0; s <= t; s++) {
      held += copies[(1 + s) * instance.sites + i];
    }
    return (int)
        Math.min(
            held, instance.network.capacity[i] < Double.POSITIVE_INFINITY ? Integer.MAX_VALUE : 1);
  }

  /** With periods, the one at whose start a site closes, or {@link Plan#NEVER}. */
  public static int closingPeriod(StagedInstance instance, int[] copies, int i) {
    return instance.network.hasClosings
            && instance.network.mayClose(i)
            && copies[i] < instance.stages
        ? copies[i]
        : Plan.NEVER;
  }

  /** The place in {@code serving[t]} of the layer at whose unit cost an open site serves. */
  static int servingPlace(StagedInstance instance, int[] copies, int t, int i) {
    if (instance.shape != Shape.PERIODS) {
      return instance.shape == Shape.SCENARIOS && copies[i] == 0 ? 1 : 0;
    }
    int best = -1;
    for (int layer = 0; layer <= 1 + t; layer++) {
      if (copies[layer * instance.sites + i] > 0
          && (best < 0
              || instance.costs(t, layer).surcharge[i] < instance.costs(t, best).surcharge[i])) {
        best = layer;
      }
    }
    return Math.max(0, best);
  }

  /** What counts towards the budget. */
  public static double spend(StagedInstance instance, int[] copies) {
    double spend = 0;
    boolean periods = instance.shape == Shape.PERIODS;
    for (int i = 0; i < instance.sites; i++) {
      if (periods ? closingPeriod(instance, copies, i) < Plan.NEVER : copies[i] == 0) {
        spend += instance.closing[i];
      } else if (!periods) {
        spend += instance.price[i] * (copies[i] - instance.free[i]);
      }
    }
    for (int f = instance.sites; f < copies.length && periods; f++) {
      spend += copies[f] * instance.price[f];
    }
    return spend;
  }

  /** What the sites cost to buy, run and close; infinite if a limit on sites is broken. */
  public static double cost(StagedInstance instance, int[] copies) {
    double cost = spend(instance, copies);
    if (cost > instance.limits.budget * (1 + Limits.SLACK / 2) || !areAllowed(instance, copies)) {
      return Double.POSITIVE_INFINITY;
    }
    if (instance.shape == Shape.PERIODS) {
      for (int i = 0; i < instance.sites; i++) {
        for (int t = 0; t < instance.stages && instance.running[i] > 0; t++) {
          cost += in(instance, copies, t, i) > 0 ? instance.running[i] : 0;
        }
      }
      return cost;
    }
    for (int f = 0; f < copies.length; f++) {
      if (copies[f] > 0 && f < instance.sites) {
        cost += instance.running[f];
      } else if (copies[f] > 0) {
        cost += laterCost(instance, copies, f);
      }
    }
    return cost;
  }

  /** What a facility of a scenario costs, weighted. */
  static double laterCost(StagedInstance instance, int[] copies, int f) {
    return copies[f % instance.sites] > 0 || copies[f] == 0
        ? copies[f] * instance.topUp[f]
        : copies[f] * instance.price[f] + instance.running[f];
  }

  private static boolean areAllowed(StagedInstance instance, int[] copies) {
    if (!instance.limited() && !instance.isConstrained()) {
      return true;
    }
    for (int t = 0; t < instance.stages; t++) {
      int stage = t;
      IntPredicate open = i -> in(instance, copies, stage, i) > 0;
      if (!IntStream.range(0, instance.sites).allMatch(i -> mayHold(instance, copies, stage, i))
          || !countsHold(instance, open, true)) {
        return false;
      }
    }
    int last = instance.stages - 1;
    return countsHold(
        instance,
        i -> (instance.shape == Shape.PERIODS ? in(instance, copies, last, i) : copies[i]) > 0,
        false);
  }

  private static boolean mayHold(StagedInstance instance, int[] copies, int t, int i) {
    int held = in(instance, copies, t, i);
    int late = (1 + t) * instance.sites + i;
    return held <= instance.limits.maxCopies[i]
        && copies[i] >= instance.least[i]
        && switch (instance.shape) {
          case SINGLE -> held <= instance.most[i];
          case SCENARIOS -> held == 0 || copies[i] > 0 || !instance.network.existing[i];
          case PERIODS -> copies[late] == 0 || (held > 0 && copies[late] <= instance.most[late]);
        };
  }

  private static boolean countsHold(StagedInstance instance, IntPredicate open, boolean upper) {
    long all = IntStream.range(0, instance.sites).filter(open).count();
    return (upper ? all <= instance.limits.most : all >= instance.limits.fewest)
        && instance.limits.counts.stream()
            .allMatch(count -> count.upper() != upper || count.excess(open) <= 0);
  }
}
