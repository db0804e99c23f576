package org.faciloc.internal.robust.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.framework.volume.VolumeAscent.Pace;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.lagrangian.Fixings;
import org.faciloc.internal.robust.lagrangian.LossRelaxation;
import org.faciloc.internal.robust.lagrangian.Multipliers;
import org.faciloc.internal.robust.lagrangian.Multipliers.WeightedFailure;
import org.faciloc.internal.robust.lagrangian.Propagation;
import org.faciloc.internal.robust.lagrangian.RelaxationSetup;
import org.faciloc.internal.robust.lagrangian.Separation;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.SiteSets;

/** Bounds a node, decides the sites that the bound settles, and splits it. For one thread. */
final class NodeExpander {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Pace PACE = new Pace(0.05, 4, 0.3, 0.3, 50);

  /** With many sites undecided, ascents are long and gain by a longer memory. */
  private static final Pace STEADY_PACE = new Pace(0.2, 4, 0.1, 0.3, 50);

  private static final int MANY_UNDECIDED = 100;
  private static final int PASSES_PER_REVIEW = 16;
  private static final int FEWEST_PASSES = 64;

  /** A longer ascent is cut in parts, between which its bound and its rounding are handed over. */
  private static final long MOST_WORK = 500_000_000;

  // A review must gain this share of what a split would, and at least the second share of the gap.
  private static final double WORTHWHILE_GAIN = 0.27;
  private static final double LEAST_GAIN = 0.012;

  // Splitting on a site closes about this share of the gap, over the sites in doubt beyond a few.
  private static final double MOST_SITE_GAIN = 0.15;
  private static final double SITE_GAIN = 1;
  private static final int FEW_IN_DOUBT = 15;

  /** Aiming a little past the cutoff keeps the steps from vanishing just short of it. */
  private static final double OVERSHOOT = 0.003;

  // After a split on regions the bound rises late, as the fees must follow the weights: such a node
  // gets this many passes, and twice as many with many sites undecided.
  private static final int PASSES_AFTER_REGIONS = 48;

  /** Having closed this share of its gap, such a node waits until it is among the lowest again. */
  private static final double FAR_AHEAD = 0.3;

  /** With no more sites undecided than this, splits on sites end sooner than splits on regions. */
  static final int FEW_UNDECIDED = 20;

  /** Splitting on regions closes about this share of the gap. */
  private static final double REGION_GAIN = 0.08;

  private static final int MOST_SCENARIOS = 48;
  private static final int MOST_FRESH = 6;
  private static final int SITES_IN_DOUBT_PER_FRESH = 12;

  /** Scenarios with no weight are kept while there are fewer than this. */
  private static final int FEW_SCENARIOS = 23;

  // A node is bounded again if new scenarios took this weight and closed this share of the gap.
  private static final double UNSETTLED = 0.15;
  private static final double LEAST_ROUND_GAIN = 0.01;

  /** Each part of a split interval is at least this share of it. */
  private static final double LEAST_PART = 0.2;

  private record Gap(double known, double bound, double cutoff) {}

  private final RelaxationSetup setup;
  private final RobustInstance instance;
  private final Rankings rankings;
  private final Separation separation;
  private final Patience patience;
  private final Consumer<SiteChoice> findings;
  private final int fewUndecided;
  private long work;

  NodeExpander(
      RelaxationSetup setup, Patience patience, Consumer<SiteChoice> findings, int fewUndecided) {
    this.setup = setup;
    this.fewUndecided = fewUndecided;
    this.patience = patience;
    this.findings = findings;
    instance = setup.instance;
    rankings = new Rankings(instance);
    separation = new Separation(instance);
  }

  long work() {
    return work + rankings.work() + separation.work();
  }

  Expansion<Fixings> expand(Fixings given, double known, double cutoff) {
    work += 1_000;
    Optional<Fixings> possible = Propagation.applied(setup, given);
    if (possible.isEmpty()) {
      return Expansion.closed(NEVER);
    }
    Fixings fixings = possible.get();
    if (fixings.undecided().isEmpty()) {
      return leaf(fixings, known);
    }
    LossRelaxation relaxation = new LossRelaxation(setup, fixings);
    Pace pace = hasManyUndecided(fixings) ? STEADY_PACE : PACE;
    VolumeAscent ascent = new VolumeAscent(relaxation, relaxation.unpack(), pace);
    long passWork = 12 * (relaxation.size() + 2L * instance.sites + 50);
    boolean unfinished = ascend(ascent, relaxation, fixings, passWork, known, cutoff);
    work += (ascent.passes() + 5) * passWork;
    double bound = higher(known, ascent.bound());
    if (bound >= cutoff) {
      return Expansion.closed(bound);
    }
    if (patience.isExhausted()) {
      return new Expansion<>(List.of(new Child<>(fixings, bound)), NEVER, () -> {});
    }
    return split(
        fixings, relaxation, ascent.multipliers(), new Gap(known, bound, cutoff), unfinished);
  }

