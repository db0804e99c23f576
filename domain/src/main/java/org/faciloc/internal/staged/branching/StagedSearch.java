package org.faciloc.internal.staged.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.assignment.LinearStart;
import org.faciloc.internal.staged.instance.Narrowing;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Branch;
import org.faciloc.internal.staged.search.FirstPlan;
import org.jspecify.annotations.Nullable;

/**
 * The search of one instance: an ascent at the root, rounded as it goes, and then stints of local
 * search and of tree search in turn, for as long as the caller likes.
 */
final class StagedSearch {
  /** The work of an ordinary stint: some hundredths of a second. */
  static final long STINT = 8_000_000;

  /** From this many demands on, a descent from a rough plan takes longer than a whole ascent. */
  private static final int LARGE = 40_000;

  /** From this many clients on, a dive leaves out the sites that this discount would not open. */
  private static final int MANY_CLIENTS = 1500;

  private static final double DISCOUNT = 0.05;

  /** In a single stage such a dive buys its likeliest copies: closing them leaves areas short. */
  private static final double LEANS_UP = Branching.NEARLY_WHOLE;

  /** Warm multipliers are this near the best; steps towards a poor plan's cost would all miss. */
  private static final double AIM = 0.01;

  /** Fixing a site up front moves the bound far less, as the scenarios make up for it. */
  private static final double FIRST_STAGE_AIM = 0.005;

  // A single stage is dived again, with noise, while its gap is above this and the one asked for.
  private static final double GOOD_DIVE = 0.005;
  private static final int MOST_DIVES = 2;
  private static final double NOISE = 0.2;

  /**
   * Where regions are searched they get this many times the usual work, and the tree as many times
   * less.
   */
  private static final int REGIONAL_SHARE = 3;

  private static final long TREE_BYTES = 300_000_000;

  private final StagedInstance instance;
  private final Incumbent incumbent;
  private final int width;
  private final Run run;
  private final SplittableRandom random;
  private final List<Worker> workers = new ArrayList<>();
  private double[] multipliers = {};
  private double[] rootOpenings = {};
  private @Nullable Improvers improvers;
  private Beams beams;
  private @Nullable BranchAndBound tree;
  private @Nullable RegionalSearch regions;

