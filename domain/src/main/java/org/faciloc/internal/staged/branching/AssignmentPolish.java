package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Branch;
import org.faciloc.plan.Plan;

/**
 * Holds the best plan's copies and looks for a better packing. Most clients have one clear choice
 * once room has a price, so they are tied to it, and a small tree is searched over the rest.
 */
final class AssignmentPolish implements Improvers.Polish {
  private static final long TREE_BYTES = 20_000_000;
  private static final long TREE_WORK = 4_000_000;
  private static final int FEWEST_PER_SITE = 2;
  private static final int MOST_PER_SITE = 7;

  /** After this many trees in a row without a gain, the packing is taken to be perfect. */
  private static final int PATIENCE = 40;

  private final Worker worker;
  private final StagedInstance instance;
  private final double[] rent;
  private double[] multipliers;
  private int[] copies = {};
  private double bound;
  private int failures;

  AssignmentPolish(Worker worker, double[] multipliers) {
    this.worker = worker;
    this.multipliers = multipliers;
    instance = worker.instance;
    rent = new double[instance.sites];
  }

  @Override
  public boolean advance(long work, Solution start, Incumbent incumbent) {
    long end = worker.work() + work;
    if (!Arrays.equals(copies, start.copies)) {
      price(start.copies, incumbent);
    }
    if (bound >= incumbent.cutoff() || failures >= PATIENCE) {
      return false;
    }
    for (Solution best = start;
        worker.work() < end && Arrays.equals(copies, best.copies) && !worker.run.mustStop(); ) {
      new BranchAndBound(List.of(worker), core(best), multipliers, incumbent, TREE_BYTES)
          .advance(Math.min(work, TREE_WORK), incumbent);
      failures = incumbent.cost() < best.cost ? 0 : failures + 1;
      best = incumbent.best().orElse(best);
    }
    return true;
  }

  private void price(int[] held, Incumbent incumbent) {
    copies = held;
    failures = 0;
    for (int climbs = 0; climbs < 3; climbs++) {
      VolumeAscent ascent =
          WarmAscent.climb(worker.relaxation, heldBranch(), multipliers, incumbent, worker.run);
      multipliers = ascent.multipliers();
      bound = ascent.bound();
    }
    Arrays.setAll(rent, worker.relaxation::rent);
  }

  private Branch heldBranch() {
    Branch branch = Branch.root(instance);
    System.arraycopy(copies, 0, branch.least, 0, copies.length);
    System.arraycopy(copies, 0, branch.most, 0, copies.length);
    return branch;
  }

  /** Ties all clients to their sites but those that would lose least by moving. */
  private Branch core(Solution best) {
    int[] open = IntStream.range(0, instance.sites).filter(i -> copies[i] > 0).toArray();
    int[] clients =
        IntStream.range(0, instance.clients).filter(j -> instance.amount[0][j] > 0).toArray();
    double[] regrets = new double[clients.length];
    Arrays.setAll(
        regrets,
        k -> regret(clients[k], best.site[clients[k]], open) * worker.random.nextDouble(0.3, 1));
    KeySort.sort(regrets, clients, clients.length);
    worker.borrowedWork += (long) clients.length * (open.length + 10);
    Branch branch = heldBranch();
    int free = (int) (open.length * worker.random.nextDouble(FEWEST_PER_SITE, MOST_PER_SITE));
    for (int k = free; k < clients.length; k++) {
      branch.fix(clients[k], best.site[clients[k]], true);
    }
    return branch;
  }

  private double regret(int j, int site, int[] open) {
    double penalty = instance.network.penalty[j];
    double other = site == Plan.UNSERVED ? Double.POSITIVE_INFINITY : penalty;
    for (int i : open) {
      other = i == site ? other : Math.min(other, instance.rate(i, 0, j) + rent[i]);
    }
    double own = site == Plan.UNSERVED ? penalty : instance.rate(site, 0, j) + rent[site];
    return instance.amount[0][j] * (other - own);
  }
}
