package org.faciloc.internal.solver;

import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.lagrange.Averages;
import org.faciloc.internal.lagrange.Branch;
import org.faciloc.internal.network.KeySort;

/** Rounds a relaxation in steps: fix the copies it is surest of, climb again, and so on. */
final class Dive {
  /** A step fixes one in this many of the undecided facilities. */
  private static final int PACE = 4;

  private Dive() {}

  /** Dives within a branch, which it narrows, and rounds unless the bound reaches the cutoff. */
  static void run(Lane lane, Branch branch, double[] start, double noise, Standing standing) {
    double[] multipliers = start;
    do {
      VolumeAscent ascent = Climber.climb(lane.relaxation, branch, multipliers, standing, lane.run);
      if (ascent.bound() >= standing.cutoff()) {
        return;
      }
      multipliers = ascent.multipliers();
    } while (!lane.run.mustStop() && fixSome(lane, branch, noise));
    lane.rounder.round(lane.relaxation, multipliers, standing);
  }

  private static boolean fixSome(Lane lane, Branch branch, double noise) {
    Averages averages = lane.relaxation.averages();
    double[] keys = new double[branch.least.length];
    int[] undecided = new int[keys.length];
    int count = 0;
    for (int f = 0; f < keys.length; f++) {
      double level = Split.level(f, branch, averages);
      if (branch.least[f] < branch.most[f] && Split.doubt(level) > Split.NEARLY_WHOLE) {
        keys[count] = Math.floor(level) - level + noise * lane.random.nextDouble(-1, 1);
        undecided[count++] = f;
      }
    }
    KeySort.sort(keys, undecided, count);
    for (int k = 0; k < (count + PACE - 1) / PACE; k++) {
      int f = undecided[k];
      int below =
          (int)
              Math.max(
                  branch.least[f], Math.min(branch.most[f] - 1, Split.level(f, branch, averages)));
      if (-keys[k] > Split.LEANS_UP) {
        branch.least[f] = below + 1;
      } else {
        branch.most[f] = below;
      }
    }
    return count > 0;
  }
}