  private static boolean hasManyUndecided(Fixings fixings) {
    return fixings.undecided().cardinality() > MANY_UNDECIDED;
  }

  private Expansion<Fixings> leaf(Fixings fixings, double known) {
    SiteChoice only = rankings.cost(fixings.open(), patience);
    boolean allowed =
        only.isFeasible() || (instance.rules.admit(only.open()) && rankings.rank(only.open()));
    if (!allowed) {
      return Expansion.closed(NEVER);
    }
    // A choice that is too hard to cost keeps the bound that it came with.
    double bound = only.isFeasible() ? only.cost() : known;
    return new Expansion<>(List.of(), bound, () -> findings.accept(only));
  }

  /** Ascends while that closes enough of the gap. Says whether it broke off before that. */
  private boolean ascend(
      VolumeAscent ascent,
      LossRelaxation relaxation,
      Fixings fixings,
      long passWork,
      double known,
      double cutoff) {
    boolean hasRegions = !fixings.regions().isEmpty();
    int assured = hasRegions ? (hasManyUndecided(fixings) ? 2 : 1) * PASSES_AFTER_REGIONS : 0;
    double target = cutoff + OVERSHOOT * Math.abs(cutoff);
    double reviewed = -NEVER;
    while (ascent.bound() < cutoff && !ascent.hasConverged() && !patience.isExhausted()) {
      ascent.pass(target);
      if (ascent.passes() % PASSES_PER_REVIEW == 0) {
        if (ascent.passes() >= assured
            && ascent.bound() - reviewed
                < Math.max(LEAST_GAIN, WORTHWHILE_GAIN * siteGain(relaxation))
                    * (cutoff - reviewed)) {
          return false;
        }
        boolean isLong =
            ascent.passes() >= FEWEST_PASSES && ascent.passes() * passWork >= MOST_WORK;
        boolean isAhead =
            ascent.passes() >= PASSES_AFTER_REGIONS
                && ascent.bound() - known > FAR_AHEAD * (cutoff - known);
        if (isLong || (hasRegions && isAhead)) {
          return true;
        }
        reviewed = ascent.bound();
      }
    }
    return false;
  }

  private Expansion<Fixings> split(
      Fixings fixings,
      LossRelaxation relaxation,
      double[] multipliers,
      Gap gap,
      boolean unfinished) {
    relaxation.evaluate(multipliers, new double[multipliers.length]);
    BitSet opened = new BitSet();
    BitSet closed = new BitSet();
    double discarded = NEVER;
    for (int i : fixings.undecided().stream().toArray()) {
      double ifOpen = relaxation.boundIf(i, true);
      double ifClosed = relaxation.boundIf(i, false);
      if (Math.max(ifOpen, ifClosed) >= gap.cutoff) {
        (ifOpen >= gap.cutoff ? closed : opened).set(i);
        discarded = Math.min(discarded, Math.max(ifOpen, ifClosed));
      }
    }
    SiteChoice rounded =
        rankings.cost(fixings.rounded(relaxation.openShare, instance.rules.limits.most), patience);
    List<WeightedFailure> scenarios = relaxation.scenarios(multipliers);
    // Where few sites are in doubt, splits are cheaper than rounds of separation.
    int fresh = Math.max(1, Math.min(MOST_FRESH, inDoubt(relaxation) / SITES_IN_DOUBT_PER_FRESH));
    boolean unsettled =
        fresh > 2
            && gap.bound - gap.known > LEAST_ROUND_GAIN * (gap.cutoff - gap.bound)
            && isUnsettled(fixings.start().scenarios, scenarios);
    if (instance.failures > 1) {
      scenarios =
          renewed(scenarios, fixings, relaxation.openShare, relaxation.meanThreshold(), fresh);
    }
    Multipliers start = relaxation.pack(multipliers, scenarios);
    Fixings rest = fixings.deciding(opened, closed).startingAt(start);
    List<Child<Fixings>> children =
        unfinished || unsettled || rest.undecided().isEmpty()
            ? List.of(new Child<>(rest, gap.bound))
            : parts(rest, relaxation, relaxation.lostToInterval(multipliers), gap);
    return new Expansion<>(children, discarded, () -> findings.accept(rounded));
  }

