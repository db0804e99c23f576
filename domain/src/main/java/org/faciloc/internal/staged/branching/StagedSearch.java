package org.faciloc.internal.staged.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.assignment.LinearStart;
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

  private static final long TREE_BYTES = 300_000_000;

  private final StagedInstance instance;
  private final Incumbent incumbent;
  private final int width;
  private final Run run;
  private final SplittableRandom random;
  private final List<Worker> workers = new ArrayList<>();
  private double[] multipliers = {};
  private @Nullable Improvers improvers;
  private @Nullable BranchAndBound tree;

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
    if (!instance.searchesByMoves() || instance.demands() < LARGE || incumbent.best().isEmpty()) {
      polish();
    }
    run.checkpoint();
    multipliers = new RootAscent(worker, incumbent, enough).climb();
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
    VolumeAscent ascent =
        WarmAscent.climb(worker.relaxation, Branch.root(instance), start, incumbent, run);
    incumbent.prove(ascent.bound());
    multipliers = ascent.multipliers();
    dive();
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
    if (!isOver()) {
      Dive.run(workers.get(0), Branch.root(instance), multipliers, 0, incumbent);
    }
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
