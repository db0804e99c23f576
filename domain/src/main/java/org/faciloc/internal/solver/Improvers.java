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
  /** With more demands than this, a step that reads them all is too slow. */
  private static final int MOST_FOR_TABU = 2000;

  /** One strand of the search for better plans. */
  @FunctionalInterface
  interface Improver {
    void advance(long work, Standing standing);
  }

  private final List<Lane> lanes;
  private final double[] multipliers;
  private final List<Improver> improvers = new ArrayList<>();

  Improvers(List<Lane> lanes, double[] multipliers) {
    this.lanes = lanes;
    this.multipliers = multipliers;
  }

  void advance(long work, Standing standing) {
    List<Standing> forks = new ArrayList<>();
    for (int k = 0; k < lanes.size(); k++) {
      if (improvers.size() == k) {
        improvers.add(improver(lanes.get(k), k, standing));
      }
      forks.add(standing.fork(MarketSolver.SMALLEST_GAP));
    }
    lanes
        .get(0)
        .run
        .workers()
        .forEach(lanes.size(), k -> improvers.get(k).advance(work, forks.get(k)));
    forks.forEach(fork -> fork.best().ifPresent(standing::offer));
  }

  private Improver improver(Lane lane, int position, Standing standing) {
    Market market = lane.market;
    if (market.capacitated()) {
      return new RegionSearch(lane, multipliers);
    }
    Openings state = new Openings(market, standing.ceiling());
    int[] copies = standing.best().map((Solution best) -> best.copies).orElse(market.least);
    state.load(f -> copies[f] > 0);
    boolean small = market.shape == Market.Shape.SINGLE && market.clients <= MOST_FOR_TABU;
    Walk walk =
        small && (position % 2 == 1 || 0 == 1) && 0 != 2
            ? new TabuWalk(state, lane.run, lane.random)
            : new KickWalk(state, lane.run, lane.random);
    return (work, own) -> {
      walk.advance(work, own.best()).ifPresent(own::offer);
      lane.borrowedWork += work;
    };
  }
}
