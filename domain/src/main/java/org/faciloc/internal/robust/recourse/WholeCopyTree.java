package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.lagrangian.RelaxationSetup;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the true cost under free reassignment. One tree decides what is bought up
 * front, and a second settles each of its leaves by the {@link FailureRecourse}. Whichever holds
 * the lower bound goes on.
 */
final class WholeCopyTree {
  private static final long QUEUE_BYTES = 200_000_000;
  private static final long FIRST_EFFORT_PER_CLIENT = 10_000;

  private record Leaf(CopyRange range, @Nullable BitSet binding, long effort) {}

  private final RobustInstance plain;
  private final Patience patience;
  private final Consumer<ContingentPlan> findings;
  private final Consumer<BitSet> solved;
  private final TreeSearch<ScenarioExpander.Node> upFront;
  private final TreeSearch<Leaf> leaves;
  private final ScenarioExpander[] expanders;
  private final Rankings[] rankings;
  private final long[] leafWork;
  private double cutoff;

  /**
   * Starts the trees.
   *
   * @param guide good sites, and the first cutoff
   * @param findings takes the plans met, feasible or not
   * @param solved takes the sets of sites that have a plan below the cutoff
   */
  WholeCopyTree(
      RobustInstance plain,
      RobustInstance linearised,
      CoveringRows cover,
      SiteChoice guide,
      Patience patience,
      Consumer<ContingentPlan> findings,
      Consumer<BitSet> solved,
      Consumer<SiteChoice> suggestions) {
    this.plain = plain;
    this.patience = patience;
    this.findings = findings;
    this.solved = solved;
    cutoff = guide.cost();
    int width = plain.treeWidth();
    RelaxationSetup setup = new RelaxationSetup(linearised, cover, guide);
    leaves = new TreeSearch<>(this::settle, width, Integer.MAX_VALUE);
    long effort = FIRST_EFFORT_PER_CLIENT * plain.clients;
    expanders = new ScenarioExpander[width];
    Arrays.setAll(
        expanders,
        worker ->
            new ScenarioExpander(
                plain,
                setup,
                patience,
                leaf -> leaves.add(new Child<>(new Leaf(leaf.node(), null, effort), leaf.bound())),
                suggestions));
    rankings = new Rankings[width];
    Arrays.setAll(rankings, worker -> new Rankings(linearised));
    leafWork = new long[width];
    upFront =
        new TreeSearch<>(
            (worker, node, bound) -> expanders[worker].expand(node, bound, cutoff),
            new Child<>(expanders[0].root(guide.open()), 0),
            width,
            (int) Math.max(16, QUEUE_BYTES / (100L * plain.clients + 20L * plain.sites + 1_000)));
  }

  /** Expands a few nodes; returns the work done. */
  long advance(double newCutoff, Workers workers) {
    cutoff = Math.min(cutoff, newCutoff);
    long before = work();
    (upFront.openBound() < leaves.openBound() || leaves.isFinished() ? upFront : leaves)
        .advance(cutoff, workers);
    return 100 + work() - before;
  }

  /** No plan costs less. */
  double bound() {
    return Math.min(cutoff, Math.min(upFront.openBound(), leaves.bound()));
  }

  boolean isFinished() {
    return upFront.isFinished() && leaves.isFinished();
  }

  private long work() {
    return Arrays.stream(expanders).mapToLong(ScenarioExpander::work).sum()
        + Arrays.stream(leafWork).sum();
  }

  private Expansion<Leaf> settle(int worker, Leaf leaf, double known) {
    BitSet open =
        SiteSets.asBits(
            IntStream.range(0, plain.sites).filter(i -> leaf.range.low[i] > 0).toArray());
    OpenSites sites = new OpenSites(plain, open);
    CopyRange range =
        new CopyRange(sites.byServer(leaf.range.low), sites.byServer(leaf.range.high));
    rankings[worker].rank(open);
    FailureRecourse recourse =
        new FailureRecourse(sites, range, rankings[worker].toArrays(), patience);
    recourse.run(known, cutoff, leaf.binding, leaf.effort);
    leafWork[worker] += recourse.work();
    double bound = Math.max(known, recourse.bound());
    if (bound >= cutoff) {
      return Expansion.closed(bound);
    }
    ContingentPlan plan = recourse.plan();
    if (recourse.isSolved()) {
      return new Expansion<>(
          List.of(),
          bound,
          () -> {
            findings.accept(plan);
            solved.accept(open);
          });
    }
    Leaf again =
        new Leaf(
            leaf.range,
            recourse.binding() != null ? recourse.binding() : leaf.binding,
            Math.min(4 * leaf.effort, 1L << 50));
    return new Expansion<>(
        List.of(new Child<>(again, bound)), Double.POSITIVE_INFINITY, () -> findings.accept(plan));
  }
}
