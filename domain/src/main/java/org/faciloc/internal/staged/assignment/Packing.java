package org.faciloc.internal.staged.assignment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;

/**
 * Packs the clients of one stage into given sites, at the true cost of whole copies.
 *
 * <p>Strategic oscillation, after Yagiura, Ibaraki and Glover: descend by {@link EjectionChains},
 * raise the toll of every bin that still spills, and once none does, lower the tolls and go round
 * again.
 */
public final class Packing {
  private static final double RAISE = 1.4;
  private static final double LEAST_KEPT = 0.15;
  private static final double MOST_KEPT = 0.8;
  private static final int LIKELY_OPTIONS = 3;

  // Tolls as multiples of what a unit of capacity costs.
  private static final double LOWEST_TOLL = 0.3;
  private static final double FIRST_TOLL = 1.5;
  private static final int MOST_RAISES = 60;

  /** For each round. Only a start far from any good packing needs more, and is not worth it. */
  private static final long WORK_PER_CLIENT = 1500;

  private final StagedInstance instance;
  private final Run run;
  private final Bins bins;
  private final EjectionChains chains;
  private final IntSet inUse;
  private final IntSet unsettled;
  // By bin: the bins with a client that could move there.
  private final List<BitSet> suitors = new ArrayList<>();
  private long workLimit;
  private double bestCost;
  private int[] bestSites = {};

  /** Creates a search for a single-stage instance. */
  public Packing(StagedInstance instance, Run run) {
    this.instance = instance;
    this.run = run;
    bins = new Bins(instance);
    chains = new EjectionChains(bins);
    inUse = new IntSet(instance.sites + 1);
    unsettled = new IntSet(instance.sites + 1);
    for (int b = 0; b <= instance.sites; b++) {
      suitors.add(new BitSet());
    }
  }

  /** The work done so far. */
  public long work() {
    return chains.work;
  }

  /**
   * Where a packing starts.
   *
   * @param usable the sites that may be open, which must be within the site limit
   * @param site each client's first site, or {@link Plan#UNSERVED}; another is found if need be
   * @param pinned the clients that stay there
   */
  public record Start(IntPredicate usable, IntUnaryOperator site, IntPredicate pinned) {}

  /**
   * Searches for a cheap plan; there is none if some client can use none of the sites.
   *
   * @param rounds how many times in a row the oscillation may end without a better plan
   * @param hopeless a cost so high that a packing which ends a round above it is given up
   */
  public Optional<Solution> pack(
      Start start, int rounds, double hopeless, SplittableRandom random) {
    if (!fill(start)) {
      return Optional.empty();
    }
    workLimit = chains.work + WORK_PER_CLIENT * instance.clients * (1 + rounds);
    bestCost = Double.POSITIVE_INFINITY;
    keepIfBest();
    for (int idle = 0; idle <= rounds && !mustEnd(); idle++) {
      double before = bestCost;
      tighten();
      if (bestCost > hopeless) {
        break;
      }
      idle = bestCost < before * (1 - 1e-9) ? 0 : idle;
      loosen(random);
    }
    return Optional.of(Solution.completed(instance, instance.least.clone(), bestSites));
  }

  private boolean mustEnd() {
    return chains.work > workLimit || run.mustStop();
  }

  private boolean fill(Start start) {
    bins.clear();
    inUse.clear();
    boolean[] usable = new boolean[instance.sites + 1];
    for (int b = 0; b <= instance.sites; b++) {
      usable[b] = b == bins.outside || start.usable.test(b);
      if (usable[b]) {
        inUse.add(b);
        unsettled.add(b);
        suitors.get(b).clear();
        bins.toll[b] = FIRST_TOLL * bins.unitPrice(b);
      }
    }
    for (int j = 0; j < instance.clients; j++) {
      if (bins.amount[j] > 0 && !place(j, start, usable)) {
        return false;
      }
    }
    return true;
  }

  private boolean place(int j, Start start, boolean[] usable) {
    int site = start.site.applyAsInt(j);
    int b = site == Plan.UNSERVED ? bins.outside : site;
    double rate = site == Plan.UNSERVED ? instance.network.penalty[j] : instance.rate(site, 0, j);
    boolean possible = usable[b] && rate < Double.POSITIVE_INFINITY;
    chains.work += 4;
    if (possible && start.pinned.test(j)) {
      bins.pin(j, b, bins.amount[j] * rate);
      return true;
    }
    chains.work += 40;
    if (!bins.listOptions(j, usable)) {
      return false;
    }
    int fair = bins.fairOption(j);
    bins.put(
        j,
        possible ? b : bins.option[fair],
        possible ? bins.amount[j] * rate : bins.optionCost[fair]);
    int first = (Bins.OPTIONS + 1) * j;
    for (int at = first;
        at < first + LIKELY_OPTIONS && bins.optionCost[at] < Double.POSITIVE_INFINITY;
        at++) {
      suitors.get(bins.option[at]).set(bins.bin[j]);
    }
    return true;
  }

  private void tighten() {
    boolean spilling = true;
    for (int raises = 0; spilling && raises < MOST_RAISES && !mustEnd(); raises++) {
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
      double lowered = bins.toll[b] * random.nextDouble(LEAST_KEPT, MOST_KEPT);
      bins.toll[b] = Math.max(LOWEST_TOLL * bins.unitPrice(b), lowered);
      unsettled.add(b);
    }
  }

  private void descend() {
    while (unsettled.size() > 0 && !mustEnd()) {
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
    double total = bins.serviceCost;
    for (int k = 0; k < inUse.size(); k++) {
      int b = inUse.get(k);
      total += bins.trueCharge(b);
      total += b == bins.outside ? 0 : instance.price[b] * (instance.least[b] - instance.free[b]);
    }
    chains.work += 4L * inUse.size();
    if (total < bestCost * (1 - 1e-12)) {
      chains.work += instance.clients;
      bestCost = total;
      bestSites = bins.sites();
    }
  }
}
