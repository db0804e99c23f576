package org.faciloc.internal.staged.assignment;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.Partition;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;

/**
 * The clients of one stage in the sites that may be used, and what the loads cost.
 *
 * <p>The true cost of a load is a staircase, on which no single move can save a copy. So each step
 * but the first is a ramp: load that spills into a further copy pays a toll per unit, up to that
 * copy's price. A search raises the tolls until every copy is either emptied or paid in full. Load
 * beyond the most copies, load that a site lacks, and too much far service pay tolls with no cap,
 * until they are gone.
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
  final boolean[] optionIsFar;
  final int[] bin;
  final boolean[] isFar;
  final double[] cost;
  final Partition members;
  final double[] load;
  final int[] count;
  final double[] toll;

  /** The sum of {@link #cost}. */
  double serviceCost;

  /**
   * The units that are served from far away or not at all, and the toll on those beyond the
   * allowance.
   */
  double farLoad;

  double farToll;

  /** The highest toll of a bin that lacks load: a move may gain this much a unit on arrival. */
  double pull;

  final double farAllowance;

  /**
   * How far inside the least loads and the allowance the tolls begin. Where many bins are at their
   * limits, slack lets a last small lack be mended.
   */
  final double[] loadMargin;

  double farMargin;

  private final double[] price;
  private final double[] capacity;
  private final int[] paid;
  private final int[] most;
  private final double[] setUp;
  private final double[] minLoad;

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
    paid = new int[outside + 1];
    most = new int[outside + 1];
    most[outside] = 1;
    setUp = new double[outside + 1];
    Arrays.setAll(setUp, b -> b == outside ? 0 : instance.setUp(b));
    minLoad = Arrays.copyOf(instance.limits.minLoad, outside + 1);
    loadMargin = new double[outside + 1];
    optionIsFar = new boolean[option.length];
    isFar = new boolean[instance.clients];
    farAllowance =
        instance.limits.nearShare > 0 ? instance.farAllowance(0) : Double.POSITIVE_INFINITY;
  }

  /** Empties the bins, which from now on have these copies paid for, and may have those. */
  void clear(int[] paidCopies, int[] mostCopies) {
    System.arraycopy(paidCopies, 0, paid, 0, outside);
    System.arraycopy(mostCopies, 0, most, 0, outside);
    farLoad = 0;
    clearMargins();
    pull = 0;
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
    boolean bound = instance.limits.constrainsService();
    Near near = costs.lists.of(j);
    for (int e = 0;
        (near.rate[e] < penalty || bound) && amount[j] * near.rate[e] < optionCost[last];
        e++) {
      if (e == near.site.length) {
        near = costs.lists.longer(j, near);
      }
      int i = near.site[e];
      if (usable[i] && amount[j] <= room(i)) {
        insertOption(from, i, amount[j] * (near.rate[e] + costs.surcharge[i]));
      }
    }
    if (penalty < Double.POSITIVE_INFINITY && optionCost[last] < amount[j] * penalty) {
      option[last] = outside;
      optionCost[last] = amount[j] * penalty;
    }
    for (int at = from; at <= last && bound && optionCost[at] < Double.POSITIVE_INFINITY; at++) {
      optionIsFar[at] = isFar(option[at], j);
    }
    return optionCost[from] < Double.POSITIVE_INFINITY;
  }

  private boolean isFar(int b, int j) {
    return instance.limits.nearShare > 0
        && (b == outside || instance.isFar(instance.costs(0, 0), b, j));
  }

  private double room(int b) {
    return capacity[b] * (most[b] + Network.LOAD_SLACK / 2);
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
    return isHard(b) ? 0 : price[b] / capacity[b];
  }

  void put(int j, int b, double clientCost) {
    bin[j] = b;
    cost[j] = clientCost;
    serviceCost += clientCost;
    members.add(b, j);
    isFar[j] = isFar(b, j);
    farLoad += isFar[j] ? amount[j] : 0;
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
    farLoad -= isFar[j] ? amount[j] : 0;
    members.remove(b, j);
    load[b] = --count[b] == 0 ? 0 : load[b] - amount[j];
  }

  /** What a load costs with the ramps. */
  double charge(int b, double units) {
    if (units <= 0 && paid[b] == 0) {
      return 0;
    }
    double charge =
        (paid[b] == 0 ? setUp[b] : 0)
            + (units < minLoad[b] + loadMargin[b]
                ? toll[b] * (minLoad[b] + loadMargin[b] - units)
                : 0);
    if (units <= capacity[b]) {
      return charge;
    }
    int given = Math.max(1, paid[b]);
    if (units > room(b)) {
      return charge + price[b] * (most[b] - given) + toll[b] * (units - most[b] * capacity[b]);
    }
    double full = Math.min(most[b], Math.ceil(units / capacity[b] - 1e-10)) - 1;
    if (full < given) {
      return charge;
    }
    double ramp = toll[b] * (units - full * capacity[b]);
    return charge + price[b] * (full - given) + (ramp < price[b] ? ramp : price[b]);
  }

  /** The toll on so many units of far service. */
  double farCharge(double units) {
    return units > farAllowance - farMargin ? farToll * (units - farAllowance + farMargin) : 0;
  }

  /**
   * What the bin's load really costs, beyond the copies that are paid for; infinite if it is not
   * allowed.
   */
  double trueCharge(int b) {
    int copies = b == outside ? 0 : Math.max(paid[b], instance.network.copiesFor(b, load[b]));
    if (copies > most[b] || lacksLoad(b)) {
      return Double.POSITIVE_INFINITY;
    }
    return copies == paid[b]
        ? 0
        : (paid[b] == 0 ? setUp[b] : 0) + price[b] * (copies - Math.max(1, paid[b]));
  }

  void clearMargins() {
    Arrays.fill(loadMargin, 0);
    farMargin = 0;
  }

  /** The most that a unit gains by entering a bin. */
  double pullOf(int b) {
    return load[b] < minLoad[b] + loadMargin[b] ? toll[b] : 0;
  }

  boolean lacksLoad(int b) {
    return load[b] < minLoad[b] * (1 - Limits.SLACK / 4) && (count[b] > 0 || paid[b] > 0);
  }

  /** Whether the bin's load pays a toll. */
  boolean spills(int b) {
    double real = trueCharge(b);
    return charge(b, load[b]) < real - 1e-12 * Math.min(Double.MAX_VALUE, Math.abs(real));
  }

  /** Whether the bin's toll stands for a rule, and not for the price of a copy. */
  boolean isHard(int b) {
    return minLoad[b] > 0 || (most[b] == Math.max(1, paid[b]) && instance.isConstrained());
  }

  int[] sites() {
    int[] sites = new int[instance.clients];
    Arrays.setAll(sites, j -> amount[j] == 0 || bin[j] == outside ? Plan.UNSERVED : bin[j]);
    return sites;
  }
}
