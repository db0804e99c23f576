package org.faciloc.internal.staged.search;

import static org.faciloc.internal.staged.instance.OpenFacilities.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.collections.Partition;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.OpenFacilities;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;

/**
 * A set of open facilities in an instance without capacities, with each demand's best and
 * second-best one. From those it keeps what opening any facility would gain and closing any would
 * lose, as Resende and Werneck do, updating only the demands that a change touches.
 *
 * <p>A demand that must be served and is not costs more than any plan, so that a search can pass
 * through, and get out of, sets that the rules forbid.
 */
public final class Openings {
  final StagedInstance instance;
  final OpenFacilities room;
  final IntSet openSet;

  /** Open facilities whose best move may have changed. */
  final IntSet unsettled;

  /** Layers in which opening a facility may have become worthwhile. */
  final IntSet unsettledLayers;

  /** By site: what its open facilities after layer 0 cost. */
  final double[] laterSpend;

  /** By facility: the demands that it serves. */
  final Partition served;

  /** By facility: {@link StagedInstance#setUp}. */
  final double[] setUp;

  final double[] gain;
  final double[] loss;
  final double[] weight;
  final double[] firstRate;
  final double[] secondRate;
  long work;

  private final int[] first;
  private final int[] second;
  private final double[] fallbackRate;
  private final double ceiling;
  private double cost;

  /** Creates a state that must be {@link #load}ed; {@code ceiling} is the instance's. */
  public Openings(StagedInstance instance, double ceiling) {
    this.instance = instance;
    room = new OpenFacilities(instance);
    openSet = new IntSet(instance.facilities);
    unsettled = new IntSet(instance.facilities);
    unsettledLayers = new IntSet(instance.layers());
    laterSpend = new double[instance.sites];
    served = new Partition(instance.facilities, instance.demands());
    gain = new double[instance.facilities];
    this.ceiling = ceiling;
    setUp = IntStream.range(0, instance.facilities).mapToDouble(instance::setUp).toArray();
    loss = new double[instance.facilities];
    weight = new double[instance.demands()];
    firstRate = new double[weight.length];
    secondRate = new double[weight.length];
    first = new int[weight.length];
    second = new int[weight.length];
    fallbackRate = new double[weight.length];
    for (int q = 0; q < weight.length; q++) {
      weight[q] = instance.weight(q / instance.clients, q % instance.clients);
      double penalty = instance.network.penalty[q % instance.clients];
      fallbackRate[q] = penalty < Double.POSITIVE_INFINITY ? penalty : ceiling / weight[q];
    }
  }

  /** Starts afresh with exactly these facilities open. */
  public void load(IntPredicate isOpen) {
    openSet.clear();
    unsettled.clear();
    served.clear();
    Arrays.fill(gain, 0);
    Arrays.fill(loss, 0);
    Arrays.fill(laterSpend, 0);
    for (int f = 0; f < instance.facilities; f++) {
      if (isOpen.test(f) != room.open()[f]) {
        room.toggle(f);
      }
      if (room.open()[f]) {
        openSet.add(f);
        unsettled.add(f);
        laterSpend[f % instance.sites] += f < instance.sites ? 0 : setUp[f];
      }
      unsettledLayers.add(f / instance.sites);
    }
    for (int q = 0; q < weight.length; q++) {
      if (weight[q] > 0) {
        first[q] = NONE;
        findSecond(q);
        promoteSecond(q);
        join(q);
        shiftGains(q, 0, firstRate[q]);
      }
    }
    recount();
  }

  /** The cost, kept up to date move by move. */
  public double cost() {
    double excess = room.excess();
    return excess > 0 ? cost + ceiling * (1 + excess) : cost;
  }

  /** The work done so far. */
  public long work() {
    return work;
  }

  /** Whether a facility is open. */
  public boolean isOpen(int f) {
    return room.open()[f];
  }

  /** Works the cost out again, free of the rounding errors that moves leave behind. */
  double recount() {
    cost = Arrays.stream(instance.closing).sum();
    for (int k = 0; k < openSet.size(); k++) {
      cost += setUp[openSet.get(k)];
    }
    for (int q = 0; q < weight.length; q++) {
      cost += weight[q] > 0 ? weight[q] * firstRate[q] : 0;
    }
    work += weight.length;
    return cost();
  }

  /** The plan as it stands, unless it leaves out a demand that must be served. */
  public Optional<Solution> solution() {
    int[] site = new int[weight.length];
    for (int q = 0; q < site.length; q++) {
      boolean isServed = weight[q] > 0 && first[q] != NONE;
      if (!isServed && weight[q] > 0 && mustBeServed(q)) {
        return Optional.empty();
      }
      site[q] = isServed ? first[q] % instance.sites : Plan.UNSERVED;
    }
    int[] copies = new int[instance.facilities];
    Arrays.setAll(copies, f -> isOpen(f) ? Math.max(1, instance.least[f]) : 0);
    // Set-up costs are only a guide where a site is opened twice, or closing it costs money.
    boolean recost = instance.isConstrained() && !instance.couplesClients();
    double total = recount();
    return recost
        ? Solution.completed(instance, copies, site).ifFeasible()
        : Optional.of(new Solution(copies, site, total));
  }

