package org.faciloc.internal.staged.branching;

import java.util.Optional;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
import org.faciloc.internal.staged.search.Descent;
import org.faciloc.internal.staged.search.Openings;

/** Without capacities: open what the relaxation mostly opens, and descend. */
final class OpeningRounder implements Rounder.Exact {
  private final StagedInstance instance;
  private final Openings state;
  private final Descent descent;

  OpeningRounder(StagedInstance instance, double ceiling, Run run) {
    this.instance = instance;
    state = new Openings(instance, ceiling, run.workers());
    descent = new Descent(state, run);
  }

  @Override
  public void polish(Incumbent incumbent) {
    int[] copies = incumbent.best().map(best -> best.copies).orElse(instance.least);
    state.load(f -> copies[f] > 0);
    descend(incumbent);
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Incumbent incumbent) {
    boolean[] picked = FacilityRounding.opened(instance, relaxation.averages().open).open();
    state.load(f -> picked[f]);
    descend(incumbent);
  }

  @Override
  public double settle(int[] copies, Incumbent incumbent) {
    state.load(f -> copies[f] > 0);
    Optional<Solution> solution = state.solution();
    if (solution.isPresent() && solution.get().cost < incumbent.cost()) {
      descend(incumbent);
      incumbent.offer(solution.get());
    }
    return solution.map(found -> found.cost).orElse(Double.POSITIVE_INFINITY);
  }

  /** Descends from the open sites of a single stage, which may be more than the limit. */
  void mend(boolean[] open, Incumbent incumbent) {
    state.load(f -> open[f]);
    descent.shed();
    descend(incumbent);
  }

  private void descend(Incumbent incumbent) {
    descent.descend();
    state.solution().ifPresent(incumbent::offer);
  }

  @Override
  public long work() {
    return state.work();
  }
}
