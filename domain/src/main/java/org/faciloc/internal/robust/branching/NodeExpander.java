package org.faciloc.internal.robust.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.framework.volume.VolumeAscent.Pace;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.lagrangian.Fixings;
import org.faciloc.internal.robust.lagrangian.Formulation;
import org.faciloc.internal.robust.lagrangian.LossRelaxation;
import org.faciloc.internal.robust.lagrangian.Multipliers;
import org.faciloc.internal.robust.lagrangian.Multipliers.WeightedFailure;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.WorstFailure;

/** Bounds a node, decides the sites that the bound settles, and splits it. For one thread. */
final class NodeExpander {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Pace PACE = new Pace(0.05, 4, 0.3, 0.3, 50);
  private static final int PASSES_PER_REVIEW = 16;
  private static final int FEWEST_PASSES = 64;

  /** A longer ascent is cut in parts, between which its bound and its rounding are handed over. */
  private static final long MOST_WORK = 500_000_000;

  private static final double WORTHWHILE_GAIN = 0.04;

  /** The interval is split if it costs more than this share of the gap. */
  private static final double SPLIT_INTERVAL = 0.15;

  /** Aiming a little past the cutoff keeps the steps from vanishing just short of it. */
  private static final double OVERSHOOT = 0.003;

  private static final int MOST_SCENARIOS = 24;

  private record Gap(double bound, double cutoff) {}

  private final Formulation formulation;
  private final RobustInstance instance;
  private final Rankings rankings;
  private final WorstFailure exposure;
  private final Patience patience;
  private final Findings findings;
  private long work;

  NodeExpander(Formulation formulation, Patience patience, Findings findings) {
    this.formulation = formulation;
    this.patience = patience;
    this.findings = findings;
    instance = formulation.instance;
    rankings = new Rankings(instance);
    exposure = new WorstFailure(instance.sites, instance.failures);
  }

  long work() {
    return work + rankings.work() + 2 * exposure.work();
  }

  Expansion<Fixings> expand(Fixings given, double known, double cutoff) {
    work += 1_000;
    Optional<Fixings> possible = Propagation.applied(formulation, given);
    if (possible.isEmpty()) {
      return Expansion.closed(NEVER);
    }
    Fixings fixings = possible.get();
    if (fixings.undecided().isEmpty()) {
      return leaf(fixings, known);
    }
    LossRelaxation relaxation = new LossRelaxation(formulation, fixings);
    VolumeAscent ascent = new VolumeAscent(relaxation, relaxation.unpack(), PACE);
    long passWork = 12 * (relaxation.size() + 2L * instance.sites + 50);
    boolean unfinished = ascend(ascent, passWork, cutoff);
    work += (ascent.passes() + 5) * passWork;
    double bound = higher(known, ascent.bound());
    if (bound >= cutoff) {
      return Expansion.closed(bound);
    }
    if (patience.isExhausted()) {
      return new Expansion<>(List.of(new Child<>(fixings, bound)), NEVER, () -> {});
    }
    return split(fixings, relaxation, ascent.multipliers(), new Gap(bound, cutoff), unfinished);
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
    return new Expansion<>(List.of(), bound, () -> findings.reached(only, bound));
  }

  /** Ascends while that closes enough of the gap. Says whether it ran out of work first. */
  private boolean ascend(VolumeAscent ascent, long passWork, double cutoff) {
    double target = cutoff + OVERSHOOT * Math.abs(cutoff);
    double reviewed = -NEVER;
    while (ascent.bound() < cutoff && !ascent.hasConverged() && !patience.isExhausted()) {
      ascent.pass(target);
      if (ascent.passes() % PASSES_PER_REVIEW == 0) {
        if (ascent.bound() - reviewed < WORTHWHILE_GAIN * (cutoff - reviewed)) {
          return false;
        }
        if (ascent.passes() >= FEWEST_PASSES && ascent.passes() * passWork >= MOST_WORK) {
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
    SiteChoice rounded = rankings.cost(rounded(fixings, relaxation.openShare), patience);
    List<WeightedFailure> scenarios = relaxation.scenarios(multipliers);
    if (instance.failures > 1) {
      scenarios = renewed(scenarios, fixings, rankings.worst());
      scenarios =
          renewed(scenarios, fixings, exposure.find(relaxation.averageRankings(), NEVER, patience));
    }
    Multipliers start = relaxation.pack(multipliers, scenarios);
    Fixings rest = fixings.deciding(opened, closed).startingAt(start);
    List<Child<Fixings>> children =
        unfinished || rest.undecided().isEmpty()
            ? List.of(new Child<>(rest, gap.bound))
            : halves(rest, relaxation, relaxation.lostToInterval(multipliers), gap);
    return new Expansion<>(children, discarded, () -> findings.met(rounded));
  }

  private List<Child<Fixings>> halves(
      Fixings fixings, LossRelaxation relaxation, double lost, Gap gap) {
    double width = fixings.high() - fixings.low();
    if (lost > SPLIT_INTERVAL * (gap.cutoff - gap.bound)
        && width > formulation.typicalShare / 1000) {
      double middle =
          fixings.low() + width * Math.max(0.25, Math.min(0.75, relaxation.thresholdShare()));
      return List.of(
          new Child<>(fixings.between(fixings.low(), middle), gap.bound),
          new Child<>(fixings.between(middle, fixings.high()), gap.bound));
    }
    int i = mostInDoubt(fixings, relaxation);
    return List.of(
        new Child<>(fixings.deciding(i, true), higher(gap.bound, relaxation.boundIf(i, true))),
        new Child<>(fixings.deciding(i, false), higher(gap.bound, relaxation.boundIf(i, false))));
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

  /** The sites most open on average, as many as are open on average. */
  private BitSet rounded(Fixings fixings, double[] share) {
    BitSet open = (BitSet) fixings.open().clone();
    int room = instance.rules.limits.most - open.cardinality();
    long wanted = Math.round(fixings.undecided().stream().mapToDouble(i -> share[i]).sum());
    fixings.undecided().stream()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -share[i]))
        .limit(Math.min(room, wanted))
        .forEach(open::set);
    return open;
  }

  /** The weightiest scenarios, and one more failure. */
  private List<WeightedFailure> renewed(
      List<WeightedFailure> scenarios, Fixings fixings, Failure failure) {
    int[] fresh = failure.sites();
    List<WeightedFailure> kept = new ArrayList<>(scenarios);
    kept.removeIf(t -> t.weight == 0 && Arrays.stream(t.sites).anyMatch(fixings::isClosed));
    kept.sort(Comparator.comparingDouble(scenario -> -scenario.weight));
    if (fresh.length > 1 && kept.stream().noneMatch(t -> Arrays.equals(t.sites, fresh))) {
      kept = new ArrayList<>(kept.subList(0, Math.min(kept.size(), MOST_SCENARIOS - 1)));
      kept.add(
          (int) kept.stream().filter(t -> t.weight > 0).count(), new WeightedFailure(fresh, 0));
    }
    return kept;
  }
}
