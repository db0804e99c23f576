package org.faciloc.internal.robust;

import java.util.BitSet;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.robust.assignment.CopySearch;
import org.faciloc.internal.robust.assignment.LinearisedCapacities;
import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.problem.CopyMode;
import org.faciloc.solve.Algorithm;

/**
 * Failures with capacities: plans from a {@link CopySearch}, and bounds from solving a {@link
 * LinearisedCapacities}.
 *
 * <p>The worst case of elastic copies is by far the hardest to find. If that cannot be done in
 * time, the search goes on among plans that buy all their copies up front.
 */
final class CapacitatedSolver {
  private final RobustInstance plain;
  private final Run run;
  private final Bounds bounds;
  private final Deadline deadline;
  private CopyMode buying;
  private RankedPlan best;

  /** Offers a first plan for some feasible sites. */
  CapacitatedSolver(RobustInstance plain, BitSet open, Run run, Bounds bounds, Deadline deadline) {
    this.plain = plain;
    this.run = run;
    this.bounds = bounds;
    this.deadline = deadline;
    buying = plain.network.problem.copies();
    best = RankedPlan.nearestFirst(plain, open, buying, deadline.lenient());
    if (!best.isCosted()) {
      buying = CopyMode.COMMITTED;
      best = RankedPlan.easyToCost(plain.network, open);
    }
    best.offerTo(bounds);
  }

  void solve(CoveringRows cover) {
    SiteChoice first = new SiteChoice(best.open(), best.cost());
    BitSet wider = FirstChoice.widened(plain, first, run, deadline).open();
    tryNearestFirst(plain, wider);
    bounds.prove(plain.floor());
    if (!isOver()) {
      LinearisedCapacities linearised =
          LinearisedCapacities.strongest(plain, wider, deadline, this::tryNearestFirst);
      alternate(
          new UncapacitatedSolver(linearised.instance(), cover, linearised.start(), run, deadline),
          new CopySearch(linearised.instance(), buying, best, run, deadline));
    }
  }

  private void tryNearestFirst(RobustInstance instance, BitSet open) {
    RankedPlan plan = RankedPlan.nearestFirst(instance, open, buying, deadline);
    if (!plan.isCosted() && buying == CopyMode.ELASTIC) {
      buying = CopyMode.COMMITTED;
      plan = RankedPlan.nearestFirst(instance, open, buying, deadline);
    }
    best = best.or(plan);
    best.offerTo(bounds);
  }

  /** Shares the work equally between the bound and the plans, until one of them stalls. */
  private void alternate(UncapacitatedSolver lower, CopySearch plans) {
    long boundsLead = 0;
    while (true) {
      plans.best().offerTo(bounds);
      bounds.prove(lower.bound());
      if (isOver() || hasEnded(lower, plans)) {
        return;
      }
      boolean boundsRest = lower.isFinished() || (lower.hasStalled() && !plans.hasStalled());
      if (boundsLead >= 0 || boundsRest) {
        long work = plans.advance(lower.best());
        boundsLead = Math.min(0, boundsLead) - (plans.hasStalled() ? 4 * work : work);
      } else {
        double solved = lower.best().cost() * (1 - Bounds.OPTIMAL_GAP);
        boundsLead += lower.advance(Math.min(bounds.cutoff(), solved));
      }
    }
  }

  private boolean hasEnded(UncapacitatedSolver lower, CopySearch plans) {
    if (run.options().algorithm() == Algorithm.EXACT) {
      return lower.isFinished() && plans.isSpent();
    }
    return !run.persists() && lower.hasStalled() && plans.hasStalled();
  }

  private boolean isOver() {
    return bounds.isProved() || deadline.isExhausted();
  }
}
