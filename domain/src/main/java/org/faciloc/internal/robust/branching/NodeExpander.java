package org.faciloc.internal.robust.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.framework.volume.VolumeAscent.Pace;
import org.faciloc.internal.robust.branching.WarmStart.Threat;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.WorstFailure;

/** Bounds a region, decides the sites that the bound settles, and splits it. For one thread. */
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

  private static final int MOST_THREATS = 24;

  private record Gap(double bound, double cutoff) {}

  private final Frame frame;
  private final RobustInstance instance;
  private final Rankings rankings;
  private final WorstFailure exposure;
  private final Patience patience;
  private final Consumer<SiteChoice> findings;
  private long work;

  NodeExpander(Frame frame, Patience patience, Consumer<SiteChoice> findings) {
    this.frame = frame;
    this.patience = patience;
    this.findings = findings;
    instance = frame.instance;
    rankings = new Rankings(instance);
    exposure = new WorstFailure(instance.sites, instance.failures);
  }

  long work() {
    return work + rankings.work() + 2 * exposure.work();
  }

  Expansion<Region> expand(Region given, double known, double cutoff) {
    work += 1_000;
    Optional<Region> possible = Propagation.applied(frame, given);
    if (possible.isEmpty()) {
      return Expansion.closed(NEVER);
    }
    Region region = possible.get();
    if (region.undecided().isEmpty()) {
      return leaf(region, known);
    }
    LossRelaxation relaxation = new LossRelaxation(frame, region);
    VolumeAscent ascent = new VolumeAscent(relaxation, relaxation.unpack(), PACE);
    long passWork = 12 * (relaxation.size() + 2L * instance.sites + 50);
    boolean unfinished = ascend(ascent, passWork, cutoff);
    work += (ascent.passes() + 5) * passWork;
    double bound = higher(known, ascent.bound());
    if (bound >= cutoff) {
      return Expansion.closed(bound);
    }
    if (patience.isExhausted()) {
      return new Expansion<>(List.of(new Child<>(region, bound)), NEVER, () -> {});
    }
    return split(region, relaxation, ascent.multipliers(), new Gap(bound, cutoff), unfinished);
  }

  private Expansion<Region> leaf(Region region, double known) {
    SiteChoice only = rankings.cost(region.open(), patience);
    if (only.isFeasible()) {
      return new Expansion<>(List.of(), only.cost(), () -> findings.accept(only));
    }
    boolean tooHardToCost = rankings.rank(region.open());
    return Expansion.closed(tooHardToCost ? known : NEVER);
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

  private Expansion<Region> split(
      Region region, LossRelaxation relaxation, double[] multipliers, Gap gap, boolean unfinished) {
    relaxation.evaluate(multipliers, new double[multipliers.length]);
    BitSet opened = new BitSet();
    BitSet closed = new BitSet();
    double discarded = NEVER;
    for (int i : region.undecided().stream().toArray()) {
      double ifOpen = relaxation.boundIf(i, true);
      double ifClosed = relaxation.boundIf(i, false);
      if (Math.max(ifOpen, ifClosed) >= gap.cutoff) {
        (ifOpen >= gap.cutoff ? closed : opened).set(i);
        discarded = Math.min(discarded, Math.max(ifOpen, ifClosed));
      }
    }
    SiteChoice rounded = rankings.cost(rounded(region, relaxation.openShare), patience);
    List<Threat> threats = relaxation.threats(multipliers);
    if (instance.failures > 1) {
      threats = renewed(threats, region, rankings.worst());
      threats =
          renewed(threats, region, exposure.find(relaxation.averageRankings(), NEVER, patience));
    }
    WarmStart start = relaxation.pack(multipliers, threats);
    Region rest = region.deciding(opened, closed).startingAt(start);
    List<Child<Region>> children =
        unfinished || rest.undecided().isEmpty()
            ? List.of(new Child<>(rest, gap.bound))
            : halves(rest, relaxation, relaxation.lostToInterval(multipliers), gap);
    return new Expansion<>(children, discarded, () -> findings.accept(rounded));
  }

  private List<Child<Region>> halves(
      Region region, LossRelaxation relaxation, double lost, Gap gap) {
    double width = region.high() - region.low();
    if (lost > SPLIT_INTERVAL * (gap.cutoff - gap.bound) && width > frame.typicalShare / 1000) {
      double middle =
          region.low() + width * Math.max(0.25, Math.min(0.75, relaxation.thresholdShare()));
      return List.of(
          new Child<>(region.between(region.low(), middle), gap.bound),
          new Child<>(region.between(middle, region.high()), gap.bound));
    }
    int i = mostInDoubt(region, relaxation);
    return List.of(
        new Child<>(region.deciding(i, true), higher(gap.bound, relaxation.boundIf(i, true))),
        new Child<>(region.deciding(i, false), higher(gap.bound, relaxation.boundIf(i, false))));
  }

  /** Unlike Math.max, this passes over a new bound that has overflowed into NaN. */
  private static double higher(double known, double found) {
    return found > known ? found : known;
  }

  private int mostInDoubt(Region region, LossRelaxation relaxation) {
    int best = region.undecided().nextSetBit(0);
    double highest = -1;
    // Clients can pass over an undecided site even if its share is 1, which matters more with α.
    double sureAtOne = Math.max(0.7, 1 - 0.07 * (instance.failures - 1));
    for (int i : region.undecided().stream().toArray()) {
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
  private BitSet rounded(Region region, double[] share) {
    BitSet open = (BitSet) region.open().clone();
    int room = instance.maxSites - open.cardinality();
    long wanted = Math.round(region.undecided().stream().mapToDouble(i -> share[i]).sum());
    region.undecided().stream()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -share[i]))
        .limit(Math.min(room, wanted))
        .forEach(open::set);
    return open;
  }

  /** The weightiest threats, and one more failure. */
  private List<Threat> renewed(List<Threat> threats, Region region, Failure failure) {
    int[] fresh = failure.sites();
    List<Threat> kept = new ArrayList<>(threats);
    kept.removeIf(t -> t.weight == 0 && Arrays.stream(t.sites).anyMatch(region::isClosed));
    kept.sort(Comparator.comparingDouble(threat -> -threat.weight));
    if (fresh.length > 1 && kept.stream().noneMatch(t -> Arrays.equals(t.sites, fresh))) {
      kept = new ArrayList<>(kept.subList(0, Math.min(kept.size(), MOST_THREATS - 1)));
      kept.add((int) kept.stream().filter(t -> t.weight > 0).count(), new Threat(fresh, 0));
    }
    return kept;
  }
}