  /** {@code width} is the number of strands of work, whatever the number of threads. */
  StagedSearch(
      StagedInstance instance, Incumbent incumbent, int width, Run run, SplittableRandom random) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.width = width;
    this.run = run;
    this.random = random;
    incumbent.setCeiling(instance.ceiling());
    incumbent.prove(instance.floor());
    addWorker();
    beams = new Beams(workers.get(0), false);
  }

  private void addWorker() {
    workers.add(new Worker(instance, incumbent.ceiling(), run, random.split()));
  }

  StagedInstance instance() {
    return instance;
  }

  /** Improves the best plan by local search alone. */
  void polish() {
    workers.get(0).rounder.polish(incumbent);
  }

  /** Begins with no multipliers to go by, and climbs no further than is enough. */
  void startCold(BooleanSupplier enough) {
    Worker worker = workers.get(0);
    if (instance.couplesClients()
        && instance.shape != StagedInstance.Shape.PERIODS
        && !run.mustStop()) {
      int[] copies = incumbent.best().map(best -> best.copies).orElse(instance.least);
      LinearStart.from(copies, instance, run).ifPresent(incumbent::offer);
    }
    // On a large instance each of these steps takes a good part of a second.
    run.checkpoint();
    if (!instance.searchesByMoves()
        || instance.demands() < LARGE
        || (instance.limited() && instance.stages == 1)
        || incumbent.best().isEmpty()) {
      polish();
    }
    run.checkpoint();
    multipliers = new RootAscent(worker, incumbent, enough).climb();
    rootOpenings = worker.relaxation.averages().open.clone();
    if (!enough.getAsBoolean()) {
      dive();
    }
  }

  /** Begins from the multipliers of an instance much like this one. */
  void startWarm(double[] start) {
    if (instance.isConstrained()) {
      incumbent.aimNear();
    }
    Worker worker = workers.get(0);
    if (worker.rounder instanceof Rounder.Exact exact
        && Arrays.equals(instance.least, instance.most)) {
      incumbent.prove(exact.settle(instance.least, incumbent));
    }
    if (isOver()) {
      return;
    }
    if (incumbent.best().isEmpty()) {
      FirstPlan.of(instance, run, random).ifPresent(incumbent::offer);
    }
    if (divesNarrowly()) {
      incumbent.aimWithin(AIM);
    }
    VolumeAscent ascent =
        WarmAscent.climb(worker.relaxation, Branch.root(instance), start, incumbent, run);
    incumbent.prove(ascent.bound());
    multipliers = ascent.multipliers();
    dive();
  }

  /** Begins on one of the {@link RegionalSearch}'s regions, which are often narrow. */
  void startRegion(double[] offers) {
    beams = new Beams(workers.get(0), true);
    startWarm(offers);
  }

  /** Begins where other searches of the root have ended, after this much work. */
  void resume(double[] reached, long spent) {
    multipliers = reached;
    workers.get(0).borrowedWork += spent;
  }

  double[] multipliers() {
    return multipliers;
  }

  private void dive() {
    if (isOver()) {
      return;
    }
    Worker worker = workers.get(0);
    if (!divesNarrowly()) {
      Dive.run(worker, Branch.root(instance), multipliers, 0, incumbent);
      return;
    }
    incumbent.aimWithin(instance.stages == 1 ? AIM : FIRST_STAGE_AIM);
    // Offers include the rent of capacity, so a pass reads many sites that will never open.
    StagedInstance narrow =
        Narrowing.of(instance, worker.relaxation.promisingSites(multipliers, DISCOUNT), run);
    Worker diver = new Worker(narrow, incumbent.ceiling(), run, worker.random);
    // A site that is missing up front can still be opened later.
    double leansUp = instance.stages == 1 ? LEANS_UP : Branching.LEANS_UP;
    Dive.run(diver, Branch.root(narrow), multipliers, 0, leansUp, incumbent);
    double enough = 1 + Math.max(run.options().gap(), GOOD_DIVE);
    for (int dives = 1;
        dives < MOST_DIVES
            && instance.stages == 1
            && incumbent.cost() > enough * incumbent.bound()
            && !isOver();
        dives++) {
      Dive.run(diver, Branch.root(narrow), multipliers, NOISE, LEANS_UP, incumbent);
    }
    worker.borrowedWork += diver.work();
  }

  private boolean divesNarrowly() {
    return instance.clients >= MANY_CLIENTS
        && !instance.searchesByMoves()
        && !instance.isConstrained();
  }

  /** Gives each strand about this much work on better plans. */
  void improve(long work) {
    if (improvers == null) {
      while (workers.size() < width) {
        addWorker();
      }
      improvers = new Improvers(workers, multipliers, incumbent);
    }
    improvers.advance(work, incumbent);
  }

  /** Gives each strand about this much work on better plans, and as much on the tree. */
  void advance(long work) {
    improve(work);
    if (regions == null && width > 1 && RegionalSearch.suits(instance, incumbent)) {
      regions = new RegionalSearch(workers.get(0), multipliers, rootOpenings);
    }
    boolean regional = regions != null && regions.advance(work * width * REGIONAL_SHARE, incumbent);
    branch(regional ? work / REGIONAL_SHARE : work);
  }

  /** Gives each strand about this much work on the bound, by beam searches or the tree. */
  void branch(long work) {
    if (beams.advance(work * width, multipliers, incumbent) || incumbent.isProved()) {
      return;
    }
    if (tree == null) {
      long bytes = width > 1 ? TREE_BYTES : TREE_BYTES / 16;
      tree = new BranchAndBound(workers, Branch.root(instance), multipliers, incumbent, bytes);
    }
    tree.advance(work, incumbent);
    incumbent.prove(tree.bound());
  }

  boolean isOver() {
    return incumbent.isProved() || (tree != null && tree.isFinished()) || run.mustStop();
  }

  long work() {
    return Worker.work(workers);
  }
}
