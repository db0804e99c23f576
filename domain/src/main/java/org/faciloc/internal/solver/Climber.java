package org.faciloc.internal.solver;

import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.lagrange.Branch;
import org.faciloc.internal.lagrange.ServiceRelaxation;
import org.faciloc.internal.run.Run;

/** Short ascents from warm multipliers, as a tree or a dive needs them. */
final class Climber {
  private static final VolumeAscent.Pace WARM = new VolumeAscent.Pace(0.1, 3, 0.3, 0.4, 20);
  private static final int WINDOW = 25;
  private static final int MOST_WINDOWS = 12;

  /** Go on while a window closes at least this share of the way to the cutoff. */
  private static final double WORTHWHILE = 0.2;

  private Climber() {}

  static VolumeAscent climb(
      ServiceRelaxation relaxation, Branch branch, double[] start, Standing standing, Run run) {
    relaxation.restrictTo(branch);
    VolumeAscent ascent = new VolumeAscent(relaxation, start, WARM);
    double cutoff = standing.cutoff();
    for (int window = 0; window < MOST_WINDOWS; window++) {
      double before = ascent.bound();
      for (int pass = 0; pass < WINDOW; pass++) {
        if (ascent.bound() >= cutoff || ascent.hasConverged() || run.mustStop()) {
          return ascent;
        }
        ascent.pass(standing.target(ascent.bound()));
      }
      double aim = Math.min(cutoff, standing.target(before));
      if (ascent.bound() - before < WORTHWHILE * (aim - before)) {
        break;
      }
    }
    return ascent;
  }
}
