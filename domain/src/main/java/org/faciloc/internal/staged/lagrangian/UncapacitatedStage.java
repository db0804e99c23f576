package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;

/** StageSubproblem with no capacities: a site takes every demand that offers more than its rate. */
final class UncapacitatedStage implements StageSubproblem {
  private static final int BLOCK = 4096;

  private final ServiceCosts costs;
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

  UncapacitatedStage(StagedInstance instance, int t, ServiceCosts costs, Workers workers) {
    this.costs = costs;
    amount = instance.amount[t];
    probability = instance.probability[t];
    offset = t * instance.clients;
    int blocks = instance.stages > 1 ? 1 : Math.min(64, (instance.clients + BLOCK - 1) / BLOCK);
    this.workers = blocks > 1 ? workers : Workers.SERIAL;
    blockTotals = new double[blocks][instance.sites];
    blockWork = new long[blocks];
    total = blockTotals[0];
    chosen = new int[instance.sites];
    surchargeInUse = new double[instance.sites];
  }

  @Override
  public long collect(double[] multipliers) {
    Arrays.fill(surchargeInUse, Double.POSITIVE_INFINITY);
    anyInUse = false;
    workers.forEach(blockWork.length, block -> collect(multipliers, block));
    long work = blockWork[0] + 4L * amount.length + total.length;
    for (int block = 1; block < blockWork.length; block++) {
      work += blockWork[block];
      for (int i = 0; i < total.length; i++) {
        total[i] += blockTotals[block][i];
      }
    }
    return work;
  }

  private void collect(double[] multipliers, int block) {
    double[] sums = blockTotals[block];
    Arrays.fill(sums, 0);
    long work = 0;
    for (int j = start(block), end = start(block + 1); j < end; j++) {
      if (amount[j] > 0) {
        work += offer(j, multipliers[offset + j], sums);
      }
    }
    blockWork[block] = work;
  }

  private int offer(int j, double offer, double[] sums) {
    Near near = costs.lists.reaching(j, offer);
    double[] rate = near.rate;
    int[] site = near.site;
    double[] surcharge = costs.surcharge;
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
    surchargeInUse[i] = costs.surcharge[i];
    anyInUse = true;
  }

  @Override
  public void serve(double[] multipliers, double[] violation) {
    if (anyInUse) {
      workers.forEach(blockWork.length, block -> serve(multipliers, violation, block));
    }
  }

  private void serve(double[] multipliers, double[] violation, int block) {
    for (int j = start(block), end = start(block + 1); j < end; j++) {
      if (amount[j] > 0) {
        violation[offset + j] -= probability * amount[j] * takers(j, multipliers[offset + j]);
      }
    }
  }

  private int takers(int j, double offer) {
    Near near = costs.lists.reaching(j, offer);
    double[] rate = near.rate;
    int[] site = near.site;
    int takers = 0;
    for (int e = 0; rate[e] < offer; e++) {
      takers += offer - rate[e] > surchargeInUse[site[e]] ? 1 : 0;
    }
    return takers;
  }
}
