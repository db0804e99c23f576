package org.faciloc.internal.staged.branching;

import org.faciloc.internal.staged.instance.Solution;
import org.jspecify.annotations.Nullable;

/** Holds the best plan's first stage, and searches its scenarios harder each time. */
final class ScenarioPolish implements Improvers.Polish {
  private final Worker worker;
  private final double[] multipliers;
  private @Nullable Recourse recourse;
  private long effort;

  ScenarioPolish(Worker worker, double[] multipliers) {
    this.worker = worker;
    this.multipliers = multipliers;
  }

  @Override
  public boolean advance(long work, Solution best, Incumbent incumbent) {
    if (recourse == null || !recourse.buys(best.copies)) {
      recourse = Recourse.of(worker.instance, best);
      effort = 2 * work / worker.instance.stages;
    }
    if (recourse.isSettled()) {
      return false;
    }
    recourse = recourse.refined(multipliers, effort, incumbent, worker.run, worker.random);
    worker.borrowedWork += recourse.work();
    effort = Math.min(effort + effort / 4, 4 * work);
    return true;
  }
}
