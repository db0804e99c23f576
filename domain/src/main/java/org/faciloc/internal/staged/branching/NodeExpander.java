package org.faciloc.internal.staged.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Branch;
import org.faciloc.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Expands a node by following its likely child down, leaving the other children to the tree. */
final class NodeExpander {
  private static final long FIRST_LEAF_EFFORT = 500_000;
  private static final int EFFORT_GROWTH = 3;

  /** Optional roundings get one part of the work to this many for the bounds. */
  private static final int ROUNDING_RATIO = 4;

  private final Worker worker;
  private final StagedInstance instance;
  private final Incumbent incumbent;
  private final List<Child<Node>> children = new ArrayList<>();
  private double discarded = Double.POSITIVE_INFINITY;
  private double bound;

  private NodeExpander(Worker worker, Incumbent incumbent, double bound) {
    this.worker = worker;
    this.incumbent = incumbent;
    this.bound = bound;
    instance = worker.instance;
  }

  /** Goes down until the branch is closed, a plan is rounded, or about this much work is done. */
  static Expansion<Node> from(
      Node start, double bound, Worker worker, Incumbent shared, long work) {
    NodeExpander expander = new NodeExpander(worker, shared.fork(shared.gap()), bound);
    long end = worker.work() + work;
    Node node = expander.step(start);
    while (node != null && worker.work() < end && !worker.run.mustStop()) {
      node = expander.step(node);
    }
    if (node != null) {
      expander.keep(node);
    }
    Collections.reverse(expander.children);
    return new Expansion<>(
        expander.children,
        expander.discarded,
        () -> expander.incumbent.best().ifPresent(shared::offer));
  }

  private void keep(Node node) {
    children.add(new Child<>(node, bound));
  }

  private void discard(double provedBound) {
    discarded = Math.min(discarded, provedBound);
  }

  /** Bounds and splits a node; returns the child to go on with, if any. */
  private @Nullable Node step(Node node) {
    if (node.recourse != null) {
      refine(node, node.recourse, EFFORT_GROWTH * node.effort);
      return null;
    }
    Branch branch = node.branch.copy();
    VolumeAscent ascent =
        WarmAscent.climb(worker.relaxation, branch, node.multipliers, incumbent, worker.run);
    bound = Math.max(bound, ascent.bound());
    if (bound >= incumbent.cutoff()) {
      discard(bound);
      return null;
    }
    double[] multipliers = ascent.multipliers();
    discard(worker.relaxation.fixByReducedCost(multipliers, incumbent.cutoff()));
    Optional<Branching> split = Branching.of(instance, branch, worker.relaxation);
    if (split.isEmpty()) {
      settle(new Node(branch, multipliers, node.rounded));
      return null;
    }
    int rounded = split.get().undecided() ? node.rounded : choiceHash();
    boolean fresh = rounded != node.rounded;
    if (fresh
        || (isWorthRounding(split.get())
            && worker.rounder.work() < worker.relaxation.work() / ROUNDING_RATIO)) {
      worker.rounder.round(worker.relaxation, multipliers, incumbent);
    }
    keep(new Node(split.get().other(), multipliers, rounded));
    Node likely = new Node(split.get().likely(), multipliers, rounded);
    if (fresh && !instance.searchesByMoves()) {
      keep(likely);
      return null;
    }
    return likely;
  }

  /** Whether rounding again may give another plan, and at a small cost. */
  private boolean isWorthRounding(Branching split) {
    return instance.searchesByMoves()
        || (instance.shape == StagedInstance.Shape.SINGLE && !split.undecided());
  }

  private int choiceHash() {
    int hash = 1;
    for (int f = 0; f < instance.decisions(); f++) {
      hash = 1_000_003 * hash + (int) Math.round(worker.relaxation.averages().copies[f]);
    }
    return hash;
  }

  /** Deals with a branch that cannot be split. */
  private void settle(Node leaf) {
    if (instance.shape == StagedInstance.Shape.SCENARIOS
        || worker.rounder instanceof RecourseRounder) {
      refine(leaf, Recourse.unsolved(instance, leaf.branch.least), FIRST_LEAF_EFFORT);
    } else if (worker.rounder instanceof Rounder.Exact exact) {
      discard(exact.settle(leaf.branch.least, incumbent));
    } else {
      int[] site = new int[instance.clients];
      Arrays.setAll(site, j -> Math.max(Plan.UNSERVED, worker.relaxation.fixings().tiedTo(j)));
      Solution solution = Solution.completed(instance, leaf.branch.least.clone(), site);
      incumbent.offer(solution);
      discard(solution.cost);
    }
  }

  private void refine(Node leaf, Recourse known, long effort) {
    Recourse recourse =
        known.refined(leaf.multipliers, effort, incumbent, worker.run, worker.random);
    worker.borrowedWork += recourse.work();
    bound = Math.max(bound, recourse.bound());
    if (bound >= incumbent.cutoff() || recourse.isSettled()) {
      discard(bound);
    } else {
      keep(leaf.with(recourse, Math.min(effort, Long.MAX_VALUE / EFFORT_GROWTH)));
    }
  }
}
