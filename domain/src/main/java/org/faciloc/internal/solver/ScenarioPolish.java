package org.faciloc.internal.solver;

import org.faciloc.internal.market.Solution;
import org.jspecify.annotations.Nullable;

/** Holds the best plan's first stage, and searches its scenarios harder each time. */
final class ScenarioPolish implements Improvers.Polish {
  private final Lane lane;
  private final double[] multipliers;
  private @Nullable Recourse recourse;
  private long effort;

  ScenarioPolish(Lane lane, double[] multipliers) {
    this.lane = lane;
    this.multipliers = multipliers;
  }

  @Override
  public boolean advance(long work, Solution best, Standing standing) {
    if (recourse == null || !recourse.buys(best.copies)) {
      recourse = Recourse.of(lane.market, best);
      effort = 2 * work / lane.market.stages;
    }
    if (recourse.isSettled()) {
      return false;
    }
    recourse = recourse.refined(multipliers, effort, standing, lane.run, lane.random);
    lane.borrowedWork += recourse.work();
    effort = Math.min(effort + effort / 4, 4 * work);
    return true;
  }
}
