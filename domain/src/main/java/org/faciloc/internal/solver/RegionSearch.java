package org.faciloc.internal.solver;

import java.util.stream.IntStream;
import org.faciloc.internal.lagrange.Branch;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.network.Near;
import org.faciloc.internal.network.Neighbours;

/**
 * Large-neighbourhood search with capacities: hold the best plan's copies everywhere but around one
 * client, perhaps remove a copy there, and let a dive decide the rest of that region.
 */
final class RegionSearch implements Improvers.Improver {
  private static final int FEWEST_OPEN = 2;
  private static final int MOST_OPEN = 7;

  private static final double NOISE = 0.2;
  private static final double REMOVAL_CHANCE = 0.7;

  private final Lane lane;
  private final Market market;
  private final double[] multipliers;

  RegionSearch(Lane lane, double[] multipliers) {
    this.lane = lane;
    this.multipliers = multipliers;
    market = lane.market;
  }

  @Override
  public void advance(long work, Standing standing) {
    for (long end = lane.work() + work; lane.work() < end && !lane.run.mustStop(); ) {
      Solution best = standing.best().orElse(null);
      Branch branch = best == null ? Branch.root(market) : around(best);
      Dive.run(lane, branch, multipliers, NOISE, standing);
    }
  }

  private Branch around(Solution best) {
    Branch branch = Branch.root(market);
    boolean[] inRegion = region(best);
    for (int i = 0; i < market.sites; i++) {
      if (!inRegion[i]) {
        branch.least[i] = best.copies[i];
        branch.most[i] = best.copies[i];
      }
    }
    int[] removable =
        IntStream.range(0, market.sites)
            .filter(i -> inRegion[i] && best.copies[i] > market.least[i])
            .toArray();
    if (removable.length > 0 && lane.random.nextDouble() < REMOVAL_CHANCE) {
      int i = removable[lane.random.nextInt(removable.length)];
      branch.most[i] = best.copies[i] - 1;
    }
    return branch;
  }

  /** The sites nearest to a random client, as far as a few open ones. */
  private boolean[] region(Solution best) {
    boolean[] inRegion = new boolean[market.sites];
    int j = lane.random.nextInt(market.clients);
    Neighbours lists = market.tariff(0, 0).lists;
    Near near = lists.of(j);
    int wanted = lane.random.nextInt(FEWEST_OPEN, MOST_OPEN + 1);
    for (int e = 0; wanted > 0 && near.rate[e] < Double.POSITIVE_INFINITY; e++) {
      near = e == near.site.length ? lists.longer(j, near) : near;
      inRegion[near.site[e]] = true;
      wanted -= best.copies[near.site[e]] > 0 ? 1 : 0;
    }
    return inRegion;
  }
}