  private List<Child<Fixings>> parts(
      Fixings fixings, LossRelaxation relaxation, double lost, Gap gap) {
    double width = fixings.high() - fixings.low();
    boolean byRegions = instance.failures > 1 && fixings.undecided().cardinality() > fewUndecided;
    double otherGain = Math.max(siteGain(relaxation), byRegions ? REGION_GAIN : 0);
    if (lost > otherGain * (gap.cutoff - gap.bound) && width > setup.typicalShare / 1000) {
      double mean = relaxation.meanThreshold();
      double middle =
          Math.max(
              fixings.low() + width * LEAST_PART,
              Math.min(fixings.high() - width * LEAST_PART, mean));
      return Stream.of(
              fixings.between(fixings.low(), middle), fixings.between(middle, fixings.high()))
          .map(
              part ->
                  new Child<>(
                      part, higher(gap.bound, relaxation.boundBetween(part.low(), part.high()))))
          .toList();
    }
    List<BitSet> regions = byRegions ? relaxation.regionsInDoubt() : List.of();
    if (!regions.isEmpty()) {
      return fixings.splitOn(regions).stream().map(part -> new Child<>(part, gap.bound)).toList();
    }
    int i = mostInDoubt(fixings, relaxation);
    return List.of(
        new Child<>(fixings.deciding(i, true), higher(gap.bound, relaxation.boundIf(i, true))),
        new Child<>(fixings.deciding(i, false), higher(gap.bound, relaxation.boundIf(i, false))));
  }

  /** A guess at the share of the gap that a split on a site would close. */
  private double siteGain(LossRelaxation relaxation) {
    return Math.min(MOST_SITE_GAIN, SITE_GAIN / Math.max(1, inDoubt(relaxation) - FEW_IN_DOUBT));
  }

  private static int inDoubt(LossRelaxation relaxation) {
    return (int)
        Arrays.stream(relaxation.openShare).filter(share -> share > 0.05 && share < 0.95).count();
  }

  /** Unlike Math.max, this passes over a new bound that has overflowed into NaN. */
  private static double higher(double known, double found) {
    return found > known ? found : known;
  }

  private int mostInDoubt(Fixings fixings, LossRelaxation relaxation) {
    int best = fixings.undecided().nextSetBit(0);
    double highest = -1;
    // Clients can pass over an undecided site even if its share is 1, which matters more with α.
    double sureAtOne = Math.max(0.7, 1 - 0.07 * (instance.failures - 1));
    for (int i : fixings.undecided().stream().toArray()) {
      double share = relaxation.openShare[i];
      double doubt = share * (1 - sureAtOne * share) * relaxation.stake(i);
      if (doubt > highest) {
        highest = doubt;
        best = i;
      }
    }
    return best;
  }

  /** Whether the new scenarios took so much weight that more of them promise more than a split. */
  private boolean isUnsettled(List<WeightedFailure> before, List<WeightedFailure> after) {
    return IntStream.range(0, before.size())
            .filter(a -> before.get(a).weight == 0)
            .mapToDouble(a -> after.get(a).weight)
            .sum()
        > UNSETTLED;
  }

  /** The weightiest scenarios, and the worst failures of the rounded and the fractional choice. */
  private List<WeightedFailure> renewed(
      List<WeightedFailure> scenarios,
      Fixings fixings,
      double[] openShare,
      double threshold,
      int fresh) {
    List<WeightedFailure> kept = new ArrayList<>(scenarios);
    // A region's failure stays, as no separation would find it again.
    kept.removeIf(
        one ->
            one.weight == 0
                && one.sites.length <= instance.failures
                && (fresh > 2 || Arrays.stream(one.sites).anyMatch(fixings::isClosed)));
    kept.sort(Comparator.comparingDouble(one -> -one.weight));
    int weighted = (int) kept.stream().filter(one -> one.weight > 0).count();
    int most = Math.min(MOST_SCENARIOS - fresh - 1, Math.max(FEW_SCENARIOS, weighted));
    kept.subList(Math.min(kept.size(), most), kept.size()).clear();
    List<BitSet> known = kept.stream().map(one -> SiteSets.asBits(one.sites)).toList();
    Stream.concat(
            Stream.of(SiteSets.asBits(rankings.worst().sites())),
            separation
                .dearest(
                    openShare, threshold, fresh > 1 ? known : List.<BitSet>of(), fresh, patience)
                .stream())
        .distinct()
        .filter(failed -> failed.cardinality() > 1 && !known.contains(failed))
        .forEach(
            failed ->
                kept.add(
                    Math.min(weighted, most), new WeightedFailure(failed.stream().toArray(), 0)));
    return kept;
  }
}
