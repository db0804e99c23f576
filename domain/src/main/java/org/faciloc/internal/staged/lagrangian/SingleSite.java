package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.staged.instance.StagedInstance;

/** A site with one stage: how many copies? */
final class SingleSite implements SiteSubproblem {
  private final StagedInstance instance;
  private final StageSubproblem stage;

  SingleSite(StagedInstance instance, StageSubproblem stage) {
    this.instance = instance;
    this.stage = stage;
  }

  @Override
  public double closed(int i, Branch branch) {
    return branch.least[i] == 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double open(int i, Branch branch, double limit) {
    int free = instance.free[i];
    int least = Math.max(1, branch.least[i]);
    return least > branch.most[i]
        ? Double.POSITIVE_INFINITY
        : stage.best(i, free, least - free, branch.most[i] - free, instance.price[i], limit);
  }

  @Override
  public void adopt(int i, Branch branch, boolean open, int[] copies) {
    copies[i] = open ? instance.free[i] + stage.chosen(i) : 0;
    if (open) {
      stage.use(i, copies[i]);
    }
  }
}
