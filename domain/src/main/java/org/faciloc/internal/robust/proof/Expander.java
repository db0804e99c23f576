package org.faciloc.internal.robust.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.faciloc.internal.bound.TreeSearch.Child;
import org.faciloc.internal.bound.TreeSearch.Expansion;
import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.robust.proof.WarmStart.Threat;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Rankings;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.robust.worstcase.Patience;

/** Bounds a region, decides the sites that the bound settles, and splits it. For one thread. */
final class Expander {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double FIRST_STEP = Tune.of("step", 0.1);
  private static final int PATIENCE = (int) Tune.of("pat", 4);
  private static final int PASSES_PER_REVIEW = (int) Tune.of("rev", 16);
  private static final int MOST_PASSES = (int) Tune.of("most", 1000);
  private static final double WORTHWHILE_GAIN = Tune.of("gain", 0.04);
  private static final double SPLIT_INTERVAL = Tune.of("split", 0.15);
  private static final double OVERSHOOT = Tune.of("over", 0.003);
  private static final int MOST_THREATS = (int) Tune.of("threats", 24);
  private static final double BR = Tune.of("br", 1);
  static final boolean LOG = Tune.of("log", 0) > 0;

  private final Frame frame;
  private final Siting siting;
  private final Rankings rankings;
  private final Patience patience;
  private final Consumer<Choice> findings;
  private long work;

  Expander(Frame frame, Patience patience, Consumer<Choice> findings) {
    this.frame = frame;
    this.patience = patience;
    this.findings = findings;
    siting = frame.siting;
    rankings = new Rankings(siting);
  }

  long work() {
    return work + rankings.work();
  }

  Expansion<Region> expand(Region given, double known, double cutoff) {
    work += 1_000;
    Optional<Region> possible = Rules.applied(frame, given);
    if (possible.isEmpty()) {
      return Expansion.closed(NEVER);
    }
    Region region = possible.get();
    if (region.undecided().isEmpty()) {
      return leaf(region, known);
    }
    LossRelaxation relaxation = new LossRelaxation(frame, region);
    VolumeAscent ascent = ascend(relaxation, cutoff);
    double bound = ascent.bound() > known ? ascent.bound() : known;
    if (LOG) System.err.printf("open %d und %d t [%.0f %.0f] known %.0f got %.0f cutoff %.0f passes %d size %d lost %.0f threats %d%n", region.open().cardinality(), region.undecided().cardinality(), region.low(), region.high(), known, ascent.bound(), cutoff, ascent.passes(), relaxation.size(), relaxation.lostToInterval(ascent.multipliers()), region.start().threats.size());
    if (bound >= cutoff) {
      return Expansion.closed(bound);
    }
    if (patience.isExhausted()) {
      return new Expansion<>(List.of(new Child<>(region, bound)), NEVER, () -> {});
    }
    return split(region, relaxation, ascent.multipliers(), bound, cutoff);
  }

  private Expansion<Region> leaf(Region region, double known) {
    Choice only = rankings.cost(region.open(), patience);
    if (only.isFeasible()) {
      return new Expansion<>(List.of(), only.cost(), () -> findings.accept(only));
    }
    boolean tooHardToCost = rankings.rank(region.open());
    return Expansion.closed(tooHardToCost ? known : NEVER);
  }

  private VolumeAscent ascend(LossRelaxation relaxation, double cutoff) {
    VolumeAscent ascent = new VolumeAscent(relaxation, relaxation.unpack(), FIRST_STEP, PATIENCE);
    double target = cutoff + OVERSHOOT * Math.abs(cutoff);
    double reviewed = -NEVER;
    while (ascent.bound() < cutoff && !ascent.hasConverged() && !patience.isExhausted()) {
      ascent.pass(target);
      if (ascent.passes() % PASSES_PER_REVIEW == 0) {
        double gain = ascent.bound() - reviewed;
        if (gain < WORTHWHILE_GAIN * (cutoff - reviewed) || ascent.passes() >= MOST_PASSES) {
          break;
        }
        reviewed = ascent.bound();
      }
    }
    work += 12L * (ascent.passes() + 5) * (relaxation.size() + 2L * siting.sites + 50);
    return ascent;
  }

  private Expansion<Region> split(
      Region region, LossRelaxation relaxation, double[] multipliers, double bound, double cutoff) {
    relaxation.evaluate(multipliers, new double[multipliers.length]);
    BitSet opened = new BitSet();
    BitSet closed = new BitSet();
    double discarded = NEVER;
    for (int i : region.undecided().stream().toArray()) {
      double ifOpen = relaxation.boundIf(i, true);
      double ifClosed = relaxation.boundIf(i, false);
      if (Math.max(ifOpen, ifClosed) >= cutoff) {
        (ifOpen >= cutoff ? closed : opened).set(i);
        discarded = Math.min(discarded, Math.max(ifOpen, ifClosed));
      }
    }
    Choice rounded = rankings.cost(rounded(region, relaxation.openShare), patience);
    WarmStart start = relaxation.pack(multipliers, renewed(relaxation.threats(multipliers), region));
    Region rest = region.deciding(opened, closed).startingAt(start);
    List<Child<Region>> children = new ArrayList<>();
    if (rest.undecided().isEmpty()) {
      children.add(new Child<>(rest, bound));
    } else if (isWorthNarrowing(rest, relaxation.lostToInterval(multipliers), cutoff - bound)) {
      double share = Math.max(0.25, Math.min(0.75, relaxation.thresholdShare()));
      double middle = rest.low() + share * (rest.high() - rest.low());
      children.add(new Child<>(rest.between(rest.low(), middle), bound));
      children.add(new Child<>(rest.between(middle, rest.high()), bound));
    } else {
      int i = mostInDoubt(rest, relaxation);
      for (boolean opens : new boolean[] {true, false}) {
        double forced = relaxation.boundIf(i, opens);
        children.add(new Child<>(rest.deciding(i, opens), forced > bound ? forced : bound));
      }
    }
    return new Expansion<>(children, discarded, () -> findings.accept(rounded));
  }

  private boolean isWorthNarrowing(Region region, double lost, double gap) {
    return lost > SPLIT_INTERVAL * gap && region.high() - region.low() > 1e-3 * frame.typicalShare;
  }

  private int mostInDoubt(Region region, LossRelaxation relaxation) {
    int best = region.undecided().nextSetBit(0);
    double highest = -1;
    for (int i : region.undecided().stream().toArray()) {
      double share = relaxation.openShare[i];
      double doubt = share * (1 - BR * share) * (relaxation.earned(i) + Tune2.E * frame.typicalShare);
      if (doubt > highest) {
        highest = doubt;
        best = i;
      }
    }
    return best;
  }
  static class Tune2 { static final double E = Tune.of("e", 0.1); }

  /** The sites most open on average, as many as are open on average. */
  private BitSet rounded(Region region, double[] share) {
    BitSet open = (BitSet) region.open().clone();
    long room = siting.network.maxSites - open.cardinality();
    long wanted = Math.round(region.undecided().stream().mapToDouble(i -> share[i]).sum());
    region.undecided().stream()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -share[i]))
        .limit(Math.min(room, wanted))
        .forEach(open::set);
    return open;
  }

  /** The weightiest threats, and the worst failure of the sites just costed. */
  private List<Threat> renewed(List<Threat> threats, Region region) {
    int[] fresh = rankings.worst().sites();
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
