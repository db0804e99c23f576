package org.faciloc.internal.robust;

import java.util.Arrays;
import java.util.BitSet;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.robust.copies.CopySearch;
import org.faciloc.internal.robust.copies.RankedPlan;
import org.faciloc.internal.robust.copies.StandIn;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Cover;
import org.faciloc.internal.robust.siting.Rankings;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.plan.Plan;
import org.faciloc.solve.Algorithm;

/**
 * The algorithms {@code auto} and {@code exact} for problems with failures. They take the same
 * steps, and differ only in when they stop.
 */
public final class RobustSolver {
  /** With capacities the stand-in is only a bound, so its last digits are not worth proving. */
  private static final double STAND_IN_GAP = 1e-7;

  private final Network network;
  private final Run run;
  private final Score score;
  private final Deadline deadline;

  private RobustSolver(Network network, Run run, Score score) {
    this.network = network;
    this.run = run;
    this.score = score;
    deadline = new Deadline(run);
  }

  /** Writes plans and bounds to the score until the run's settings say stop. */
  public static void solve(Network network, Run run, Score score) {
    new RobustSolver(network, run, score).solve();
  }

  private void solve() {
    Siting plain = Siting.of(network);
    Cover cover = new Cover(plain);
    FirstChoice.feasible(plain, cover, run, score)
        .ifPresent(
            open -> {
              if (network.capacitated) {
                withCapacities(plain, cover, open);
              } else {
                withoutCapacities(plain, cover, open);
              }
            });
  }

  private void withoutCapacities(Siting siting, Cover cover, BitSet open) {
    Choice first = new Rankings(siting).cost(open, deadline.lenient());
    if (!first.isFeasible()) {
      RankedPlan.easyToCost(network, open).offerTo(score);
    }
    offer(siting, first);
    Choice start = FirstChoice.widened(siting, first, run, deadline);
    SitingSolver solver = new SitingSolver(siting, cover, start, run, deadline);
    while (true) {
      offer(siting, solver.best());
      score.prove(solver.bound());
      if (isOver() || solver.isFinished() || (solver.hasStalled() && !run.persists())) {
        return;
      }
      solver.advance(score.cutoff());
    }
  }

  private void withCapacities(Siting plain, Cover cover, BitSet open) {
    RankedPlan first = RankedPlan.nearestFirst(plain, open, deadline.lenient());
    if (!first.isCosted()) {
      first = RankedPlan.easyToCost(network, open);
    }
    first.offerTo(score);
    Choice widened = FirstChoice.widened(plain, new Choice(open, first.cost()), run, deadline);
    StandIn standIn = StandIn.strongest(plain, widened.open(), deadline);
    SitingSolver bounds = new SitingSolver(standIn.siting(), cover, standIn.start(), run, deadline);
    CopySearch plans = new CopySearch(standIn.siting(), first, run, deadline);
    long lead = 0;
    while (true) {
      plans.best().offerTo(score);
      score.prove(bounds.bound());
      if (isOver() || hasEnded(bounds, plans)) {
        return;
      }
      boolean boundsRest = bounds.isFinished() || (bounds.hasStalled() && !plans.hasStalled());
      if (lead >= 0 || boundsRest) {
        lead = Math.min(0, lead) - plans.advance(bounds.best()) * (plans.hasStalled() ? 4 : 1);
      } else {
        lead += bounds.advance(Math.min(score.cutoff(), bounds.best().cost() * (1 - STAND_IN_GAP)));
      }
    }
  }

  private boolean hasEnded(SitingSolver bounds, CopySearch plans) {
    if (run.options().algorithm() == Algorithm.EXACT) {
      return bounds.isFinished() && plans.isSpent();
    }
    return !run.persists() && bounds.hasStalled() && plans.hasStalled();
  }

  private boolean isOver() {
    return score.isProved() || deadline.isExhausted();
  }

  private void offer(Siting siting, Choice choice) {
    score.offer(choice.cost(), () -> planOf(siting, choice.open()));
  }

  private Plan planOf(Siting siting, BitSet open) {
    Rankings rankings = new Rankings(siting);
    rankings.rank(open);
    int[] copies = new int[network.sites];
    Arrays.setAll(copies, i -> open.get(i) ? Math.max(1, network.givenCopies[i]) : 0);
    return Plan.ranked(network.problem, copies, rankings.toArrays());
  }
}
