package org.faciloc.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.capacity.LinearStart;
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
  static final long STINT = 8_000_000;

  private static final VolumeAscent.Pace COLD = new VolumeAscent.Pace(0.05, 4, 0.4, 0.4, 30);
  private static final int FIRST_ROUNDING = 60;
  private static final int WINDOW = 30;

  /** The root climbs on while a window closes this share of the way to the cutoff. */
  private static final double WORTHWHILE = 0.01;

  private static final long TREE_BYTES = 300_000_000;

  private final Market market;
  private final Standing standing;
  private final int width;
  private final Run run;
  private final SplittableRandom random;
  private final List<Lane> lanes = new ArrayList<>();
  private double[] multipliers = {};
  private @Nullable Improvers improvers;
  private @Nullable Tree tree;

  /** {@code width} is the number of strands of work, whatever the number of threads. */
  MarketSearch(Market market, Standing standing, int width, Run run, SplittableRandom random) {
    this.market = market;
    this.standing = standing;
    this.width = width;
    this.run = run;
    this.random = random;
    standing.setCeiling(market.ceiling());
    standing.prove(market.floor());
    addLane();
  }

  private void addLane() {
    lanes.add(new Lane(market, standing.ceiling(), run, random.split()));
  }

  /** Improves the best plan by local search alone. */
  void polish() {
    lanes.get(0).rounder.polish(standing);
  }

  /** Begins with no multipliers to go by, and climbs no further than is enough. */
  void startCold(BooleanSupplier enough) {
    Lane lane = lanes.get(0);
    if (market.capacitated() && !run.mustStop()) {
      int[] copies = standing.best().map(best -> best.copies).orElse(market.least);
      LinearStart.from(copies, market, run).ifPresent(standing::offer);
    }
    // On a large market each of these steps takes a good part of a second.
    run.checkpoint();
    polish();
    run.checkpoint();
    double[] start = Offers.start(market, standing.cost());
    run.checkpoint();
    VolumeAscent ascent = new VolumeAscent(lane.relaxation, start, COLD);
    int nextRounding = FIRST_ROUNDING;
    boolean rising = true;
    standing.prove(ascent.bound());
    while (rising && !isOver() && !enough.getAsBoolean()) {
      rising = climbWindow(ascent, enough);
      boolean due = ascent.passes() >= nextRounding || !rising || enough.getAsBoolean();
      // Copies rounded all at once make poor plans, so capacities wait for the dive.
      if (due && !market.capacitated() && !run.mustStop()) {
        double before = standing.cost();
        lane.rounder.round(lane.relaxation, ascent.multipliers(), standing);
        rising |=
            standing.cost() - ascent.bound() < (before - ascent.bound()) / 2
                && !ascent.hasConverged();
        nextRounding = 2 * ascent.passes();
      }
    }
    multipliers = ascent.multipliers();
    if (!enough.getAsBoolean()) {
      dive();
    }
  }

  /** Says whether the bound is still rising at a useful pace. */
  private boolean climbWindow(VolumeAscent ascent, BooleanSupplier enough) {
    double before = ascent.bound();
    for (int pass = 0;
        pass < WINDOW && !ascent.hasConverged() && !isOver() && !enough.getAsBoolean();
        pass++) {
      ascent.pass(standing.target(ascent.bound()));
      standing.prove(ascent.bound());
    }
    double left = Math.min(standing.cutoff(), standing.target(before)) - before;
    boolean young = ascent.passes() < 5 * WINDOW;
    return !ascent.hasConverged() && (young || ascent.bound() - before > WORTHWHILE * left);
  }

  /** Begins from the multipliers of a market much like this one. */
  void startWarm(double[] start) {
    Lane lane = lanes.get(0);
    if (standing.best().isEmpty()) {
      FirstPlan.of(market, run, random).ifPresent(standing::offer);
    }
    VolumeAscent ascent = Climber.climb(lane.relaxation, Branch.root(market), start, standing, run);
    standing.prove(ascent.bound());
    multipliers = ascent.multipliers();
    dive();
  }

  private void dive() {
    if (!isOver()) {
      Dive.run(lanes.get(0), Branch.root(market), multipliers, 0, standing);
    }
  }

  /** Gives each strand about this much work on better plans. */
  void improve(long work) {
    if (improvers == null) {
      while (lanes.size() < width) {
        addLane();
      }
      improvers = new Improvers(lanes, multipliers, standing);
    }
    improvers.advance(work, standing);
  }

  /** Gives each strand about this much work on better plans, and as much on the tree. */
  void advance(long work) {
    improve(work);
    if (tree == null) {
      long bytes = width > 1 ? TREE_BYTES : TREE_BYTES / 16;
      tree = new Tree(lanes, Branch.root(market), multipliers, standing, bytes);
    }
    tree.advance(work, standing);
    standing.prove(tree.bound());
  }

  boolean isOver() {
    return standing.isProved() || (tree != null && tree.isFinished()) || run.mustStop();
  }

  long work() {
    return Lane.work(lanes);
  }
}
