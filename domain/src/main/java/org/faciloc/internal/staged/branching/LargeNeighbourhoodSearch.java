package org.faciloc.internal.staged.branching;

import java.util.stream.IntStream;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.staged.instance.Holdings;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Branch;

/**
 * Large-neighbourhood search with capacities: hold the best plan's copies everywhere but around one
 * client, perhaps remove a copy there, and let a dive decide the rest of that region.
 */
final class LargeNeighbourhoodSearch implements Improvers.Improver {
  private static final int FEWEST_OPEN = 2;
  private static final int MOST_OPEN = 7;

  private static final double NOISE = 0.2;
  private static final double REMOVAL_CHANCE = 0.7;

  private final Worker worker;
  private final StagedInstance instance;
  private final double[] multipliers;

  LargeNeighbourhoodSearch(Worker worker, double[] multipliers) {
    this.worker = worker;
    this.multipliers = multipliers;
    instance = worker.instance;
  }

  @Override
  public void advance(long work, Incumbent incumbent) {
    for (long end = worker.work() + work; worker.work() < end && !worker.run.mustStop(); ) {
      Solution best = incumbent.best().orElse(null);
      Branch branch = best == null ? Branch.root(instance) : around(best);
      Dive.run(worker, branch, multipliers, NOISE, incumbent);
      worker.borrowedWork += instance.decisions();
    }
  }

  private Branch around(Solution best) {
    Branch branch = Branch.root(instance);
    boolean[] inRegion = region(best);
    for (int f = 0; f < instance.decisions(); f++) {
      if (!inRegion[f % instance.sites]) {
        branch.least[f] = best.copies[f];
        branch.most[f] = best.copies[f];
      }
    }
    int[] removable =
        IntStream.range(0, instance.decisions())
            .filter(f -> inRegion[f % instance.sites] && best.copies[f] > instance.least[f])
            .toArray();
    if (removable.length > 0 && worker.random.nextDouble() < REMOVAL_CHANCE) {
      int i = removable[worker.random.nextInt(removable.length)];
      branch.most[i] = best.copies[i] - 1;
    }
    return branch;
  }

  /** The sites nearest to a random client, as far as a few open ones. */
  private boolean[] region(Solution best) {
    boolean[] inRegion = new boolean[instance.sites];
    int j = worker.random.nextInt(instance.clients);
    Neighbours lists = instance.costs(0, 0).lists;
    Near near = lists.of(j);
    int wanted = worker.random.nextInt(FEWEST_OPEN, MOST_OPEN + 1);
    for (int e = 0; wanted > 0 && near.rate[e] < Double.POSITIVE_INFINITY; e++) {
      near = e == near.site.length ? lists.longer(j, near) : near;
      inRegion[near.site[e]] = true;
      boolean periods = instance.shape == StagedInstance.Shape.PERIODS;
      int i = near.site[e];
      wanted -=
          (periods ? Holdings.in(instance, best.copies, instance.stages - 1, i) : best.copies[i])
                  > 0
              ? 1
              : 0;
    }
    return inRegion;
  }
}
