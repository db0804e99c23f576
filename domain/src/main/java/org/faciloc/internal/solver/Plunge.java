package org.faciloc.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.faciloc.internal.bound.TreeSearch.Child;
import org.faciloc.internal.bound.TreeSearch.Expansion;
import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.lagrange.Branch;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Expands a node by following its likely child down, leaving the other children to the tree. */
final class Plunge {
  private static final long FIRST_LEAF_EFFORT = 500_000;
  private static final int EFFORT_GROWTH = 3;

  /** Optional roundings get one part of the work to this many for the bounds. */
  private static final int ROUNDING_RATIO = 4;

  private final Lane lane;
  private final Market market;
  private final Standing standing;
  private final List<Child<Node>> children = new ArrayList<>();
  private double discarded = Double.POSITIVE_INFINITY;
  private double bound;

  private Plunge(Lane lane, Standing standing, double bound) {
    this.lane = lane;
    this.standing = standing;
    this.bound = bound;
    market = lane.market;
  }

  /** Goes down until the branch is closed, a plan is rounded, or about this much work is done. */
  static Expansion<Node> from(Node start, double bound, Lane lane, Standing shared, long work) {
    Plunge plunge = new Plunge(lane, shared.fork(shared.gap()), bound);
    long end = lane.work() + work;
    Node node = plunge.step(start);
    while (node != null && lane.work() < end && !lane.run.mustStop()) {
      node = plunge.step(node);
    }
    if (node != null) {
      plunge.keep(node);
    }
    Collections.reverse(plunge.children);
    return new Expansion<>(
        plunge.children, plunge.discarded, () -> plunge.standing.best().ifPresent(shared::offer));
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
        Climber.climb(lane.relaxation, branch, node.multipliers, standing, lane.run);
    bound = Math.max(bound, ascent.bound());
    if (bound >= standing.cutoff()) {
      discard(bound);
      return null;
    }
    double[] multipliers = ascent.multipliers();
    discard(lane.relaxation.narrow(multipliers, standing.cutoff()));
    Optional<Split> split = Split.of(market, branch, lane.relaxation);
    if (split.isEmpty()) {
      settle(new Node(branch, multipliers, node.rounded));
      return null;
    }
    int rounded = split.get().undecided() ? node.rounded : choiceHash();
    boolean fresh = rounded != node.rounded;
    if (fresh
        || (isWorthRounding(split.get())
            && lane.rounder.work() < lane.relaxation.work() / ROUNDING_RATIO)) {
      lane.rounder.round(lane.relaxation, multipliers, standing);
    }
    keep(new Node(split.get().other(), multipliers, rounded));
    Node likely = new Node(split.get().likely(), multipliers, rounded);
    if (fresh && market.capacitated()) {
      keep(likely);
      return null;
    }
    return likely;
  }

  /** Whether rounding again may give another plan, and at a small cost. */
  private boolean isWorthRounding(Split split) {
    return !market.capacitated() || (Split.rulesOnClients(market) && !split.undecided());
  }

  private int choiceHash() {
    int hash = 1;
    for (int f = 0; f < market.decisions(); f++) {
      hash = 1_000_003 * hash + (int) Math.round(lane.relaxation.averages().copies[f]);
    }
    return hash;
  }

  /** Deals with a branch that cannot be split. */
  private void settle(Node leaf) {
    if (market.shape == Market.Shape.SCENARIOS) {
      refine(leaf, Recourse.unsolved(market, leaf.branch.least), FIRST_LEAF_EFFORT);
    } else if (lane.rounder instanceof OpeningRounder openings) {
      discard(openings.settle(leaf.branch.least, standing));
    } else {
      int[] site = new int[market.clients];
      Arrays.setAll(site, j -> Math.max(Plan.UNSERVED, lane.relaxation.rulings().tiedTo(j)));
      Solution solution = Solution.completed(market, market.least.clone(), site);
      standing.offer(solution);
      discard(solution.cost);
    }
  }

  private void refine(Node leaf, Recourse known, long effort) {
    Recourse recourse = known.refined(leaf.multipliers, effort, standing, lane.run, lane.random);
    lane.borrowedWork += recourse.work();
    bound = Math.max(bound, recourse.bound());
    if (bound >= standing.cutoff() || recourse.isSettled()) {
      discard(bound);
    } else {
      keep(leaf.with(recourse, Math.min(effort, Long.MAX_VALUE / EFFORT_GROWTH)));
    }
  }
}
