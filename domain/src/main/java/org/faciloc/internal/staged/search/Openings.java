package org.faciloc.internal.staged.search;

import static org.faciloc.internal.staged.instance.OpenFacilities.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.collections.Partition;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.OfferScan;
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
 *
 * <p>Here a demand is {@code q = j * stages + t}: a client's demands lie together, since a change
 * up front touches them all.
 */
public final class Openings {
  private static final int DEMANDS_PER_TASK = 8192;
  private static final int CLIENTS_PER_TASK = 2500;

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

  /** By client: whether the facility being opened may matter to it. */
  private final boolean[] inReach;

  private final double ceiling;
  private final Workers workers;
  private final OfferScan scan;
  private double cost;

  /** Creates a state that must be {@link #load}ed; {@code ceiling} is the instance's. */
  public Openings(StagedInstance instance, double ceiling) {
    this(instance, ceiling, Workers.SERIAL);
  }

  /** The same, for a state that is loaded and scanned on several threads. */
  public Openings(StagedInstance instance, double ceiling, Workers workers) {
    this.workers = workers;
    scan = new OfferScan(instance, 1, instance.stages, workers);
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
    inReach = new boolean[instance.clients];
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

    int tasks = Math.min(instance.clients, 1 + weight.length / DEMANDS_PER_TASK);
    long[] taskWork = new long[tasks];
    workers.forEach(
        tasks,
        task ->
            taskWork[task] =
                findBoth(
                    (int) ((long) instance.clients * task / tasks),
                    (int) (instance.clients * (task + 1L) / tasks)));
    for (int q = 0; q < weight.length; q++) {
      join(q);
    }
    // A facility gains what it would earn if each demand offered its best rate.
    work += Arrays.stream(taskWork).sum() + scan.collect(firstRate, OfferScan.Revision.NONE);
    for (int t = 0; t < instance.stages; t++) {
      for (int k = 0; k < instance.serving[t].length; k++) {
        double[] earned = scan.market(t, k).earned();
        for (int i = 0, f = instance.serving[t][k] * instance.sites; i < earned.length; i++, f++) {
          gain[f] += earned[i];
        }
      }
    }
    recount();
  }

  /** Finds the two best facilities for the demands of some clients, and returns the work done. */
  private long findBoth(int from, int to) {
    long read = 0;
    for (int j = from; j < to; j++) {
      for (int t = 0, q = j * instance.stages; t < instance.stages; t++, q++) {
        weight[q] = instance.weight(t, j);
        first[q] = NONE;
        second[q] = NONE;
        if (weight[q] > 0) {
          firstRate[q] = fallbackRate(q, j);
          read += findOthers(q, t, j);
        }
      }
    }
    return read;
  }

