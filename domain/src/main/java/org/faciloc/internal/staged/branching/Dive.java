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
    Branch retreat = null;
    int retreats =
        incumbent.best().isEmpty() && worker.instance.isConstrained() ? MOST_RETREATS : 0;
    while (true) {
      VolumeAscent ascent =
          WarmAscent.climb(worker.relaxation, branch, multipliers, incumbent, worker.run);
      if (ascent.bound() < incumbent.cutoff()) {
        multipliers = ascent.multipliers();
        retreat = worker.run.mustStop() ? null : fixSome(worker, branch, noise, leansUp);
        if (retreat == null) {
          worker.rounder.round(worker.relaxation, multipliers, incumbent);
          return;
        }
      } else if (retreat != null && retreats-- > 0) {
        branch = retreat;
        retreat = null;
      } else {
        return;
      }
    }
  }

  /**
   * Narrows the branch, and returns it with the first fixing alone, reversed; null if nothing is in
   * doubt.
   */
  private static @Nullable Branch fixSome(
      Worker worker, Branch branch, double noise, double leansUp) {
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
    Branch reversed = branch.copy();
    for (int k = 0; k < Math.ceil((onlyUp ? mass : count) / PACE); k++) {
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
        fix(reversed, f, below, !up);
      }
    }
    return reversed;
  }

  /**
   * A sliver of a site may be one that the averages have only begun to open, and later stages pay
   * dearly for its absence. And many slivers can together meet a rule on service that the rounded
   * sites would break.
   */
  private static double leastDoubt(StagedInstance instance, Branch branch, Averages averages) {
    if (instance.stages > 1 && !instance.isConstrained()) {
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
