package org.faciloc.internal.staged.assignment;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.Partition;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;

/**
 * The clients of one stage in the sites that may be used, and what the loads cost.
 *
 * <p>The true cost of a load is a staircase, on which no single move can save a copy. So each step
 * but the first is a ramp: load that spills into a further copy pays a toll per unit, up to that
 * copy's price. A search raises the tolls until every copy is either emptied or paid in full.
 */
final class Bins {
  static final int OPTIONS = 6;

  final StagedInstance instance;
  final double[] amount;

  /** The bin of unserved clients, after those of the sites. It has no capacity and no price. */
  final int outside;

  /** By client, {@link #OPTIONS} entries and a sentinel: its cheapest bins and what each costs. */
  final int[] option;

  final double[] optionCost;
  final int[] bin;
  final double[] cost;
  final Partition members;
  final double[] load;
  final int[] count;
  final double[] toll;

  /** The sum of {@link #cost}. */
  double serviceCost;

  private final double[] price;
  private final double[] capacity;
  private final int[] paid;

  Bins(StagedInstance instance) {
    this.instance = instance;
    amount = instance.amount[0];
    outside = instance.sites;
    option = new int[(OPTIONS + 1) * instance.clients];
    optionCost = new double[option.length];
    bin = new int[instance.clients];
    cost = new double[instance.clients];
    members = new Partition(outside + 1, instance.clients);
    load = new double[outside + 1];
    count = new int[outside + 1];
    toll = new double[outside + 1];
    price = Arrays.copyOf(instance.price, outside + 1);
    capacity = Arrays.copyOf(instance.network.capacity, outside + 1);
    capacity[outside] = Double.POSITIVE_INFINITY;
    paid = Arrays.copyOf(instance.least, outside + 1);
  }

  /** Empties the bins. */
  void clear() {
    serviceCost = 0;
    members.clear();
    Arrays.fill(load, 0);
    Arrays.fill(count, 0);
  }

  /** Lists a client's options; false if it has none. */
  boolean listOptions(int j, boolean[] usable) {
    int from = (OPTIONS + 1) * j;
    int last = from + OPTIONS - 1;
    Arrays.fill(optionCost, from, last + 2, Double.POSITIVE_INFINITY);
    double penalty = instance.network.penalty[j];
    insertOption(from, outside, amount[j] * penalty);
    ServiceCosts costs = instance.costs(0, 0);
    Near near = costs.lists.of(j);
    for (int e = 0; near.rate[e] < penalty && amount[j] * near.rate[e] < optionCost[last]; e++) {
      if (e == near.site.length) {
        near = costs.lists.longer(j, near);
      }
      int i = near.site[e];
      if (usable[i]) {
        insertOption(from, i, amount[j] * (near.rate[e] + costs.surcharge[i]));
      }
    }
    if (penalty < Double.POSITIVE_INFINITY && optionCost[last] < amount[j] * penalty) {
      option[last] = outside;
      optionCost[last] = amount[j] * penalty;
    }
    return optionCost[from] < Double.POSITIVE_INFINITY;
  }

  private void insertOption(int from, int b, double optionPrice) {
    int at = from + OPTIONS - 1;
    if (optionPrice < optionCost[at]) {
      for (; at > from && optionCost[at - 1] > optionPrice; at--) {
        option[at] = option[at - 1];
        optionCost[at] = optionCost[at - 1];
      }
      option[at] = b;
      optionCost[at] = optionPrice;
    }
  }

  /** The option that is cheapest when a client pays for the share of a copy that it uses. */
  int fairOption(int j) {
    int best = (OPTIONS + 1) * j;
    for (int at = best + 1; optionCost[at] < Double.POSITIVE_INFINITY; at++) {
      double extra = amount[j] * (unitPrice(option[at]) - unitPrice(option[best]));
      best = optionCost[at] + extra < optionCost[best] ? at : best;
    }
    return best;
  }

  double unitPrice(int b) {
    return price[b] / capacity[b];
  }

  void put(int j, int b, double clientCost) {
    bin[j] = b;
    cost[j] = clientCost;
    serviceCost += clientCost;
    members.add(b, j);
    load[b] += amount[j];
    count[b]++;
  }

  /** Puts in a client that will not be moved. */
  void pin(int j, int b, double clientCost) {
    put(j, b, clientCost);
    members.remove(b, j);
  }

  void take(int j) {
    int b = bin[j];
    serviceCost -= cost[j];
    members.remove(b, j);
    load[b] = --count[b] == 0 ? 0 : load[b] - amount[j];
  }

  /** What a load costs with the ramps. */
  double charge(int b, double units) {
    if (units <= capacity[b]) {
      return units > 0 && paid[b] == 0 ? price[b] : 0;
    }
    double full = Math.ceil(units / capacity[b] - 1e-10) - 1;
    if (full < paid[b]) {
      return 0;
    }
    double ramp = full == 0 ? price[b] : toll[b] * (units - full * capacity[b]);
    return price[b] * (full - paid[b]) + (ramp < price[b] ? ramp : price[b]);
  }

  /** What the bin's load really costs. */
  double trueCharge(int b) {
    int copies = b == outside ? 0 : instance.network.copiesFor(b, load[b]);
    return price[b] * Math.max(0, copies - paid[b]);
  }

  /** Whether the bin's load is on a ramp. */
  boolean spills(int b) {
    return charge(b, load[b]) < trueCharge(b) * (1 - 1e-12);
  }

  int[] sites() {
    int[] sites = new int[instance.clients];
    Arrays.setAll(sites, j -> amount[j] == 0 || bin[j] == outside ? Plan.UNSERVED : bin[j]);
    return sites;
  }
}