  private double fallbackRate(int q, int j) {
    double penalty = instance.network.penalty[j];
    return penalty < Double.POSITIVE_INFINITY ? penalty : ceiling / weight[q];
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
      cost += weight[q] * firstRate[q];
    }
    work += weight.length;
    return cost();
  }

  /** The plan as it stands, unless it leaves out a demand that must be served. */
  public Optional<Solution> solution() {
    int[] site = new int[weight.length];
    for (int j = 0, q = 0; j < instance.clients; j++) {
      boolean mustBeServed = instance.network.penalty[j] == Double.POSITIVE_INFINITY;
      for (int t = 0; t < instance.stages; t++, q++) {
        if (first[q] == NONE && weight[q] > 0 && mustBeServed) {
          return Optional.empty();
        }
        site[t * instance.clients + j] =
            first[q] == NONE ? Plan.UNSERVED : first[q] % instance.sites;
      }
    }
    int[] copies = new int[instance.facilities];
    Arrays.setAll(copies, f -> isOpen(f) ? Math.max(1, instance.least[f]) : 0);
    // Set-up costs are only a guide where a site is opened twice, or closing it costs money.
    boolean recost =
        (instance.isConstrained() || instance.risk().isPresent()) && !instance.couplesClients();
    double total = recount();
    return recost
        ? Solution.completed(instance, copies, site).ifFeasible()
        : Optional.of(new Solution(copies, site, total));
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
    int from = Math.max(0, layer - 1);
    int to = from;
    for (; to < instance.stages && instance.placeOf(layer, to) >= 0; to++) {
      for (int other : instance.serving[to]) {
        unsettledLayers.add(other);
      }
    }
    change += opens ? offerTo(from, to, f) : withdrawFrom(from, to, f);
    work += (long) (to - from) * (opens ? instance.clients : instance.clients / 4);
    loss[f] = opens ? loss[f] : 0;
    cost += change;
    return change;
  }

  /** Offers a facility to the demands of a range of stages, in runs of equal service costs. */
  private double offerTo(int from, int to, int f) {
    double change = 0;
    int layer = f / instance.sites;
    for (int start = from, end = from; start < to; start = end) {
      ServiceCosts costs = instance.costs(start, instance.placeOf(layer, start));
      while (end < to && costs.equals(instance.costs(end, instance.placeOf(layer, end)))) {
        end++;
      }
      change += offerTo(start, end, f, costs);
    }
    return change;
  }

  private double offerTo(int from, int to, int f, ServiceCosts costs) {
    int i = f % instance.sites;
    workers.forRanges(
        instance.clients,
        CLIENTS_PER_TASK,
        (low, high) -> {
          for (int j = low; j < high; j++) {
            inReach[j] = beatsASecond(costs.lists.rateAtLeast(i, j), j, from, to);
          }
        });
    double change = 0;
    for (int j = 0; j < instance.clients; j++) {
      if (inReach[j]) {
        double rate = costs.rate(i, j);
        for (int q = j * instance.stages + from, end = q + to - from; q < end; q++) {
          change += offer(q, f, rate);
        }
      }
    }
    return change;
  }

  /** The second rate of a demand for nothing stays 0. */
  private boolean beatsASecond(double rate, int j, int from, int to) {
    for (int q = j * instance.stages + from, end = q + to - from; q < end; q++) {
      if (rate < secondRate[q]) {
        return true;
      }
    }
    return false;
  }

  private double offer(int q, int f, double rate) {
    if (rate >= secondRate[q]) {
      return 0;
    }
    double before = firstRate[q];
    leave(q);
    rank(q, f, rate);
    if (rate < before) {
      shiftGains(q, before, rate);
    }
    join(q);
    return weight[q] * (firstRate[q] - before);
  }

  private double withdrawFrom(int from, int to, int f) {
    double change = 0;
    // All the stages of all the clients are one range, and one stage is one stride.
    boolean all = to - from == instance.stages;
    for (int t = from; t < (all ? 1 : to); t++) {
      for (int q = t, stride = all ? 1 : instance.stages; q < first.length; q += stride) {
        if (first[q] == f || second[q] == f) {
          change += withdraw(q, f);
        }
      }
    }
    return change;
  }

  private double withdraw(int q, int f) {
    double before = firstRate[q];
    leave(q);
    boolean wasFirst = first[q] == f;
    if (wasFirst) {
      first[q] = second[q];
      firstRate[q] = secondRate[q];
    }
    work += findOthers(q, q % instance.stages, q / instance.stages);
    if (wasFirst) {
      shiftGains(q, before, firstRate[q]);
    }
    join(q);
    return weight[q] * (firstRate[q] - before);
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

  /** Finds the second facility anew, and the first if another beats it. Returns the work done. */
  private int findOthers(int q, int t, int j) {
    second[q] = NONE;
    secondRate[q] = fallbackRate(q, j);
    int read = 0;
    for (int k = 0; k < instance.serving[t].length; k++) {
      if (room.uses(instance.serving[t][k])) {
        read += findOthersIn(q, j, instance.costs(t, k), instance.serving[t][k] * instance.sites);
      }
    }
    return read;
  }

  private int findOthersIn(int q, int j, ServiceCosts costs, int offset) {
    boolean[] open = room.open();
    Near near = costs.lists.of(j);
    double limit = secondRate[q];
    int e = 0;
    for (; near.rate[e] < limit; e++) {
      if (e == near.site.length) {
        near = costs.lists.longer(j, near);
      }
      int f = offset + near.site[e];
      if (open[f] && f != first[q] && near.rate[e] + costs.surcharge[f - offset] < limit) {
        rank(q, f, near.rate[e] + costs.surcharge[f - offset]);
        limit = secondRate[q];
      }
    }
    return e + 4;
  }

  /** Makes first or second a facility that beats the second. */
  private void rank(int q, int f, double rate) {
    if (rate < firstRate[q]) {
      second[q] = first[q];
      secondRate[q] = firstRate[q];
      first[q] = f;
      firstRate[q] = rate;
    } else {
      second[q] = f;
      secondRate[q] = rate;
    }
  }

  /** Updates what each facility would gain from a demand whose best rate has changed. */
  private void shiftGains(int q, double before, double after) {
    int t = q % instance.stages;
    double limit = Math.max(before, after);
    double least = Math.min(before, after);
    double signedWeight = after > before ? weight[q] : -weight[q];
    for (int k = 0; k < instance.serving[t].length; k++) {
      ServiceCosts costs = instance.costs(t, k);
      int offset = instance.serving[t][k] * instance.sites;
      Near near = costs.lists.reaching(q / instance.stages, limit);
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
