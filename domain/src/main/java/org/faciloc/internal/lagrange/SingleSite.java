package org.faciloc.internal.lagrange;

import org.faciloc.internal.market.Market;

/** A site with one stage: how many copies? */
final class SingleSite implements SiteProblem {
  private final Market market;
  private final Earnings earnings;

  SingleSite(Market market, Earnings earnings) {
    this.market = market;
    this.earnings = earnings;
  }

  @Override
  public double closed(int i, Branch branch) {
    return branch.least[i] == 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double open(int i, Branch branch, double limit) {
    int free = market.free[i];
    int least = Math.max(1, branch.least[i]);
    return least > branch.most[i]
        ? Double.POSITIVE_INFINITY
        : earnings.best(i, free, least - free, branch.most[i] - free, market.price[i], limit);
  }

  @Override
  public void adopt(int i, Branch branch, boolean open, int[] copies) {
    copies[i] = open ? market.free[i] + earnings.chosen(i) : 0;
    if (open) {
      earnings.use(i, copies[i]);
    }
  }
}
