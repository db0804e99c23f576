package org.faciloc.internal.staged.branching;

import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.lagrangian.Branch;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;

/** Short ascents from warm multipliers, as a tree or a dive needs them. */
final class WarmAscent {
  private static final VolumeAscent.Pace WARM = new VolumeAscent.Pace(0.1, 3, 0.3, 0.4, 20);
  private static final int WINDOW = 25;
  private static final int MOST_WINDOWS = 12;

  /** Go on while a window closes at least this share of the way to the cutoff. */
  private static final double WORTHWHILE = 0.2;

  private WarmAscent() {}

  static VolumeAscent climb(
      ServiceRelaxation relaxation, Branch branch, double[] start, Incumbent incumbent, Run run) {
    relaxation.restrictTo(branch);
    VolumeAscent ascent = new VolumeAscent(relaxation, start, WARM);
    double cutoff = incumbent.cutoff();
    for (int window = 0; window < MOST_WINDOWS; window++) {
      double before = ascent.bound();
      for (int pass = 0; pass < WINDOW; pass++) {
        if (ascent.bound() >= cutoff || ascent.hasConverged() || run.mustStop()) {
          return ascent;
        }
        ascent.pass(incumbent.target(ascent.bound()));
      }
      double aim = Math.min(cutoff, incumbent.target(before));
      if (ascent.bound() - before < WORTHWHILE * (aim - before)) {
        break;
      }
    }
    return ascent;
  }
}
