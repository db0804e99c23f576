package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * StageSubproblem with capacities: each site packs the multipliers into a whole number of copies.
 */
final class CapacitatedStage implements StageSubproblem {
  private static final int SORTING_WORK = 5;

  private final StagedInstance instance;
  private final int t;
  private final SidePrices side;
  private final ServiceCosts costs;

  /** By site: the largest demand that it can take. */
  private final double[] largest;

  /** By client: its multiplier; minus infinity if it has nothing for a site to take. */
  private final double[] offers;

  private final Catchments catchments;

  private final Fixings fixings;
  private final double[] amount;
  private final double probability;
  private final int offset;
  private final Knapsack[] knapsacks;
  private final int[] copiesInUse;

  CapacitatedStage(
      StagedInstance instance, int t, ServiceCosts costs, Fixings fixings, SidePrices side) {
    this.instance = instance;
    this.t = t;
    this.side = side;
    this.costs = costs;
    this.fixings = fixings;
    amount = instance.amount[t];
    probability = instance.probability[t];
    offset = t * instance.clients;
    knapsacks = new Knapsack[instance.sites];
    Knapsack.Precision precision =
        instance.network.split
            ? Knapsack.Precision.SPLIT
            : instance.canOverload() ? Knapsack.Precision.EXACT : Knapsack.Precision.QUICK;
    Arrays.setAll(knapsacks, i -> new Knapsack(instance.network.capacity[i], amount, precision));
    largest = new double[instance.sites];
    Arrays.setAll(
        largest,
        i ->
            instance.network.split
                ? Double.POSITIVE_INFINITY
                : instance.network.capacity[i]
                    * (instance.limits.maxCopies[i] + 2 * Network.LOAD_SLACK));
    copiesInUse = new int[instance.sites];
    offers = new double[instance.clients];
    catchments = new Catchments(costs.lists, instance.sites, instance.clients);
  }

  /** Reads the multipliers, with no site in use. Returns the work done. */
  long collect(double[] multipliers) {
    Arrays.fill(copiesInUse, 0);
    for (int j = 0; j < amount.length; j++) {
      boolean free = amount[j] > 0 && fixings.tiedTo[j] == Fixings.FREE;
      offers[j] = free ? multipliers[offset + j] : Double.NEGATIVE_INFINITY;
    }
    catchments.cover(offers, side.highestBonus[t]);
    boolean plain = side.isEmpty() && !instance.canOverload() && !fixings.any();
    long items = 0;
    for (int i = 0; i < knapsacks.length; i++) {
      knapsacks[i].clear(fixings.reserved[i]);
      if (fixings.shut[i]) {
        continue;
      }
      if (plain) {
        knapsacks[i].fill(catchments, i, offers, costs.surcharge[i], probability);
      } else {
        fillUnderRules(i);
      }
      items += knapsacks[i].size();
    }
    return SORTING_WORK * items + 4L * (amount.length + knapsacks.length);
  }

  private void fillUnderRules(int i) {
    double farPrice = side.farPrice[t];
    double surcharge = costs.surcharge[i];
    double bonus = side.loadBonus[t][i];
    int[] client = catchments.client[i];
    double[] rate = catchments.rate[i];
    for (int e = 0; e < catchments.size[i]; e++) {
      int j = client[e];
      double margin = offers[j] - rate[e] - surcharge + bonus;
      margin -= farPrice > 0 && margin > 0 && instance.isFar(costs, i, j) ? farPrice : 0;
      if (margin > 0 && amount[j] <= largest[i] && !fixings.bars(j, i)) {
        knapsacks[i].add(j, probability * margin);
      }
    }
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
  public double atLeast(int i, int base, double price) {
    return knapsacks[i].atLeast(base, price);
  }

  @Override
  public int copiesOfUse(int i) {
    return Math.max(1, instance.network.copiesFor(i, knapsacks[i].load()));
  }

  @Override
  public int chosen(int i) {
    return knapsacks[i].chosen();
  }

  @Override
  public void use(int i, int copies) {
    copiesInUse[i] = copies;
  }

  /** Takes the weight of each demand off its violation, as far as sites in use take it. */
  void serve(double[] multipliers, double[] violation) {
    forEachTaken((i, j, share) -> violation[offset + j] -= share * probability * amount[j]);
  }

  /**
   * Adds what the sites in use take to their loads, and returns how much of it is from far away.
   */
  double addLoads(double[] load) {
    double[] far = {0};
    forEachTaken(
        (i, j, share) -> {
          load[i] += share * amount[j];
          far[0] += instance.isFar(costs, i, j) ? share * amount[j] : 0;
        });
    return far[0];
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
