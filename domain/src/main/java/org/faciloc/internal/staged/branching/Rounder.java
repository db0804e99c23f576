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

  static Rounder of(StagedInstance instance, double ceiling, Run run, SplittableRandom random) {
    if (!instance.capacitated()) {
      return new OpeningRounder(instance, ceiling, run);
    }
    return instance.shape == StagedInstance.Shape.SINGLE
        ? new PackingRounder(instance, run, random)
        : new RecourseRounder(instance, run, random);
  }
}
