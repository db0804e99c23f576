package org.faciloc.internal.solver;

import java.util.Optional;
import org.faciloc.internal.lagrange.ServiceRelaxation;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.search.Descent;
import org.faciloc.internal.search.Openings;

/** Without capacities: open what the relaxation mostly opens, and descend. */
final class OpeningRounder implements Rounder {
  private final Market market;
  private final Openings state;
  private final Descent descent;

  OpeningRounder(Market market, double ceiling, Run run) {
    this.market = market;
    state = new Openings(market, ceiling);
    descent = new Descent(state, run);
  }

  @Override
  public void polish(Standing standing) {
    int[] copies = standing.best().map(best -> best.copies).orElse(market.least);
    state.load(f -> copies[f] > 0);
    descend(standing);
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Standing standing) {
    boolean[] picked = Picks.of(market, relaxation.averages());
    state.load(f -> picked[f]);
    descend(standing);
  }

  /** The exact cost with these facilities open; infinite if that is no plan. */
  double settle(int[] copies, Standing standing) {
    state.load(f -> copies[f] > 0);
    Optional<Solution> solution = state.solution();
    if (solution.isPresent() && solution.get().cost < standing.cost()) {
      descend(standing);
      standing.offer(solution.get());
    }
    return solution.map(found -> found.cost).orElse(Double.POSITIVE_INFINITY);
  }

  private void descend(Standing standing) {
    descent.descend();
    state.solution().ifPresent(standing::offer);
  }

  @Override
  public long work() {
    return state.work();
  }
}
