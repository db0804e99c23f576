package org.faciloc.internal.staged.branching;

import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;

/** Turns what a relaxation has found into plans, which it offers to an incumbent. */
interface Rounder {
  /** Improves the incumbent's plan, or looks for one, with no relaxation to go by. */
  void polish(Incumbent incumbent);

  /** Rounds the averages, where {@code multipliers} are those reached by the ascent. */
  void round(ServiceRelaxation relaxation, double[] multipliers, Incumbent incumbent);

  /** The work done so far. */
  long work();

  /** A rounder for which the best assignment to given copies is easy. */
  interface Exact extends Rounder {
    /**
     * Offers the best plan with these copies, and returns a bound that is its cost but for
     * rounding; infinite if there is none.
     */
    double settle(int[] copies, Incumbent incumbent);
  }

  static Rounder of(StagedInstance instance, double ceiling, Run run, SplittableRandom random) {
    if (instance.searchesByMoves()) {
      return new OpeningRounder(instance, ceiling, run);
    }
    if (instance.shape != StagedInstance.Shape.SINGLE) {
      return new RecourseRounder(instance, run, random);
    }
    return instance.network.split
        ? new FlowRounder(instance, run)
        : new PackingRounder(instance, run, random);
  }
}
