package org.faciloc.internal.robust.recourse;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.framework.volume.VolumeAscent.Pace;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.lagrangian.Fixings;
import org.faciloc.internal.robust.lagrangian.Propagation;
import org.faciloc.internal.robust.lagrangian.RegionCount;
import org.faciloc.internal.robust.lagrangian.RegionSearch;
import org.faciloc.internal.robust.lagrangian.RelaxationSetup;
import org.faciloc.internal.robust.lagrangian.Separation;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Bounds a range of copies at all sites by the {@link ScenarioRelaxation}, and splits it on
 * regions, on a site or on its committed copies. For one thread.
 */
final class ScenarioExpander {
  private static final Pace PACE = new Pace(0.06, 4, 0.2, 0.2, 50);
  private static final int PASSES_PER_REVIEW = 10;
  private static final double WORTHWHILE_GAIN = 0.02;
  private static final double OVERSHOOT = 0.003;
  private static final double WIDEST_AIM = 0.2;
  private static final double UNSETTLED = 0.2;

  /** A node that has closed this share of its gap waits until it is the lowest again. */
  private static final double FAR_AHEAD = 0.2;

  /**
   * A node that has closed less than this share of its gap is split on a site, as there is no end
   * of regions to split on.
   */
  private static final double LEAST_RISE = 0.002;

  /** Below 1, so that of the sites that look settled, the open ones are split first. */
  private static final double SURE = 0.97;

  /** Plans whose copies lie in a range, by site; a site whose fewest are 0 may be closed. */
  record Node(CopyRange range, List<RegionCount> regions, Scenarios start) {
    private Node with(int i, int low, int high) {
      return new Node(range.with(i, low, high), regions, start);
    }
  }

  private final RobustInstance plain;
  private final RelaxationSetup setup;
  private final Rankings rankings;
  private final Separation separation;
  private final Patience patience;
  private final Consumer<Child<CopyRange>> leaves;
  private final Consumer<SiteChoice> suggestions;
  private long work;

  /**
   * Hands on the ranges in which all that is bought up front is fixed, and the rounded solutions at
   * their linearised cost.
   */
  ScenarioExpander(
      RobustInstance plain,
      RelaxationSetup setup,
      Patience patience,
      Consumer<Child<CopyRange>> leaves,
      Consumer<SiteChoice> suggestions) {
    this.suggestions = suggestions;
    this.plain = plain;
    this.setup = setup;
    this.patience = patience;
    this.leaves = leaves;
    rankings = new Rankings(setup.instance);
    separation = new Separation(setup.instance);
  }

  /** Every plan, with the scenarios of some good sites. */
  Node root(BitSet guide) {
    Network network = plain.network;
    int[] low = new int[plain.sites];
    int[] high = new int[plain.sites];
    double[] share = new double[plain.sites];
    for (int i = 0; i < plain.sites; i++) {
      low[i] = network.mustOpen[i] ? network.leastCopies(i) : 0;
      high[i] = network.mayOpen(i) ? CopyRange.mostUseful(plain, i) : 0;
      share[i] = guide.get(i) ? 1 : 0;
    }
    return new Node(
        new CopyRange(low, high), List.of(), new Scenarios(List.of(), new double[0], share));
  }

  long work() {
    return work + rankings.work() + separation.work();
  }

  Expansion<Node> expand(Node node, double known, double cutoff) {
    work += 1_000;
    Fixings fixings = Propagation.applied(setup, fixingsOf(node)).orElse(null);
    if (fixings == null) {
      return Expansion.closed(Double.POSITIVE_INFINITY);
    }
    CopyRange range = within(node.range, fixings);
    if (IntStream.range(0, plain.sites).noneMatch(i -> isFree(range, i))) {
      boolean allowed = plain.rules.admit(fixings.open()) && rankings.rank(fixings.open());
      return allowed
          ? new Expansion<>(
              List.of(), Double.POSITIVE_INFINITY, () -> leaves.accept(new Child<>(range, known)))
          : Expansion.closed(Double.POSITIVE_INFINITY);
    }
    Scenarios start = node.start.renewed(setup.instance, rankings, separation, fixings, patience);
    ScenarioRelaxation relaxation =
        new ScenarioRelaxation(plain, setup, range, node.regions, start);
    VolumeAscent ascent = new VolumeAscent(relaxation, relaxation.unpack(), PACE);
    double ahead =
        known > 0 ? known + Math.max(FAR_AHEAD * (cutoff - known), OVERSHOOT * cutoff) : cutoff;
    ascend(ascent, cutoff, ahead);
    double[] multipliers = ascent.multipliers();
    relaxation.evaluate(multipliers, new double[multipliers.length]);
    work += relaxation.work();
    double bound = higher(known, ascent.bound());
    if (bound >= cutoff) {
      return Expansion.closed(bound);
    }
    SiteChoice rounded =
        rankings.cost(fixings.rounded(relaxation.openShare, plain.rules.limits.most), patience);
    Node rest =
        new Node(
            tightened(range, fixings, relaxation, cutoff),
            node.regions,
            relaxation.pack(multipliers));
    boolean hasRisen = bound - known > LEAST_RISE * (cutoff - known);
    // While new scenarios take much of the weight, more of them promise more than a split.
    boolean unsettled =
        rest.start.gainedSince(start) > UNSETTLED
            && bound - known > WORTHWHILE_GAIN * (cutoff - bound);
    return new Expansion<>(
        unsettled || bound >= ahead
            ? List.of(new Child<>(rest, bound))
            : split(rest, relaxation, bound, hasRisen),
        cutoff,
        () -> suggestions.accept(rounded));
  }

