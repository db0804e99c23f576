package org.faciloc.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.lagrange.Branch;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.network.KeySort;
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

  private final Lane lane;
  private final Market market;
  private final double[] rent;
  private double[] multipliers;
  private int[] copies = {};
  private double bound;
  private int failures;

  AssignmentPolish(Lane lane, double[] multipliers) {
    this.lane = lane;
    this.multipliers = multipliers;
    market = lane.market;
    rent = new double[market.sites];
  }

  @Override
  public boolean advance(long work, Solution start, Standing standing) {
    long end = lane.work() + work;
    if (!Arrays.equals(copies, start.copies)) {
      price(start.copies, standing);
    }
    if (bound >= standing.cutoff() || failures >= PATIENCE) {
      return false;
    }
    for (Solution best = start;
        lane.work() < end && Arrays.equals(copies, best.copies) && !lane.run.mustStop(); ) {
      new Tree(List.of(lane), core(best), multipliers, standing, TREE_BYTES)
          .advance(Math.min(work, TREE_WORK), standing);
      failures = standing.cost() < best.cost ? 0 : failures + 1;
      best = standing.best().orElse(best);
    }
    return true;
  }

  private void price(int[] held, Standing standing) {
    copies = held;
    failures = 0;
    for (int climbs = 0; climbs < 3; climbs++) {
      VolumeAscent ascent =
          Climber.climb(lane.relaxation, heldBranch(), multipliers, standing, lane.run);
      multipliers = ascent.multipliers();
      bound = ascent.bound();
    }
    Arrays.setAll(rent, lane.relaxation::rent);
  }

  private Branch heldBranch() {
    Branch branch = Branch.root(market);
    System.arraycopy(copies, 0, branch.least, 0, copies.length);
    System.arraycopy(copies, 0, branch.most, 0, copies.length);
    return branch;
  }

  /** Ties all clients to their sites but those that would lose least by moving. */
  private Branch core(Solution best) {
    int[] open = IntStream.range(0, market.sites).filter(i -> copies[i] > 0).toArray();
    int[] clients =
        IntStream.range(0, market.clients).filter(j -> market.amount[0][j] > 0).toArray();
    double[] regrets = new double[clients.length];
    Arrays.setAll(
        regrets,
        k -> regret(clients[k], best.site[clients[k]], open) * lane.random.nextDouble(0.3, 1));
    KeySort.sort(regrets, clients, clients.length);
    lane.borrowedWork += (long) clients.length * (open.length + 10);
    Branch branch = heldBranch();
    int free = (int) (open.length * lane.random.nextDouble(FEWEST_PER_SITE, MOST_PER_SITE));
    for (int k = free; k < clients.length; k++) {
      branch.rule(clients[k], best.site[clients[k]], true);
    }
    return branch;
  }

  private double regret(int j, int site, int[] open) {
    double penalty = market.network.penalty[j];
    double other = site == Plan.UNSERVED ? Double.POSITIVE_INFINITY : penalty;
    for (int i : open) {
      other = i == site ? other : Math.min(other, market.rate(i, 0, j) + rent[i]);
    }
    double own = site == Plan.UNSERVED ? penalty : market.rate(site, 0, j) + rent[site];
    return market.amount[0][j] * (other - own);
  }
}
