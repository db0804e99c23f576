package org.faciloc.internal.staged.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Neighbours;

/**
 * Reads the sorted lists of an instance without capacities, in which every demand offers a price
 * per unit and a site takes all those that offer more than its rate. For one thread at a time.
 *
 * <p>A task is some stages of some clients. It takes a few clients at a time through all its
 * stages, so that a list comes from memory once for them all. Tasks are cut by size alone.
 */
public final class OfferScan {
  private static final int MOST_TASKS = 128;
  private static final int DEMANDS_PER_TASK = 2048;
  private static final int STAGES_PER_TASK = 32;

  /** The lists of this many clients stay in a core's own cache. */
  private static final int CHUNK = 128;

  private static final int CLIENTS_IN_CACHE = 2000;

  /** Changes the offers of some clients in one stage, while their lists are in the cache. */
  @FunctionalInterface
  public interface Revision {
    /** Leaves the offers as they are. */
    Revision NONE = (t, from, to) -> {};

    /** Called once for each demand, perhaps on several threads. */
    void revise(int t, int from, int to);
  }

  /** One stage under one set of service costs. */
  public static final class Market {
    private final int stage;
    private final double probability;
    private final double[] amount;
    private final double[] surcharge;
    private final boolean surcharged;
    private final int[] down;
    private final double[][] earnedInBlock;
    private final long[] usersOfSite;
    private final long bit;

    private Market(
        StagedInstance instance, int stage, ServiceCosts costs, int blocks, Bundle bundle) {
      this.stage = stage;
      probability = instance.probability[stage];
      amount = instance.amount[stage];
      surcharge = costs.surcharge;
      surcharged =
          Arrays.stream(surcharge).anyMatch(amount -> amount > 0 && Double.isFinite(amount));
      down =
          IntStream.range(0, surcharge.length)
              .filter(i -> Double.isInfinite(surcharge[i]))
              .toArray();
      earnedInBlock = new double[blocks][surcharge.length];
      usersOfSite = bundle.usersOfSite;
      bit = 1L << bundle.markets.size();
    }

    /** By site: what it earns from the last offers collected. The array is reused. */
    public double[] earned() {
      return earnedInBlock[0];
    }

    /** Whether a site's rate can be above the one in the lists, other than by being down. */
    public boolean isSurcharged() {
      return surcharged;
    }

    /** Puts a site in use, until the next offers are collected. */
    public void use(int i) {
      usersOfSite[i] |= bit;
    }
  }

  /** Up to 64 markets with the same lists. */
  private static final class Bundle {
    final Neighbours lists;
    final List<Market> markets = new ArrayList<>();

    /** By site: a bit for each market in which it is in use. */
    final long[] usersOfSite;

    /** By client: how many of its sites are below its highest offer. */
    final int[] depth;

    Bundle(Neighbours lists, int sites, int clients) {
      this.lists = lists;
      usersOfSite = new long[sites];
      depth = new int[clients];
    }

    /** Whether it has one market, whose rates are those of the lists. */
    boolean isPlain() {
      return markets.size() == 1 && !markets.get(0).surcharged && markets.get(0).down.length == 0;
    }

    /** A client's list to its depth, though another thread may have put back a shorter one. */
    Near listOf(int j) {
      Near list = lists.of(j);
      while (list.site.length < depth[j]) {
        list = lists.longer(j, list);
      }
      return list;
    }
  }

  private final StagedInstance instance;
  private final Workers workers;
  private final int stageStride;
  private final int clientStride;
  private final int blocks;
  private final boolean outgrowsCache;
  private final Market[][] markets;

  /** By group of stages. */
  private final List<List<Bundle>> bundles = new ArrayList<>();

  private final long[] entriesRead;
  private final double[] prefetched;

