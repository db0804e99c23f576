package org.faciloc.internal.staged.branching;

import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.lagrangian.Averages;
import org.faciloc.internal.staged.lagrangian.Branch;

/** Rounds a relaxation in steps: fix the copies it is surest of, climb again, and so on. */
final class Dive {
  /** A step fixes one in this many of the undecided facilities. */
  private static final int PACE = 4;

  private Dive() {}

  /** Dives within a branch, which it narrows, and rounds unless the bound reaches the cutoff. */
  static void run(Worker worker, Branch branch, double[] start, double noise, Incumbent incumbent) {
    double[] multipliers = start;
    do {
      VolumeAscent ascent =
          WarmAscent.climb(worker.relaxation, branch, multipliers, incumbent, worker.run);
      if (ascent.bound() >= incumbent.cutoff()) {
        return;
      }
      multipliers = ascent.multipliers();
    } while (!worker.run.mustStop() && fixSome(worker, branch, noise));
    worker.rounder.round(worker.relaxation, multipliers, incumbent);
  }

  private static boolean fixSome(Worker worker, Branch branch, double noise) {
    Averages averages = worker.relaxation.averages();
    double[] keys = new double[branch.least.length];
    int[] undecided = new int[keys.length];
    int count = 0;
    for (int f = 0; f < keys.length; f++) {
      double level = Branching.level(f, branch, averages);
      if (branch.least[f] < branch.most[f] && Branching.doubt(level) > Branching.NEARLY_WHOLE) {
        keys[count] = Math.floor(level) - level + noise * worker.random.nextDouble(-1, 1);
        undecided[count++] = f;
      }
    }
    KeySort.sort(keys, undecided, count);
    for (int k = 0; k < (count + PACE - 1) / PACE; k++) {
      int f = undecided[k];
      int below =
          (int)
              Math.max(
                  branch.least[f],
                  Math.min(branch.most[f] - 1, Branching.level(f, branch, averages)));
      if (-keys[k] > Branching.LEANS_UP) {
        branch.least[f] = below + 1;
      } else {
        branch.most[f] = below;
      }
    }
    return count > 0;
  }
}
