package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.staged.instance.OfferScan;

/** A stage with no capacities: a site takes every demand that offers more than its rate. */
final class UncapacitatedStage implements StageSubproblem {
  private final OfferScan.Market market;
  private final double[] total;
  private final int[] chosen;

  UncapacitatedStage(OfferScan.Market market) {
    this.market = market;
    total = market.earned();
    chosen = new int[total.length];
  }

  @Override
  public double total(int i) {
    return total[i];
  }

  @Override
  public double best(int i, int base, int least, int most, double price, double limit) {
    chosen[i] = least;
    return price * least - total[i];
  }

  @Override
  public int chosen(int i) {
    return chosen[i];
  }

  @Override
  public void use(int i, int copies) {
    market.use(i);
  }
}