  private boolean mustBeServed(int q) {
    return instance.network.penalty[q % instance.clients] == Double.POSITIVE_INFINITY;
  }

  /** Opens a closed facility or closes an open one, and returns the change in cost. */
  double toggle(int f) {
    room.toggle(f);
    boolean opens = isOpen(f);
    double change = opens ? setUp[f] : -setUp[f];
    if (opens) {
      openSet.add(f);
      unsettled.add(f);
    } else {
      openSet.remove(f);
      unsettled.remove(f);
    }
    int layer = f / instance.sites;
    laterSpend[f % instance.sites] += layer == 0 ? 0 : change;
    for (int t = Math.max(0, layer - 1);
        t < instance.stages && instance.placeOf(layer, t) >= 0;
        t++) {
      change +=
          opens ? offerTo(t, instance.costs(t, instance.placeOf(layer, t)), f) : withdrawFrom(t, f);
      work += opens ? instance.clients : instance.clients / 4;
      for (int other : instance.serving[t]) {
        unsettledLayers.add(other);
      }
    }
    loss[f] = opens ? loss[f] : 0;
    cost += change;
    return change;
  }

  private double offerTo(int t, ServiceCosts costs, int f) {
    double change = 0;
    int i = f % instance.sites;
    for (int j = 0, q = t * instance.clients; j < instance.clients; j++, q++) {
      if (weight[q] > 0 && costs.lists.rateAtLeast(i, j) < secondRate[q]) {
        change += offer(q, f, costs.rate(i, j));
      }
    }
    return change;
  }

  private double offer(int q, int f, double rate) {
    if (rate >= secondRate[q]) {
      return 0;
    }
    double before = firstRate[q];
    leave(q);
    if (rate < before) {
      second[q] = first[q];
      secondRate[q] = before;
      first[q] = f;
      firstRate[q] = rate;
      shiftGains(q, before, rate);
    } else {
      second[q] = f;
      secondRate[q] = rate;
    }
    join(q);
    return weight[q] * (firstRate[q] - before);
  }

  private double withdrawFrom(int t, int f) {
    double change = 0;
    for (int q = t * instance.clients, end = q + instance.clients; q < end; q++) {
      if ((first[q] == f || second[q] == f) && weight[q] > 0) {
        change += withdraw(q, f);
      }
    }
    return change;
  }

  private double withdraw(int q, int f) {
    double before = firstRate[q];
    leave(q);
    if (first[q] == f) {
      promoteSecond(q);
      shiftGains(q, before, firstRate[q]);
    } else {
      findSecond(q);
    }
    join(q);
    return weight[q] * (firstRate[q] - before);
  }

  private void promoteSecond(int q) {
    first[q] = second[q];
    firstRate[q] = secondRate[q];
    findSecond(q);
  }

  private void leave(int q) {
    int f = first[q];
    if (f != NONE) {
      served.remove(f, q);
      loss[f] -= weight[q] * (secondRate[q] - firstRate[q]);
      if (isOpen(f)) {
        unsettled.add(f);
      }
    }
  }

  private void join(int q) {
    int f = first[q];
    if (f != NONE) {
      served.add(f, q);
      loss[f] += weight[q] * (secondRate[q] - firstRate[q]);
      unsettled.add(f);
    }
  }

  /** Finds the best open facility other than the first. */
  private void findSecond(int q) {
    int t = q / instance.clients;
    second[q] = NONE;
    secondRate[q] = fallbackRate[q];
    for (int k = 0; k < instance.serving[t].length; k++) {
      if (room.uses(instance.serving[t][k])) {
        findSecondIn(q, instance.costs(t, k), instance.serving[t][k] * instance.sites);
      }
    }
  }

  private void findSecondIn(int q, ServiceCosts costs, int offset) {
    int j = q % instance.clients;
    boolean[] open = room.open();
    Near near = costs.lists.of(j);
    int e = 0;
    for (; near.rate[e] < secondRate[q]; e++) {
      if (e == near.site.length) {
        near = costs.lists.longer(j, near);
      }
      int f = offset + near.site[e];
      if (open[f] && f != first[q] && near.rate[e] + costs.surcharge[f - offset] < secondRate[q]) {
        second[q] = f;
        secondRate[q] = near.rate[e] + costs.surcharge[f - offset];
      }
    }
    work += e + 4;
  }

  /** Updates what each facility would gain from a demand whose best rate has changed. */
  private void shiftGains(int q, double before, double after) {
    int t = q / instance.clients;
    double limit = Math.max(before, after);
    double least = Math.min(before, after);
    double signedWeight = after > before ? weight[q] : -weight[q];
    for (int k = 0; k < instance.serving[t].length; k++) {
      ServiceCosts costs = instance.costs(t, k);
      int offset = instance.serving[t][k] * instance.sites;
      Near near = costs.lists.reaching(q % instance.clients, limit);
      int e = 0;
      for (; near.rate[e] < limit; e++) {
        double rate = near.rate[e] + costs.surcharge[near.site[e]];
        if (rate < limit) {
          gain[offset + near.site[e]] += signedWeight * (limit - (rate > least ? rate : least));
        }
      }
      work += e + 4;
    }
  }
}
