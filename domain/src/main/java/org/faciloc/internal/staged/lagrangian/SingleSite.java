package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.staged.instance.StagedInstance;

/** A site with one stage: how many copies? */
final class SingleSite implements SiteSubproblem {
  private final StagedInstance instance;
  private final StageSubproblem stage;
  private final SidePrices side;

  SingleSite(StagedInstance instance, StageSubproblem stage, SidePrices side) {
    this.instance = instance;
    this.stage = stage;
    this.side = side;
  }

  @Override
  public double closed(int i, Branch branch) {
    return branch.least[i] == 0 ? side.spendFactor * instance.closing[i] : Double.POSITIVE_INFINITY;
  }

  @Override
  public double open(int i, Branch branch, double limit) {
    int free = instance.free[i];
    int least = Math.max(1, branch.least[i]);
    double fixed = instance.running[i] + side.once[i] + side.inStage[0][i];
    return least > branch.most[i]
        ? Double.POSITIVE_INFINITY
        : fixed
            + stage.best(
                i,
                free,
                least - free,
                branch.most[i] - free,
                side.spendFactor * instance.price[i],
                limit - fixed);
  }

  @Override
  public void adopt(int i, Branch branch, boolean open, int[] copies) {
    copies[i] = open ? instance.free[i] + stage.chosen(i) : 0;
    if (open) {
      stage.use(i, copies[i]);
    }
  }
}
