package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * StageSubproblem with capacities: each site packs the multipliers into a whole number of copies.
 */
final class CapacitatedStage implements StageSubproblem {
  private static final int SORTING_WORK = 5;

  private final ServiceCosts costs;
  private final Fixings fixings;
  private final double[] amount;
  private final double probability;
  private final int offset;
  private final Knapsack[] knapsacks;
  private final int[] copiesInUse;

  CapacitatedStage(StagedInstance instance, int t, ServiceCosts costs, Fixings fixings) {
    this.costs = costs;
    this.fixings = fixings;
    amount = instance.amount[t];
    probability = instance.probability[t];
    offset = t * instance.clients;
    knapsacks = new Knapsack[instance.sites];
    Arrays.setAll(knapsacks, i -> new Knapsack(instance.network.capacity[i], amount));
    copiesInUse = new int[instance.sites];
  }

  @Override
  public long collect(double[] multipliers) {
    Arrays.fill(copiesInUse, 0);
    for (int i = 0; i < knapsacks.length; i++) {
      knapsacks[i].clear(fixings.reserved[i]);
    }
    long items = 0;
    for (int j = 0; j < amount.length; j++) {
      if (amount[j] > 0 && fixings.tiedTo[j] == Fixings.FREE) {
        items += offer(j, multipliers[offset + j]);
      }
    }
    return SORTING_WORK * items + 4L * (amount.length + knapsacks.length);
  }

  private int offer(int j, double offer) {
    Near near = costs.lists.reaching(j, offer);
    boolean restricted = fixings.barred[j].length > 0;
    int items = 0;
    for (int e = 0; near.rate[e] < offer; e++) {
      int i = near.site[e];
      double margin = offer - near.rate[e] - costs.surcharge[i];
      if (margin > 0 && !fixings.shut[i] && !(restricted && fixings.bars(j, i))) {
        knapsacks[i].add(j, probability * margin);
        items++;
      }
    }
    return items;
  }

  @Override
  public double total(int i) {
    return knapsacks[i].total();
  }

  @Override
  public double best(int i, int base, int least, int most, double price, double limit) {
    return knapsacks[i].best(base, least, most, price, limit);
  }

  @Override
  public int chosen(int i) {
    return knapsacks[i].chosen();
  }

  @Override
  public void use(int i, int copies) {
    copiesInUse[i] = copies;
  }

  @Override
  public void serve(double[] multipliers, double[] violation) {
    forEachTaken((i, j, share) -> violation[offset + j] -= share * probability * amount[j]);
  }

  /** What a unit of room is worth at a site in use. */
  double rent(int i) {
    return copiesInUse[i] > 0 ? knapsacks[i].rent(copiesInUse[i]) : 0;
  }

  /** Visits what the sites in use take. */
  void forEachTaken(Knapsack.Taken visitor) {
    for (int i = 0; i < knapsacks.length; i++) {
      if (copiesInUse[i] > 0) {
        knapsacks[i].forEachTaken(i, copiesInUse[i], visitor);
      }
    }
  }
}
