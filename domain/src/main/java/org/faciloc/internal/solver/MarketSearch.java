package org.faciloc.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.internal.bound.TreeSearch;
import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.lagrange.Branch;
import org.faciloc.internal.lagrange.Offers;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.search.FirstPlan;
import org.jspecify.annotations.Nullable;

/**
 * The search of one market: an ascent at the root, rounded as it goes, and then stints of local
 * search and of tree search in turn, for as long as the caller likes.
 */
final class MarketSearch {
  /** The work of an ordinary stint: some hundredths of a second. */
  static final long STINT = 20_000_000;

  private static final int FIRST_ROUNDING = 50;
  private static final int WINDOW = 50;
  private static final long TREE_BYTES = 400_000_000;

  private final Market market;
  private final Standing standing;
  private final int width;
  private final Run run;
  private final SplittableRandom random;
  private final List<Lane> lanes = new ArrayList<>();
  private double[] multipliers = {};
  private @Nullable Improvers improvers;
  private @Nullable TreeSearch<Node> tree;
  private long plungeWork;

  /** {@code width} is the number of strands of work, whatever the number of threads. */
  MarketSearch(Market market, Standing standing, int width, Run run, SplittableRandom random) {
    this.market = market;
    this.standing = standing;
    this.width = width;
    this.run = run;
    this.random = random;
    standing.setCeiling(market.ceiling());
    addLane();
  }

  private void addLane() {
    lanes.add(new Lane(market, standing.ceiling(), run, random.split()));
  }

  /** Begins with no multipliers to go by. */
  void startCold() {
    Lane lane = lanes.get(0);
    lane.rounder.polish(standing);
    double[] start = Offers.start(market, standing.cost());
    VolumeAscent ascent = new VolumeAscent(lane.relaxation, start, 0.1, 10);
    int nextRounding = FIRST_ROUNDING;
    boolean rising = true;
    while (rising && !isOver()) {
      rising = climbWindow(ascent);
      if ((ascent.passes() >= nextRounding || !rising || standing.isProved()) && !run.mustStop()) {
        double before = standing.cost();
        lane.rounder.round(lane.relaxation, ascent.multipliers(), standing);
        rising |=
            standing.cost() - ascent.bound() < (before - ascent.bound()) / 2
                && !ascent.hasConverged();
        nextRounding = (market.capacitated() ? 4 : 2) * ascent.passes();
      }
    }
    multipliers = ascent.multipliers();
    dive();
  }

  /** Says whether the bound is still rising at a useful pace. */
  private boolean climbWindow(VolumeAscent ascent) {
    double before = ascent.bound();
    standing.prove(before);
    for (int pass = 0; pass < WINDOW && !ascent.hasConverged() && !isOver(); pass++) {
      ascent.pass(standing.target(ascent.bound()));
      standing.prove(ascent.bound());
    }
    double left = Math.min(standing.cutoff(), standing.target(before)) - before;
    boolean young = ascent.passes() < 4 * WINDOW;
    return !ascent.hasConverged() && (young || ascent.bound() - before > 0.005 * left);
  }

  /** Begins from the multipliers of a market much like this one. */
  void startWarm(double[] start) {
    Lane lane = lanes.get(0);
    if (standing.best().isEmpty()) {
      FirstPlan.of(market, random).ifPresent(standing::offer);
    }
    VolumeAscent ascent = Climber.climb(lane.relaxation, Branch.root(market), start, standing, run);
    standing.prove(ascent.bound());
    multipliers = ascent.multipliers();
    if (!standing.isProved()) {
      lane.rounder.round(lane.relaxation, multipliers, standing);
    }
    dive();
  }

  private void dive() {
    if (market.capacitated() && !isOver()) {
      Dive.run(lanes.get(0), Branch.root(market), multipliers, 0, standing);
    }
  }

  /** Gives each strand about this much work on better plans, and as much on the tree. */
  void advance(long work) {
    while (lanes.size() < width) {
      addLane();
    }
    if (improvers == null) {
      improvers = new Improvers(lanes, multipliers);
    }
    if (1 > 0) improvers.advance(work, standing);
    if (tree == null) {
      long nodeBytes = 8L * (multipliers.length + market.decisions()) + 200;
      tree =
          new TreeSearch<>(
              (lane, node, bound) ->
                  Plunge.from(node, bound, lanes.get(lane), standing, plungeWork),
              new TreeSearch.Child<>(
                  new Node(Branch.root(market), multipliers, 0), standing.bound()),
              width,
              (int) (TREE_BYTES / (width > 1 ? 1 : 16) / nodeBytes));
    }
    plungeWork = work;
    for (long end = work() + width * work; work() < end && !isOver() && 1 > 0; ) {
      tree.advance(standing.cutoff(), run.workers());
      standing.prove(tree.bound());
    }
  }

  boolean isOver() {
    return standing.isProved() || (tree != null && tree.isFinished()) || run.mustStop();
  }

  long work() {
    return lanes.stream().mapToLong(Lane::work).sum();
  }
}
