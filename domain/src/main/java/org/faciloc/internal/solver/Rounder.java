package org.faciloc.internal.solver;

import java.util.SplittableRandom;
import org.faciloc.internal.lagrange.ServiceRelaxation;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.run.Run;

/** Turns what a relaxation has found into plans, which it offers to a standing. */
interface Rounder {
  /** Improves the standing's plan, or looks for one, with no relaxation to go by. */
  void polish(Standing standing);

  /** Rounds the averages, where {@code multipliers} are those reached by the ascent. */
  void round(ServiceRelaxation relaxation, double[] multipliers, Standing standing);

  /** The work done so far. */
  long work();

  static Rounder of(Market market, double ceiling, Run run, SplittableRandom random) {
    if (!market.capacitated()) {
      return new OpeningRounder(market, ceiling, run);
    }
    return market.shape == Market.Shape.SINGLE
        ? new PackingRounder(market, run, random)
        : new RecourseRounder(market, run, random);
  }
}
