package org.faciloc.internal.lagrange;

import java.util.Arrays;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Tariff;
import org.faciloc.internal.network.Near;
import org.faciloc.internal.run.Workers;

/** Earnings with no capacities: a site takes every demand that offers more than its rate. */
final class UnlimitedEarnings implements Earnings {
  private static final int BLOCK = 4096;

  private final Tariff tariff;
  private final Workers workers;
  private final double[] amount;
  private final double probability;
  private final int offset;
  private final double[][] blockTotals;
  private final long[] blockWork;
  private final double[] total;
  private final int[] chosen;
  // Infinite for a site not in use, so that the scan needs no second test.
  private final double[] surchargeInUse;
  private boolean anyInUse;

  UnlimitedEarnings(Market market, int t, Tariff tariff, Workers workers) {
    this.tariff = tariff;
    amount = market.amount[t];
    probability = market.probability[t];
    offset = t * market.clients;
    int blocks = market.stages > 1 ? 1 : Math.min(64, (market.clients + BLOCK - 1) / BLOCK);
    this.workers = blocks > 1 ? workers : Workers.SERIAL;
    blockTotals = new double[blocks][market.sites];
    blockWork = new long[blocks];
    total = blockTotals[0];
    chosen = new int[market.sites];
    surchargeInUse = new double[market.sites];
  }

  @Override
  public long collect(double[] offers) {
    Arrays.fill(surchargeInUse, Double.POSITIVE_INFINITY);
    anyInUse = false;
    workers.forEach(blockWork.length, block -> collect(offers, block));
    long work = blockWork[0] + 4L * amount.length + total.length;
    for (int block = 1; block < blockWork.length; block++) {
      work += blockWork[block];
      for (int i = 0; i < total.length; i++) {
        total[i] += blockTotals[block][i];
      }
    }
    return work;
  }

  private void collect(double[] offers, int block) {
    double[] sums = blockTotals[block];
    Arrays.fill(sums, 0);
    long work = 0;
    for (int j = start(block), end = start(block + 1); j < end; j++) {
      if (amount[j] > 0) {
        work += offer(j, offers[offset + j], sums);
      }
    }
    blockWork[block] = work;
  }

  private int offer(int j, double offer, double[] sums) {
    Near near = tariff.lists.reaching(j, offer);
    double[] rate = near.rate;
    int[] site = near.site;
    double[] surcharge = tariff.surcharge;
    double weight = probability * amount[j];
    int e = 0;
    for (; rate[e] < offer; e++) {
      double margin = offer - rate[e] - surcharge[site[e]];
      if (margin > 0) {
        sums[site[e]] += weight * margin;
      }
    }
    return e;
  }

  private int start(int block) {
    return (int) ((long) amount.length * block / blockWork.length);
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
    surchargeInUse[i] = tariff.surcharge[i];
    anyInUse = true;
  }

  @Override
  public void serve(double[] offers, double[] violation) {
    if (anyInUse) {
      workers.forEach(blockWork.length, block -> serve(offers, violation, block));
    }
  }

  private void serve(double[] offers, double[] violation, int block) {
    for (int j = start(block), end = start(block + 1); j < end; j++) {
      if (amount[j] > 0) {
        violation[offset + j] -= probability * amount[j] * takers(j, offers[offset + j]);
      }
    }
  }

  private int takers(int j, double offer) {
    Near near = tariff.lists.reaching(j, offer);
    double[] rate = near.rate;
    int[] site = near.site;
    int takers = 0;
    for (int e = 0; rate[e] < offer; e++) {
      takers += offer - rate[e] > surchargeInUse[site[e]] ? 1 : 0;
    }
    return takers;
  }
}