  /** The offer of client j in stage t stands at {@code t * stageStride + j * clientStride}. */
  public OfferScan(StagedInstance instance, int stageStride, int clientStride, Workers workers) {
    this.instance = instance;
    this.stageStride = stageStride;
    this.clientStride = clientStride;
    int groups = (instance.stages + STAGES_PER_TASK - 1) / STAGES_PER_TASK;
    int wanted = Math.min(MOST_TASKS, instance.demands() / DEMANDS_PER_TASK);
    // Each block has sums of its own for every site, which must not outweigh its clients.
    blocks = Math.max(1, Math.min(wanted / groups, 8 * instance.clients / instance.sites));
    this.workers = wanted > 1 ? workers : Workers.SERIAL;
    outgrowsCache = instance.clients > CLIENTS_IN_CACHE;
    markets = new Market[instance.stages][];
    for (int group = 0; group < groups; group++) {
      bundles.add(new ArrayList<>());
      for (int t = instance.stages * group / groups;
          t < instance.stages * (group + 1) / groups;
          t++) {
        addMarkets(t, bundles.get(group));
      }
    }
    entriesRead = new long[groups * blocks];
    prefetched = new double[entriesRead.length];
  }

  private void addMarkets(int t, List<Bundle> group) {
    IdentityHashMap<ServiceCosts, Market> made = new IdentityHashMap<>();
    markets[t] = new Market[instance.serving[t].length];
    for (int k = 0; k < markets[t].length; k++) {
      markets[t][k] =
          made.computeIfAbsent(
              instance.costs(t, k),
              costs -> {
                Bundle bundle = bundleFor(costs.lists, group);
                Market market = new Market(instance, t, costs, blocks, bundle);
                bundle.markets.add(market);
                return market;
              });
    }
  }

  private Bundle bundleFor(Neighbours lists, List<Bundle> group) {
    for (Bundle bundle : group) {
      if (bundle.lists.equals(lists) && bundle.markets.size() < Long.SIZE) {
        return bundle;
      }
    }
    group.add(new Bundle(lists, instance.sites, instance.clients));
    return group.get(group.size() - 1);
  }

  /** The market of the layer {@code serving[t][k]}. Layers with equal costs share one. */
  public Market market(int t, int k) {
    return markets[t][k];
  }

  /** Works out what every site earns in every market, with none in use. Returns the work done. */
  public long collect(double[] offers, Revision first) {
    workers.forEach(entriesRead.length, task -> collect(offers, first, task));
    (blocks > 1 ? workers : Workers.SERIAL)
        .forEach(bundles.size(), group -> bundles.get(group).forEach(OfferScan::finish));
    return Arrays.stream(entriesRead).sum();
  }

  private void collect(double[] offers, Revision first, int task) {
    int block = task % blocks;
    long work = 0;
    for (Bundle bundle : bundles.get(task / blocks)) {
      for (Market market : bundle.markets) {
        Arrays.fill(market.earnedInBlock[block], 0);
      }
      for (int from = start(block), end = start(block + 1); from < end; from += CHUNK) {
        int to = Math.min(end, from + CHUNK);
        prefetched[task] += fetch(bundle, from, to);
        Arrays.fill(bundle.depth, from, to, 0);
        for (Market market : bundle.markets) {
          if (market.equals(markets[market.stage][0])) {
            first.revise(market.stage, from, to);
          }
          work += collect(offers, bundle, market, block, from, to);
        }
      }
    }
    entriesRead[task] = work;
  }

