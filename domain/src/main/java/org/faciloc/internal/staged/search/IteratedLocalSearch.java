package org.faciloc.internal.staged.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.OpenFacilities;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * Iterated descent: force a facility or two open or closed, let the rest adapt, and go back unless
 * the result is about as good. A kick touches only its surroundings, so this suits large instances,
 * and it finds moves of many steps, such as trading an early opening for several late ones.
 */
public final class IteratedLocalSearch implements Metaheuristic {
  private static final int CANDIDATES = 4;
  private static final double HEAT = 0.2;
  private static final int MEMORY = 50;
  private static final int STEP_WORK = 50;

  private final Openings state;
  private final StagedInstance instance;
  private final Descent descent;
  private final Run run;
  private final SplittableRandom random;
  private double best = Double.POSITIVE_INFINITY;
  private double usualSetback;
  private double lastCosted;

  /** Creates a walk that owns the state, which is loaded. */
  public IteratedLocalSearch(Openings state, Run run, SplittableRandom random) {
    this.state = state;
    this.run = run;
    this.random = random;
    instance = state.instance;
    descent = new Descent(state, run);
  }

  @Override
  public Optional<Solution> advance(long work, Optional<Solution> incumbent) {
    long end = state.work + work;
    if (incumbent.isPresent() && incumbent.get().cost < best) {
      best = incumbent.get().cost;
      state.load(f -> incumbent.get().copies[f] > 0);
    }
    descent.descend();
    Optional<Solution> found = Optional.empty();
    while (true) {
      if (state.cost() < best * (1 - 1e-10)
          && Math.abs(state.cost() - lastCosted) > 1e-10 * lastCosted
          && state.recount() < best) {
        Optional<Solution> solution = state.solution();
        lastCosted = state.cost();
        // Under a risk, the cost that steers the walk is only a bound on a plan's own.
        double cost =
            instance.risk().isPresent() && solution.isPresent() ? solution.get().cost : lastCosted;
        found = solution.isPresent() && cost < best ? solution : found;
        best = Math.min(best, cost);
      }
      if (state.work >= end || run.mustStop()) {
        return found;
      }
      step();
    }
  }

  private void step() {
    double before = state.cost();
    descent.forget();
    kick();
    if (random.nextBoolean()) {
      kick();
    }
    descent.repair();
    // First around the kicked facilities, then with them free to move back.
    descent.improve();
    descent.improve();
    if (!accepts(state.cost() - before, before)) {
      descent.undoTo(0);
      state.unsettled.clear();
      state.unsettledLayers.clear();
    }
    state.work += STEP_WORK;
  }

  /** Annealing, at a temperature that follows the usual setback and ignores the huge ones. */
  private boolean accepts(double setback, double cost) {
    if (setback > 1e-10 * cost && setback < cost) {
      double counted = usualSetback > 0 ? Math.min(setback, 4 * usualSetback) : setback;
      usualSetback += (counted - usualSetback) / MEMORY;
    }
    return setback <= -HEAT * usualSetback * StrictMath.log(random.nextDouble());
  }

  private void kick() {
    boolean closes = state.openSet.size() > 1 && random.nextBoolean();
    int f = closes ? state.openSet.get(random.nextInt(state.openSet.size())) : promisingOutsider();
    if (f != OpenFacilities.NONE && descent.mayMove(f)) {
      descent.held.add(f);
      if (closes) {
        descent.toggle(f);
      } else {
        descent.force(f);
      }
    }
  }

  /** The best of a few closed facilities drawn at random, half of them up front. */
  private int promisingOutsider() {
    int range =
        random.nextBoolean() && instance.shape == StagedInstance.Shape.SCENARIOS
            ? instance.sites
            : instance.facilities;
    int chosen = OpenFacilities.NONE;
    for (int k = 0; k < CANDIDATES; k++) {
      int f = random.nextInt(range);
      if (!state.isOpen(f) && (chosen == OpenFacilities.NONE || promise(f) > promise(chosen))) {
        chosen = f;
      }
    }
    return chosen;
  }

  private double promise(int f) {
    return state.gain[f] - state.setUp[f];
  }
}