  private void ascend(VolumeAscent ascent, double cutoff, double ahead) {
    double reviewed = Double.NEGATIVE_INFINITY;
    while (ascent.bound() < cutoff && !ascent.hasConverged() && !patience.isExhausted()) {
      double target =
          Math.min(
              cutoff * (1 + OVERSHOOT),
              ascent.bound() + WIDEST_AIM * Math.max(Math.abs(ascent.bound()), cutoff / 100));
      ascent.pass(target);
      if (ascent.passes() % PASSES_PER_REVIEW == 0) {
        if (ascent.bound() >= ahead
            || !(ascent.bound() - reviewed >= WORTHWHILE_GAIN * (target - ascent.bound()))) {
          return;
        }
        reviewed = ascent.bound();
      }
    }
  }

  private CopyRange tightened(
      CopyRange range, Fixings fixings, ScenarioRelaxation relaxation, double cutoff) {
    BitSet opened = new BitSet();
    BitSet closed = new BitSet();
    for (int i : fixings.undecided().stream().toArray()) {
      closed.set(i, relaxation.boundIf(i, true) >= cutoff);
      opened.set(i, !closed.get(i) && relaxation.boundIf(i, false) >= cutoff);
    }
    return within(range, fixings.deciding(opened, closed));
  }

  private List<Child<Node>> split(
      Node node, ScenarioRelaxation relaxation, double bound, boolean hasRisen) {
    Fixings fixings = fixingsOf(node);
    List<BitSet> regions =
        plain.failures > 1 && hasRisen
            ? RegionSearch.inDoubt(setup, fixings, relaxation.openShare, node.start.mix())
            : List.of();
    return regions.isEmpty()
        ? splitOnSite(node, relaxation, bound)
        : fixings.splitOn(regions).stream()
            .map(part -> new Child<>(new Node(node.range, part.regions(), node.start), bound))
            .toList();
  }

  private List<Child<Node>> splitOnSite(Node node, ScenarioRelaxation relaxation, double bound) {
    CopyRange range = node.range;
    int i =
        IntStream.range(0, plain.sites)
            .filter(site -> isFree(range, site))
            .boxed()
            .max(Comparator.comparingDouble(site -> doubt(range, relaxation, site)))
            .orElse(-1);
    if (i < 0) {
      return List.of(new Child<>(node, bound));
    }
    boolean undecided = range.low[i] == 0;
    int fewer =
        undecided
            ? 0
            : (int) Math.max(range.low[i], Math.min(range.high[i] - 1, relaxation.meanCopies[i]));
    int more = Math.max(fewer + 1, plain.network.leastCopies(i));
    return List.of(
        new Child<>(
            node.with(i, more, range.high[i]),
            undecided ? higher(bound, relaxation.boundIf(i, true)) : bound),
        new Child<>(
            node.with(i, range.low[i], fewer),
            undecided ? higher(bound, relaxation.boundIf(i, false)) : bound));
  }

  private double doubt(CopyRange range, ScenarioRelaxation relaxation, int i) {
    if (range.low[i] == 0) {
      double share = relaxation.openShare[i];
      double stake = Math.max(0, relaxation.earnings(i)) / setup.typicalShare;
      return (0.01 + share) * (1 - SURE * share) * (1 + stake * stake) * setup.typicalShare;
    }
    double part = relaxation.meanCopies[i] % 1;
    return part * (1 - part) * plain.network.opening[i];
  }

  /** Whether something about the site is still to be decided up front. */
  private boolean isFree(CopyRange range, int i) {
    return range.low[i] < range.high[i] && (range.low[i] == 0 || plain.network.committed);
  }

  private Fixings fixingsOf(Node node) {
    CopyRange range = node.range;
    BitSet open = new BitSet();
    BitSet undecided = new BitSet();
    for (int i = 0; i < plain.sites; i++) {
      open.set(i, range.low[i] > 0);
      undecided.set(i, range.low[i] == 0 && range.high[i] > 0);
    }
    return new Fixings(open, undecided, 0, 0, node.regions, setup.coldStart);
  }

  private CopyRange within(CopyRange range, Fixings fixings) {
    CopyRange within = new CopyRange(range.low.clone(), range.high.clone());
    for (int i = 0; i < plain.sites; i++) {
      within.low[i] =
          fixings.open().get(i) ? Math.max(range.low[i], plain.network.leastCopies(i)) : 0;
      within.high[i] = fixings.isClosed(i) ? 0 : range.high[i];
    }
    return within;
  }

  /** Unlike Math.max, this passes over a new bound that has overflowed into NaN. */
  private static double higher(double known, double found) {
    return found > known ? found : known;
  }
}
