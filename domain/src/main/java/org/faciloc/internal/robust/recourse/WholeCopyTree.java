package org.faciloc.internal.robust.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.robust.branching.BranchAndBound;
import org.faciloc.internal.robust.branching.Findings;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Patience;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the true cost under free reassignment. The tree of the linearised problem
 * lists the sets of sites that might beat the cutoff, and a second one bounds each by its {@link
 * Recourse}. Whichever holds the lower bound goes on.
 */
final class WholeCopyTree {
  private static final int WORKERS = 4;
  private static final int QUEUE_LIMIT = 500_000;
  private static final long FIRST_EFFORT_PER_CLIENT = 10_000;

  private record Node(
      BitSet open, @Nullable CopyRange range, @Nullable BitSet binding, long effort) {}

  private final RobustInstance plain;
  private final Patience patience;
  private final Consumer<ContingentPlan> findings;
  private final Consumer<BitSet> solved;
  private final BranchAndBound siteTree;
  private final TreeSearch<Node> copyTree = new TreeSearch<>(this::expand, WORKERS, QUEUE_LIMIT);
  private final Set<BitSet> listed = new HashSet<>();
  private final Rankings[] rankings = new Rankings[WORKERS];
  private final long[] work = new long[WORKERS];
  private double cutoff;

  /**
   * Starts the trees.
   *
   * @param guide good sites, and the first cutoff
   * @param findings takes the feasible plans met
   * @param solved takes the sets of sites that have a plan below the cutoff and need no more search
   */
  WholeCopyTree(
      RobustInstance plain,
      RobustInstance linearised,
      CoveringRows cover,
      SiteChoice guide,
      Patience patience,
      Consumer<ContingentPlan> findings,
      Consumer<BitSet> solved) {
    this.plain = plain;
    this.patience = patience;
    this.findings = findings;
    this.solved = solved;
    cutoff = guide.cost();
    Arrays.setAll(rankings, worker -> new Rankings(linearised));
    siteTree =
        new BranchAndBound(
            linearised,
            cover,
            guide,
            patience,
            new Findings() {
              @Override
              public void met(SiteChoice choice) {}

              @Override
              public void reached(SiteChoice leaf, double bound) {
                if (bound < cutoff && listed.add(leaf.open())) {
                  long effort = FIRST_EFFORT_PER_CLIENT * plain.clients;
                  copyTree.add(
                      new Child<>(
                          new Node(leaf.open(), null, null, effort),
                          leaf.isFeasible() ? bound : 0));
                }
              }
            });
  }

  /** Expands a few nodes; returns the work done. */
  long advance(double newCutoff, Workers workers) {
    cutoff = Math.min(cutoff, newCutoff);
    if (!siteTree.isFinished() && siteTree.boundBeyondLeaves() < copyTree.openBound()) {
      return siteTree.advance(cutoff, workers);
    }
    Arrays.fill(work, 0);
    copyTree.advance(cutoff, workers);
    return 100 + Arrays.stream(work).sum();
  }

  /** No plan costs less. */
  double bound() {
    return Math.min(cutoff, Math.min(siteTree.boundBeyondLeaves(), copyTree.bound()));
  }

  boolean isFinished() {
    return siteTree.isFinished() && copyTree.isFinished();
  }

  private Expansion<Node> expand(int worker, Node node, double known) {
    OpenSites sites = new OpenSites(plain, node.open);
    CopyRange range = node.range != null ? node.range : CopyRange.widest(sites);
    rankings[worker].rank(node.open);
    Recourse recourse = new Recourse(sites, range, rankings[worker].toArrays(), patience);
    recourse.run(known, cutoff, node.binding, node.effort);
    work[worker] = recourse.work();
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
            solved.accept(node.open);
          });
    }
    BitSet binding = recourse.binding() != null ? recourse.binding() : node.binding;
    List<Child<Node>> children = new ArrayList<>();
    recourse
        .parts()
        .forEach(
            part ->
                children.add(new Child<>(new Node(node.open, part, binding, node.effort), bound)));
    if (children.isEmpty()) {
      children.add(
          new Child<>(
              new Node(node.open, range, binding, Math.min(4 * node.effort, 1L << 50)), bound));
    }
    return new Expansion<>(children, Double.POSITIVE_INFINITY, () -> findings.accept(plan));
  }
}
