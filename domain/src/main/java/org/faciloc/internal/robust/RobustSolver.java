package org.faciloc.internal.robust;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.robust.copies.RankedPlan;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Cover;
import org.faciloc.internal.robust.siting.Rankings;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.internal.run.StoppedException;
import org.faciloc.plan.Plan;

/**
 * The algorithms {@code auto} and {@code exact} for problems with failures. They take the same
 * steps, and differ only in when they stop. Neither needs an LP engine.
 */
public final class RobustSolver {
  private RobustSolver() {}

  /** Writes plans and bounds to the score until it is proved, stalled, or must stop. */
  public static void solve(Network network, Run run, Score score) {
    Siting siting = Siting.of(network, run);
    Cover cover = new Cover(siting);
    try {
      Optional<BitSet> open = FirstChoice.feasible(siting, cover, run, score);
      if (open.isPresent() && network.capacitated) {
        new CapacitySolver(siting, open.get(), run, score, new Deadline(run)).solve(cover);
      } else if (open.isPresent()) {
        withoutCapacities(siting, cover, open.get(), run, score);
      }
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the score already.
    }
  }

  private static void withoutCapacities(
      Siting siting, Cover cover, BitSet open, Run run, Score score) {
    Deadline deadline = new Deadline(run);
    Choice start = new Rankings(siting).cost(open, deadline.lenient());
    if (!start.isFeasible()) {
      RankedPlan.easyToCost(siting.network, open).offerTo(score);
    }
    offer(siting, start, score);
    if (!SitingSolver.hasNoChoice(siting)) {
      start = FirstChoice.widened(siting, start, run, deadline);
      offer(siting, start, score);
    }
    SitingSolver solver = new SitingSolver(siting, cover, start, run, deadline);
    while (true) {
      offer(siting, solver.best(), score);
      score.prove(solver.bound());
      boolean hasEnded = run.persists() ? solver.isFinished() : solver.hasStalled();
      if (hasEnded || score.isProved() || deadline.isExhausted()) {
        return;
      }
      solver.advance(score.cutoff());
    }
  }

  private static void offer(Siting siting, Choice choice, Score score) {
    score.offer(choice.cost(), () -> planOf(siting, choice.open()));
  }

  private static Plan planOf(Siting siting, BitSet open) {
    Rankings rankings = new Rankings(siting);
    rankings.rank(open);
    int[] copies = new int[siting.sites];
    Arrays.setAll(copies, i -> open.get(i) ? Math.max(1, siting.network.givenCopies[i]) : 0);
    return Plan.ranked(siting.network.problem, copies, rankings.toArrays());
  }
}
