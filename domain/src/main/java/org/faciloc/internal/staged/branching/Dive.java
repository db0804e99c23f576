package org.faciloc.internal.staged.branching;

import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Averages;
import org.faciloc.internal.staged.lagrangian.Branch;
import org.jspecify.annotations.Nullable;

/** Rounds a relaxation in steps: fix the copies it is surest of, climb again, and so on. */
final class Dive {
  /** A step fixes one in this many of the undecided facilities. */
  private static final int PACE = 4;

  /** How often a dive that has no plan to fall back on may take back a step that led nowhere. */
  private static final int MOST_RETREATS = 8;

  private static final double SLIVER = 0.02;

  /** A step that lifts the bound by this share has probably opened two rivals at once. */
  private static final double STEEP = 0.002;

  /** The branch with only the first fixing of a step, and with that fixing reversed. */
  private record Step(Branch single, Branch reversed, int fixings, double boundBefore) {}

  private Dive() {}

  /** Dives within a branch, which it narrows, and rounds unless the bound reaches the cutoff. */
  static void run(Worker worker, Branch root, double[] start, double noise, Incumbent incumbent) {
    run(worker, root, start, noise, Branching.LEANS_UP, incumbent);
  }

  /** The same, where an average is fixed upwards from this fraction on. */
  static void run(
      Worker worker,
      Branch root,
      double[] start,
      double noise,
      double leansUp,
      Incumbent incumbent) {
    double[] multipliers = start;
    Branch branch = root;
    Step step = null;
    int retreats =
        incumbent.best().isEmpty() && worker.instance.isConstrained() ? MOST_RETREATS : 0;
    while (true) {
      VolumeAscent ascent =
          WarmAscent.climb(worker.relaxation, branch, multipliers, incumbent, worker.run);
      if (step != null && wasRash(step, ascent.bound(), worker.instance)) {
        branch = step.single;
        step = null;
      } else if (ascent.bound() < incumbent.cutoff()) {
        multipliers = ascent.multipliers();
        step =
            worker.run.mustStop() ? null : fixSome(worker, branch, ascent.bound(), noise, leansUp);
        if (step == null) {
          worker.rounder.round(worker.relaxation, multipliers, incumbent);
          return;
        }
      } else if (step != null && retreats-- > 0) {
        branch = step.reversed;
        step = null;
      } else {
        return;
      }
    }
  }

  /** Where each rounding solves every stage, another climb costs little beside a poor dive. */
  private static boolean isCareful(StagedInstance instance) {
    return instance.stages > 1 && !instance.isConstrained();
  }

  private static boolean wasRash(Step step, double bound, StagedInstance instance) {
    return isCareful(instance) && step.fixings > 1 && bound > (1 + STEEP) * step.boundBefore;
  }

  /** Narrows the branch; null if nothing is in doubt. */
  private static @Nullable Step fixSome(
      Worker worker, Branch branch, double bound, double noise, double leansUp) {
    Averages averages = worker.relaxation.averages();
    double[] keys = new double[branch.least.length];
    int[] undecided = new int[keys.length];
    int count = 0;
    double mass = 0;
    double leastDoubt = leastDoubt(worker.instance, branch, averages);
    for (int f = 0; f < keys.length; f++) {
      double level = Branching.level(f, branch, averages);
      if (branch.least[f] < branch.most[f] && Branching.doubt(level) > leastDoubt) {
        keys[count] = Math.floor(level) - level + noise * worker.random.nextDouble(-1, 1);
        undecided[count++] = f;
        mass += level - Math.floor(level);
      }
    }
    if (count == 0) {
      return null;
    }
    KeySort.sort(keys, undecided, count);
    // Under hard limits many sites may each be a little open, and to close the likeliest would ruin
    // the plan.
    boolean onlyUp = worker.instance.isConstrained();
    int fixings = (int) Math.ceil((onlyUp ? mass : count) / PACE);
    Step step = new Step(branch.copy(), branch.copy(), fixings, bound);
    for (int k = 0; k < fixings; k++) {
      int f = undecided[k];
      int below =
          (int)
              Math.max(
                  branch.least[f],
                  Math.min(branch.most[f] - 1, Branching.level(f, branch, averages)));
      boolean up = -keys[k] > leansUp || (onlyUp && k == 0);
      if (up || !onlyUp) {
        fix(branch, f, below, up);
      }
      if (k == 0) {
        fix(step.single, f, below, up);
        fix(step.reversed, f, below, !up);
      }
    }
    return step;
  }

  /**
   * A sliver of a site may be one that the averages have only begun to open, and later stages pay
   * dearly for its absence. And many slivers can together meet a rule on service that the rounded
   * sites would break.
   */
  private static double leastDoubt(StagedInstance instance, Branch branch, Averages averages) {
    if (isCareful(instance)) {
      return SLIVER;
    }
    double slivers = 0;
    for (int f = 0; f < branch.least.length && instance.limits.constrainsService(); f++) {
      slivers += averages.open[f] <= Branching.NEARLY_WHOLE ? averages.open[f] : 0;
    }
    return slivers > Branching.LEANS_UP ? SLIVER : Branching.NEARLY_WHOLE;
  }

  private static void fix(Branch branch, int f, int below, boolean up) {
    if (up) {
      branch.least[f] = below + 1;
    } else {
      branch.most[f] = below;
    }
  }
}
