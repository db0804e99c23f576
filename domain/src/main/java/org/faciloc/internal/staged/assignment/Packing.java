package org.faciloc.internal.staged.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.Holdings;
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
  private static final double HURRIED_RAISE = 2.5;
  private static final double LEAST_KEPT = 0.15;
  private static final double MOST_KEPT = 0.8;
  private static final int LIKELY_OPTIONS = 3;

  // Tolls as multiples of what a unit of capacity costs.
  private static final double LOWEST_TOLL = 0.3;
  private static final double FIRST_TOLL = 1.5;
  private static final double REGRET_SHARE = 0.5;

  /**
   * A first plan, or one that rules on service make hard to find, is worth the work of so many more
   * rounds.
   */
  private static final int FIRST_PLAN_ROUNDS = 20;

  private static final int RAISES_BEFORE_MARGINS = 1;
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

  /** By bin: what its toll is a multiple of. */
  private final double[] tollUnit;

  private final double[] rent;
  private double farPrice;
  private final double usualAmount;
  private double usualRegret;
  private double paidCost;
  private long workLimit;
  private long firstPlanWork;
  private double bestCost;
  private int[] bestSites = {};

  /** Creates a search for a single-stage instance. */
  public Packing(StagedInstance instance, Run run) {
    this.instance = instance;
    this.run = run;
    bins = new Bins(instance);
    chains = new EjectionChains(bins);
    tollUnit = new double[instance.sites + 1];
    rent = new double[tollUnit.length];
    usualAmount = Arrays.stream(bins.amount).filter(units -> units > 0).average().orElse(0);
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
   * @param paid the copies that are bought in any case, by site
   * @param most the copies that may be bought; any choice up to them must obey the limits on sites
   * @param site each client's first site, or {@link Plan#UNSERVED}; another is found if need be
   * @param pinned the clients that stay there
   * @param rent by site: a price that keeps the clients there, above which its toll starts
   * @param farPrice the same for the service level
   */
  public record Start(
      int[] paid,
      int[] most,
      IntUnaryOperator site,
      IntPredicate pinned,
      IntToDoubleFunction rent,
      double farPrice) {
    /** A start with no prices to go by. */
    public Start(int[] paid, int[] most, IntUnaryOperator site, IntPredicate pinned) {
      this(paid, most, site, pinned, i -> 0, 0);
    }
  }

  /**
   * Searches for a cheap plan; there is none if no packing that it meets obeys the rules.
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
    bestSites = new int[0];
    firstPlanWork =
        hopeless < Double.POSITIVE_INFINITY && !instance.limits.constrainsService()
            ? 0
            : FIRST_PLAN_ROUNDS * WORK_PER_CLIENT * instance.clients;
    paidCost = Holdings.cost(instance, start.paid);
    keepIfBest();
    for (int idle = 0; idle <= rounds && !mustEnd(); idle++) {
      double before = bestCost;
      tighten();
      if (bestCost > hopeless && (bestSites.length > 0 || idle > 0)) {
        break;
      }
      idle = bestCost < before * (1 - 1e-9) ? 0 : idle;
      loosen(random);
    }
    if (bestSites.length == 0) {
      return Optional.empty();
    }
    // A site that was held open may have come out idle.
    Solution lean = Solution.completed(instance, instance.least.clone(), bestSites);
    Solution held =
        Arrays.equals(start.paid, instance.least)
            ? lean
            : Solution.completed(instance, start.paid.clone(), bestSites);
    return (held.cost < lean.cost ? held : lean).ifFeasible();
  }

  private boolean mustEnd() {
    return chains.work > workLimit + (bestSites.length == 0 ? firstPlanWork : 0) || run.mustStop();
  }

  private boolean fill(Start start) {
    bins.clear(start.paid, start.most);
    inUse.clear();
    boolean[] usable = new boolean[instance.sites + 1];
    for (int b = 0; b <= instance.sites; b++) {
      usable[b] = b == bins.outside || start.most[b] > 0;
      if (usable[b]) {
        inUse.add(b);
        unsettled.add(b);
        suitors.get(b).clear();
      }
    }
    for (int j = 0; j < instance.clients; j++) {
      if (bins.amount[j] > 0 && !place(j, start, usable)) {
        return false;
      }
    }
    usualRegret = usualRegret();
    farPrice = start.farPrice;
    bins.farToll = FIRST_TOLL * usualRegret + farPrice;
    for (int k = 0; k < inUse.size(); k++) {
      int b = inUse.get(k);
      tollUnit[b] = bins.isHard(b) ? usualRegret : bins.unitPrice(b);
      rent[b] = b == bins.outside ? 0 : start.rent.applyAsDouble(b);
      bins.toll[b] = FIRST_TOLL * tollUnit[b] + rent[b];
    }
    return true;
  }

  /**
   * What a unit typically loses by its second option, which is what a broken rule must outweigh.
   */
  private double usualRegret() {
    double lost = 0;
    double units = 0;
    for (int j = 0, at = 0; j < instance.clients; j++, at += Bins.OPTIONS + 1) {
      if (bins.amount[j] > 0 && bins.optionCost[at + 1] < Double.POSITIVE_INFINITY) {
        lost += bins.optionCost[at + 1] - bins.optionCost[at];
        units += bins.amount[j];
      }
    }
    return lost > 0 ? REGRET_SHARE * lost / units : 1;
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
      double raise = chains.work > workLimit ? HURRIED_RAISE : RAISE;
      wakeForRules();
      descend();
      keepIfBest();
      spilling = bins.farLoad > bins.farAllowance;
      bins.farToll *= spilling ? raise : 1;
      double margin = raises < RAISES_BEFORE_MARGINS ? 0 : usualAmount / 2;
      bins.farMargin += spilling ? margin : 0;
      for (int k = 0; k < inUse.size(); k++) {
        int b = inUse.get(k);
        if (bins.spills(b)) {
          bins.toll[b] *= raise;
          bins.loadMargin[b] += bins.lacksLoad(b) ? margin : 0;
          unsettled.add(b);
          spilling = true;
        }
      }
    }
  }

  /** A bin that lacks load, or too much far service, is mended by a move out of any bin. */
  private void wakeForRules() {
    bins.pull = 0;
    for (int k = 0; k < inUse.size() && instance.limits.hasMinLoads; k++) {
      bins.pull = Math.max(bins.pull, bins.pullOf(inUse.get(k)));
    }
    for (int k = 0; k < inUse.size() && (bins.pull > 0 || bins.farLoad > bins.farAllowance); k++) {
      unsettled.add(inUse.get(k));
    }
  }

  private void loosen(SplittableRandom random) {
    bins.clearMargins();
    bins.farToll = Math.max(LOWEST_TOLL * usualRegret + farPrice, LEAST_KEPT * bins.farToll);
    for (int k = 0; k < inUse.size(); k++) {
      int b = inUse.get(k);
      double lowered = bins.toll[b] * random.nextDouble(LEAST_KEPT, MOST_KEPT);
      bins.toll[b] = Math.max(LOWEST_TOLL * tollUnit[b] + rent[b], lowered);
      unsettled.add(b);
    }
  }

  private void descend() {
    while (unsettled.size() > 0 && !mustEnd()) {
      int a = unsettled.get(0);
      unsettled.remove(a);
      if (chains.find(
          a,
          1e-10
              * (bestSites.length > 0
                  ? bestCost
                  : paidCost + bins.serviceCost + usualRegret * 1e-3))) {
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
    double total =
        bins.farLoad > bins.farAllowance ? Double.POSITIVE_INFINITY : bins.serviceCost + paidCost;
    for (int k = 0; k < inUse.size(); k++) {
      total += bins.trueCharge(inUse.get(k));
    }
    chains.work += 4L * inUse.size();
    if (total < bestCost * (1 - 1e-12)) {
      chains.work += instance.clients;
      bestCost = total;
      bestSites = bins.sites();
    }
  }
}
