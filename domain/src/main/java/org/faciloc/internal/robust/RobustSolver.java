package org.faciloc.internal.robust;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.StoppedException;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.plan.Plan;

/**
 * The algorithms {@code auto} and {@code exact} for problems with failures. They take the same
 * steps, and differ only in when they stop. Neither needs an LP engine.
 */
public final class RobustSolver {
  private RobustSolver() {}

  /** Writes plans and bounds to the bounds until they are proved, stalled, or must stop. */
  public static void solve(Network network, Run run, Bounds bounds) {
    RobustInstance instance = RobustInstance.of(network, run);
    CoveringRows cover = new CoveringRows(instance);
    try {
      Optional<BitSet> open = InitialSites.feasible(instance, cover, run, bounds);
      Deadline deadline = new Deadline(run);
      boolean lacksTime = false;
      if (open.isPresent() && network.capacitated) {
        new CapacitatedSolver(instance, open.get(), run, bounds, deadline).solve(cover);
      } else if (open.isPresent()) {
        BitSet best = withoutCapacities(instance, cover, open.get(), run, bounds, deadline);
        if (run.persists() && !bounds.isProved() && !deadline.isExhausted()) {
          // Only choices that were too slow to cost are left, and they may have the time now.
          Deadline utmost = deadline.utmost();
          withoutCapacities(instance, cover, best, run, bounds, utmost);
          lacksTime = utmost.hasGivenUp();
        }
      }
      if (!bounds.isProved()
          && !bounds.areRankingsProved()
          && (lacksTime || deadline.isExhausted())) {
        run.expire();
      }
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the bounds already.
    }
  }

  /** Returns the best sites. */
  private static BitSet withoutCapacities(
      RobustInstance instance,
      CoveringRows cover,
      BitSet open,
      Run run,
      Bounds bounds,
      Deadline deadline) {
    SiteChoice start = new Rankings(instance).cost(open, deadline.lenient());
    if (!start.isFeasible()) {
      RankedPlan.easyToCost(instance.network, open).offerTo(bounds);
    }
    offer(instance, start, bounds);
    if (!UncapacitatedSolver.hasNoChoice(instance)) {
      start = InitialSites.widened(instance, start, run, deadline);
      offer(instance, start, bounds);
    }
    UncapacitatedSolver solver = new UncapacitatedSolver(instance, cover, start, run, deadline);
    while (true) {
      offer(instance, solver.best(), bounds);
      bounds.prove(solver.bound());
      boolean hasEnded = run.persists() ? solver.isFinished() : solver.hasStalled();
      if (hasEnded || bounds.isProved() || deadline.isExhausted()) {
        return solver.best().open();
      }
      solver.advance(bounds.cutoff());
    }
  }

  private static void offer(RobustInstance instance, SiteChoice choice, Bounds bounds) {
    bounds.offer(choice.cost(), () -> planOf(instance, choice.open()));
  }

  private static Plan planOf(RobustInstance instance, BitSet open) {
    Rankings rankings = new Rankings(instance);
    rankings.rank(open);
    int[] copies = new int[instance.sites];
    Arrays.setAll(copies, i -> open.get(i) ? instance.network.leastCopies(i) : 0);
    return Plan.ranked(instance.network.problem, copies, rankings.toArrays());
  }
}
