package org.faciloc.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.search.KickWalk;
import org.faciloc.internal.search.Openings;
import org.faciloc.internal.search.TabuWalk;
import org.faciloc.internal.search.Walk;

/** The searches for better plans that suit a market, one to a lane. */
final class Improvers {
  /** With more clients than this, a step that reads them all is too slow. */
  private static final int MOST_FOR_TABU = 2000;

  /** One strand of the search for better plans. */
  @FunctionalInterface
  interface Improver {
    void advance(long work, Standing standing);
  }

  /** A search that keeps the main decisions of the best plan and perfects the rest. */
  interface Polish {
    /** Returns false, having done nothing, if the rest is known to be perfect. */
    boolean advance(long work, Solution best, Standing standing);
  }

  private final List<Lane> lanes;
  private final List<Improver> improvers = new ArrayList<>();

  Improvers(List<Lane> lanes, double[] multipliers, Standing standing) {
    this.lanes = lanes;
    for (Lane lane : lanes) {
      boolean last = improvers.size() == lanes.size() - 1;
      improvers.add(
          lane.market.capacitated()
              ? withCapacities(lane, multipliers, last)
              : withoutCapacities(lane, standing, last));
    }
  }

  void advance(long work, Standing standing) {
    List<Standing> forks =
        lanes.stream().map(lane -> standing.fork(Standing.SMALLEST_GAP)).toList();
    lanes
        .get(0)
        .run
        .workers()
        .forEach(lanes.size(), k -> improvers.get(k).advance(work, forks.get(k)));
    forks.forEach(fork -> fork.best().ifPresent(standing::offer));
  }

  private Improver withCapacities(Lane lane, double[] multipliers, boolean polishes) {
    RegionSearch regions = new RegionSearch(lane, multipliers);
    if (!polishes) {
      return regions;
    }
    Polish polish =
        lane.market.shape == Market.Shape.SCENARIOS
            ? new ScenarioPolish(lane, multipliers)
            : new AssignmentPolish(lane, multipliers);
    boolean alone = lanes.size() == 1;
    return (work, standing) -> {
      if (alone) {
        regions.advance(work, standing);
      }
      long share = alone ? work / 3 : work;
      if (!standing.best().map(best -> polish.advance(share, best, standing)).orElse(false)) {
        regions.advance(share, standing);
      }
    };
  }

  private static Improver withoutCapacities(Lane lane, Standing standing, boolean mayUseTabu) {
    Market market = lane.market;
    Openings state = new Openings(market, standing.ceiling());
    int[] copies = standing.best().map(best -> best.copies).orElse(market.least);
    state.load(f -> copies[f] > 0);
    boolean small = market.shape == Market.Shape.SINGLE && market.clients <= MOST_FOR_TABU;
    Walk walk =
        small && mayUseTabu
            ? new TabuWalk(state, lane.run, lane.random)
            : new KickWalk(state, lane.run, lane.random);
    return (work, own) -> {
      walk.advance(work, own.best()).ifPresent(own::offer);
      lane.borrowedWork += work;
    };
  }
}
