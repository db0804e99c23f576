package org.faciloc.internal.robust;

import java.util.BitSet;
import org.faciloc.internal.robust.copies.CopySearch;
import org.faciloc.internal.robust.copies.RankedPlan;
import org.faciloc.internal.robust.copies.StandIn;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Cover;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.problem.CopyMode;
import org.faciloc.solve.Algorithm;

/**
 * Failures with capacities: plans from a {@link CopySearch}, and bounds from solving a {@link
 * StandIn}.
 *
 * <p>The worst case of elastic copies is by far the hardest to find. If that cannot be done in
 * time, the search goes on among plans that buy all their copies up front.
 */
final class CapacitySolver {
  private final Siting plain;
  private final Run run;
  private final Score score;
  private final Deadline deadline;
  private CopyMode buying;
  private RankedPlan best;

  /** Offers a first plan for some feasible sites. */
  CapacitySolver(Siting plain, BitSet open, Run run, Score score, Deadline deadline) {
    this.plain = plain;
    this.run = run;
    this.score = score;
    this.deadline = deadline;
    buying = plain.network.problem.copies();
    best = RankedPlan.nearestFirst(plain, open, buying, deadline.lenient());
    if (!best.isCosted()) {
      buying = CopyMode.COMMITTED;
      best = RankedPlan.easyToCost(plain.network, open);
    }
    best.offerTo(score);
  }

  void solve(Cover cover) {
    Choice first = new Choice(best.open(), best.cost());
    BitSet wider = FirstChoice.widened(plain, first, run, deadline).open();
    tryNearestFirst(plain, wider);
    score.prove(plain.floor());
    if (!isOver()) {
      StandIn standIn = StandIn.strongest(plain, wider, deadline, this::tryNearestFirst);
      alternate(
          new SitingSolver(standIn.siting(), cover, standIn.start(), run, deadline),
          new CopySearch(standIn.siting(), buying, best, run, deadline));
    }
  }

  private void tryNearestFirst(Siting siting, BitSet open) {
    RankedPlan plan = RankedPlan.nearestFirst(siting, open, buying, deadline);
    if (!plan.isCosted() && buying == CopyMode.ELASTIC) {
      buying = CopyMode.COMMITTED;
      plan = RankedPlan.nearestFirst(siting, open, buying, deadline);
    }
    best = best.or(plan);
    best.offerTo(score);
  }

  /** Shares the work equally between the bound and the plans, until one of them stalls. */
  private void alternate(SitingSolver bounds, CopySearch plans) {
    long boundsLead = 0;
    while (true) {
      plans.best().offerTo(score);
      score.prove(bounds.bound());
      if (isOver() || hasEnded(bounds, plans)) {
        return;
      }
      boolean boundsRest = bounds.isFinished() || (bounds.hasStalled() && !plans.hasStalled());
      if (boundsLead >= 0 || boundsRest) {
        long work = plans.advance(bounds.best());
        boundsLead = Math.min(0, boundsLead) - (plans.hasStalled() ? 4 * work : work);
      } else {
        double solved = bounds.best().cost() * (1 - Score.OPTIMAL_GAP);
        boundsLead += bounds.advance(Math.min(score.cutoff(), solved));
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
}
