package org.faciloc.internal.robust;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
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
import org.faciloc.internal.run.StoppedException;
import org.faciloc.plan.Plan;
import org.faciloc.solve.Algorithm;

/**
 * The algorithms {@code auto} and {@code exact} for problems with failures. They take the same
 * steps, and differ only in when they stop.
 */
public final class RobustSolver {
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
    try {
      new RobustSolver(network, run, score).solve();
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the score already.
    }
  }

  private void solve() {
    Siting plain = Siting.of(network, run);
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
    Choice start =
        SitingSolver.hasNoChoice(siting)
            ? first
            : FirstChoice.widened(siting, first, run, deadline);
    offer(siting, start);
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
    RankedPlan[] best = {first.isCosted() ? first : RankedPlan.easyToCost(network, open)};
    Consumer<RankedPlan> keep =
        plan -> {
          best[0] = best[0].or(plan);
          best[0].offerTo(score);
        };
    keep.accept(first);
    BitSet wider = FirstChoice.widened(plain, new Choice(open, first.cost()), run, deadline).open();
    keep.accept(RankedPlan.nearestFirst(plain, wider, deadline));
    score.prove(plain.floor());
    if (!isOver()) {
      StandIn standIn = StandIn.strongest(plain, wider, deadline, keep);
      alternate(
          new SitingSolver(standIn.siting(), cover, standIn.start(), run, deadline),
          new CopySearch(standIn.siting(), best[0], run, deadline));
    }
  }

  /** Shares the work equally between the stand-in's bound and the true plans, until one stalls. */
  private void alternate(SitingSolver bounds, CopySearch plans) {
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
        lead +=
            bounds.advance(
                Math.min(score.cutoff(), bounds.best().cost() * (1 - Score.OPTIMAL_GAP)));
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
