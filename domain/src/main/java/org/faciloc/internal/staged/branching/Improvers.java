package org.faciloc.internal.staged.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.search.IteratedLocalSearch;
import org.faciloc.internal.staged.search.Metaheuristic;
import org.faciloc.internal.staged.search.Openings;
import org.faciloc.internal.staged.search.TabuSearch;

/** The searches for better plans that suit an instance, one to a worker. */
final class Improvers {
  /** With more clients than this, a step that reads them all is too slow. */
  private static final int MOST_FOR_TABU = 2000;

  /** One strand of the search for better plans. */
  @FunctionalInterface
  interface Improver {
    void advance(long work, Incumbent incumbent);
  }

  /** A search that keeps the main decisions of the best plan and perfects the rest. */
  interface Polish {
    /** Returns false, having done nothing, if the rest is known to be perfect. */
    boolean advance(long work, Solution best, Incumbent incumbent);
  }

  private final List<Worker> workers;
  private final List<Improver> improvers = new ArrayList<>();

  Improvers(List<Worker> workers, double[] multipliers, Incumbent incumbent) {
    this.workers = workers;
    for (Worker worker : workers) {
      boolean last = improvers.size() == workers.size() - 1;
      improvers.add(
          !worker.instance.searchesByMoves()
              ? withCapacities(worker, multipliers, last)
              : withoutCapacities(worker, incumbent, last));
    }
  }

  void advance(long work, Incumbent incumbent) {
    List<Incumbent> forks =
        workers.stream().map(worker -> incumbent.fork(Incumbent.SMALLEST_GAP)).toList();
    workers
        .get(0)
        .run
        .workers()
        .forEach(workers.size(), k -> improvers.get(k).advance(work, forks.get(k)));
    Solution base = incumbent.best().orElse(null);
    List<Solution> found =
        forks.stream()
            .flatMap(fork -> fork.best().stream())
            .filter(plan -> !plan.equals(base))
            .sorted(Comparator.comparingDouble(plan -> plan.cost))
            .toList();
    StagedInstance instance = workers.get(0).instance;
    for (int k = 0; k < found.size(); k++) {
      if (k == 0) {
        incumbent.offer(found.get(k));
      } else if (base != null && instance.searchesByMoves()) {
        incumbent.offer(incumbent.best().orElseThrow().withChanges(instance, base, found.get(k)));
      }
    }
  }

  private Improver withCapacities(Worker worker, double[] multipliers, boolean polishes) {
    LargeNeighbourhoodSearch regions = new LargeNeighbourhoodSearch(worker, multipliers);
    boolean single = worker.instance.shape == StagedInstance.Shape.SINGLE;
    if (!polishes || (single && worker.instance.network.split)) {
      return regions;
    }
    Polish polish =
        !single
            ? new ScenarioPolish(worker, multipliers)
            : new AssignmentPolish(worker, multipliers);
    boolean alone = workers.size() == 1;
    return (work, incumbent) -> {
      if (alone) {
        regions.advance(work, incumbent);
      }
      long share = alone ? work / 3 : work;
      if (!incumbent.best().map(best -> polish.advance(share, best, incumbent)).orElse(false)) {
        regions.advance(share, incumbent);
      }
    };
  }

  private static Improver withoutCapacities(
      Worker worker, Incumbent incumbent, boolean mayUseTabu) {
    StagedInstance instance = worker.instance;
    Openings state = new Openings(instance, incumbent.ceiling());
    int[] copies = incumbent.best().map(best -> best.copies).orElse(instance.least);
    state.load(f -> copies[f] > 0);
    boolean small =
        instance.shape == StagedInstance.Shape.SINGLE && instance.clients <= MOST_FOR_TABU;
    Metaheuristic walk =
        small && mayUseTabu
            ? new TabuSearch(state, worker.run, worker.random)
            : new IteratedLocalSearch(state, worker.run, worker.random);
    return (work, own) -> {
      walk.advance(work, own.best()).ifPresent(own::offer);
      worker.borrowedWork += work;
    };
  }
}