  /**
   * Touches the lists as far as they were last read. These loads wait for memory side by side,
   * where a scan would wait for each in turn. Their sum is returned only so that they are made. For
   * a single market they would cost as much as they save.
   */
  private double fetch(Bundle bundle, int from, int to) {
    if (!outgrowsCache || bundle.markets.size() == 1) {
      return 0;
    }
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += bundle.lists.of(j).rate[0];
    }
    for (int j = from; j < to; j++) {
      Near list = bundle.lists.of(j);
      int last = Math.min(bundle.depth[j], list.site.length) - 1;
      // A fixed number of loads, as a mispredicted branch would hold up the next client's.
      for (int part = 0; part < 4 && last >= 0; part++) {
        sum += list.rate[last * part / 3] + list.site[last * part / 3];
      }
    }
    return sum;
  }

  private int collect(double[] offers, Bundle bundle, Market market, int block, int from, int to) {
    double[] earned = market.earnedInBlock[block];
    double[] amount = market.amount;
    int read = 4 * (to - from);
    for (int j = from, q = at(market, from); j < to; j++, q += clientStride) {
      if (amount[j] > 0) {
        double offer = offers[q];
        double weight = market.probability * amount[j];
        Near list = bundle.lists.reaching(j, offer);
        int depth =
            market.surcharged
                ? offer(list, offer, weight, market.surcharge, earned)
                : offer(list, offer, weight, earned);
        bundle.depth[j] = Math.max(bundle.depth[j], depth);
        read += depth;
      }
    }
    return read;
  }

  private static int offer(Near list, double offer, double weight, double[] earned) {
    double[] rate = list.rate;
    int[] site = list.site;
    int e = 0;
    for (; rate[e] < offer; e++) {
      earned[site[e]] += weight * (offer - rate[e]);
    }
    return e;
  }

  private static int offer(
      Near list, double offer, double weight, double[] surcharge, double[] earned) {
    double[] rate = list.rate;
    int[] site = list.site;
    int e = 0;
    for (; rate[e] < offer; e++) {
      earned[site[e]] += weight * Math.max(0, offer - rate[e] - surcharge[site[e]]);
    }
    return e;
  }

  private static void finish(Bundle bundle) {
    Arrays.fill(bundle.usersOfSite, 0);
    for (Market market : bundle.markets) {
      double[] earned = market.earned();
      for (int block = 1; block < market.earnedInBlock.length; block++) {
        double[] part = market.earnedInBlock[block];
        for (int i = 0; i < earned.length; i++) {
          earned[i] += part[i];
        }
      }
      for (int i : market.down) {
        earned[i] = 0;
      }
    }
  }

  /**
   * Takes each demand's weight off its entry once for every site in use that takes it.
   *
   * @param offers those last collected
   */
  public void serve(double[] offers, double[] unserved) {
    workers.forEach(
        entriesRead.length,
        task -> {
          for (Bundle bundle : bundles.get(task / blocks)) {
            for (int from = start(task % blocks), end = start(task % blocks + 1);
                from < end;
                from += CHUNK) {
              int to = Math.min(end, from + CHUNK);
              prefetched[task] += fetch(bundle, from, to);
              if (bundle.isPlain()) {
                count(unserved, bundle, from, to);
              } else {
                serve(offers, unserved, bundle, from, to);
              }
            }
          }
        });
  }

  private void serve(double[] offers, double[] unserved, Bundle bundle, int from, int to) {
    for (int j = from; j < to; j++) {
      Near list = bundle.listOf(j);
      for (int e = 0, depth = bundle.depth[j]; e < depth; e++) {
        int i = list.site[e];
        for (long bits = bundle.usersOfSite[i]; bits != 0; bits &= bits - 1) {
          Market market = bundle.markets.get(Long.numberOfTrailingZeros(bits));
          int q = at(market, j);
          unserved[q] -=
              market.probability
                  * market.amount[j]
                  * isPositive(offers[q] - list.rate[e] - market.surcharge[i]);
        }
      }
    }
  }

  /** In a plain bundle, every site in use within a client's depth takes it. */
  private void count(double[] unserved, Bundle bundle, int from, int to) {
    Market market = bundle.markets.get(0);
    long[] inUse = bundle.usersOfSite;
    for (int j = from; j < to; j++) {
      int[] site = bundle.listOf(j).site;
      long takers = 0;
      for (int e = 0, depth = bundle.depth[j]; e < depth; e++) {
        takers += inUse[site[e]];
      }
      unserved[at(market, j)] -= market.probability * market.amount[j] * (double) takers;
    }
  }

  /** 1 or 0, with no branch to mispredict. */
  private static long isPositive(double margin) {
    return Double.doubleToRawLongBits(0 - margin) >>> 63;
  }

  private int at(Market market, int j) {
    return market.stage * stageStride + j * clientStride;
  }

  private int start(int block) {
    return (int) ((long) instance.clients * block / blocks);
  }
}
