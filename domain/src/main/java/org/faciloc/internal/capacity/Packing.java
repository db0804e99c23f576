package org.faciloc.internal.capacity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.search.IntSet;
import org.faciloc.plan.Plan;

/**
 * Packs the clients of one stage into given sites, at the true cost of whole copies.
 *
 * <p>Strategic oscillation, after Yagiura, Ibaraki and Glover: descend by {@link Chains}, raise the
 * toll of every bin that still spills, and once none does, lower the tolls and go round again.
 */
public final class Packing {
  /** No preferred site. */
  public static final int ANY = -2;

  private final double RAISE = 1.4;
  private final double LOWER = 0.4;
  private final double START = 1.5;
  private static final int MOST_RAISES = 60;

  private final Market market;
  private final Run run;
  private final Bins bins;
  private final Chains chains;
  private final IntSet inUse;
  private final IntSet unsettled;
  // By bin: the bins with a client that could move there.
  private final List<BitSet> suitors = new ArrayList<>();
  private double bestCost;
  private int[] bestSites = {};

  /** Creates a search for a single-stage market. */
  public Packing(Market market, Run run) {
    this.market = market;
    this.run = run;
    bins = new Bins(market);
    chains = new Chains(bins);
    inUse = new IntSet(market.sites + 1);
    unsettled = new IntSet(market.sites + 1);
    for (int b = 0; b <= market.sites; b++) {
      suitors.add(new BitSet());
    }
  }

  /** The work done so far. */
  public long work() {
    return chains.work;
  }

  /**
   * Searches for a cheap plan; there is none if some client can use none of the sites.
   *
   * @param usable the sites that may be open, which must be within the site limit
   * @param preferred each client's starting site, {@link Plan#UNSERVED} or {@link #ANY}
   * @param rounds how many times in a row the oscillation may end without a better plan
   * @param hopeless a cost so high that a packing which starts above it is not worked on
   */
  public Optional<Solution> pack(
      boolean[] usable,
      IntUnaryOperator preferred,
      int rounds,
      double hopeless,
      SplittableRandom random) {
    chains.work += 40L * market.clients;
    if (!bins.reset(usable)) {
      return Optional.empty();
    }
    fill(usable, preferred);
    bestCost = Double.POSITIVE_INFINITY;
    keepIfBest();
    for (int idle = 0; idle <= rounds && !run.mustStop(); idle++) {
      double before = bestCost;
      tighten();
      if (bestCost > hopeless) {
        break;
      }
      idle = bestCost < before * (1 - 1e-9) ? 0 : idle;
      loosen(random);
    }
    return Optional.of(Solution.completed(market, market.least.clone(), bestSites));
  }

  private void fill(boolean[] usable, IntUnaryOperator preferred) {
    inUse.clear();
    for (int b = 0; b <= market.sites; b++) {
      if (b == bins.outside || usable[b]) {
        inUse.add(b);
        unsettled.add(b);
        suitors.get(b).clear();
        bins.toll[b] = START * bins.unitPrice(b);
      }
    }
    for (int j = 0; j < market.clients; j++) {
      if (bins.amount[j] > 0) {
        start(j, preferred.applyAsInt(j), usable);
        for (int at = (Bins.OPTIONS + 1) * j, k = 0;
            k < 3 && bins.optionCost[at] < Double.POSITIVE_INFINITY;
            at++, k++) {
          suitors.get(bins.option[at]).set(bins.bin[j]);
        }
      }
    }
  }

  private void start(int j, int site, boolean[] usable) {
    double rate = Double.POSITIVE_INFINITY;
    if (site == Plan.UNSERVED) {
      rate = market.network.penalty[j];
    } else if (site != ANY && usable[site]) {
      rate = market.rate(site, 0, j);
    }
    if (rate < Double.POSITIVE_INFINITY) {
      bins.put(j, site == Plan.UNSERVED ? bins.outside : site, bins.amount[j] * rate);
    } else {
      int at = bins.fairOption(j);
      bins.put(j, bins.option[at], bins.optionCost[at]);
    }
  }

  private void tighten() {
    boolean spilling = true;
    for (int raises = 0; spilling && raises < MOST_RAISES && !run.mustStop(); raises++) {
      descend();
      keepIfBest();
      spilling = false;
      for (int k = 0; k < inUse.size(); k++) {
        int b = inUse.get(k);
        if (bins.spills(b)) {
          bins.toll[b] *= RAISE;
          unsettled.add(b);
          spilling = true;
        }
      }
    }
  }

  private void loosen(SplittableRandom random) {
    for (int k = 0; k < inUse.size(); k++) {
      int b = inUse.get(k);
      bins.toll[b] =
          Math.max(
              0.3 * bins.unitPrice(b),
              bins.toll[b] * random.nextDouble(LOWER * LOWER, Math.min(1, 2 * LOWER)));
      unsettled.add(b);
    }
  }

  private void descend() {
    while (unsettled.size() > 0 && !run.mustStop()) {
      int a = unsettled.get(0);
      unsettled.remove(a);
      if (chains.find(a, 1e-10 * bestCost)) {
        chains.apply(
            b -> {
              suitors.get(a).set(b);
              suitors.get(b).set(a);
              unsettled.add(b);
            });
        unsettled.add(a);
        BitSet near = suitors.get(a);
        for (int b = near.nextSetBit(0); b >= 0; b = near.nextSetBit(b + 1)) {
          unsettled.add(b);
        }
      }
    }
    unsettled.clear();
  }

  private void keepIfBest() {
    double total = 0;
    for (int k = 0; k < inUse.size(); k++) {
      int b = inUse.get(k);
      total += bins.trueCharge(b);
      total += b == bins.outside ? 0 : market.price[b] * (market.least[b] - market.free[b]);
    }
    for (int j = 0; j < market.clients; j++) {
      total += bins.amount[j] > 0 ? bins.cost[j] : 0;
    }
    chains.work += market.clients;
    if (total < bestCost) {
      bestCost = total;
      bestSites = bins.sites();
    }
  }
}
