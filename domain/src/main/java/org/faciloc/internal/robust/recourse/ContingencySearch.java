package org.faciloc.internal.robust.recourse;

import java.util.ArrayDeque;
import java.util.Deque;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Adds contingencies to good ranked plans, however large. Where copies are committed it then tries
 * each with a copy fewer, since clients that move make room.
 */
public final class ContingencySearch {
  private static final long FIRST_EFFORT_PER_CLIENT = 20_000;
  private static final long MOST_EFFORT = 200_000_000;
  private static final long MOST_OPTIONS = 5_000_000;

  private final RobustInstance plain;
  private final Patience patience;
  private final Deque<Trial> trials = new ArrayDeque<>();

  private static final class Trial {
    final OpenSites sites;
    final int[] copies;
    final int[][] rankings;
    final long effort;

    Trial(OpenSites sites, int[] copies, int[][] rankings, long effort) {
      this.sites = sites;
      this.copies = copies;
      this.rankings = rankings;
      this.effort = effort;
    }

    Trial with(int[] otherCopies, long otherEffort) {
      return new Trial(sites, otherCopies, rankings, otherEffort);
    }
  }

  /** Starts with nothing to do. */
  public ContingencySearch(RobustInstance plain, Patience patience) {
    this.plain = plain;
    this.patience = patience;
  }

  /** Takes a plan to start from, which need not be feasible. */
  public void consider(RankedPlan plan) {
    if (plan.isCosted() && (long) plain.clients * plan.open().cardinality() <= MOST_OPTIONS) {
      OpenSites sites = new OpenSites(plain, plan.open());
      CopyRange range = CopyRange.widest(sites);
      int[] copies = range.low;
      for (int s = 0; s < copies.length && plain.network.committed; s++) {
        copies[s] = Math.min(range.high[s], plan.copies(sites.site[s]));
      }
      trials.addFirst(
          new Trial(sites, copies, plan.rankings(), FIRST_EFFORT_PER_CLIENT * plain.clients));
    }
  }

  /** Whether it has nothing left to try. */
  public boolean isIdle() {
    return trials.isEmpty();
  }

  /** Makes one trial, for a plan below a finite cutoff; returns the work done. */
  public long advance(double cutoff, Bounds bounds) {
    Trial trial = trials.removeFirst();
    boolean committed = plain.network.committed;
    CopyRange widest = CopyRange.widest(trial.sites);
    FailureRecourse recourse =
        new FailureRecourse(
            trial.sites,
            committed ? new CopyRange(trial.copies, trial.copies) : widest,
            trial.rankings,
            patience);
    recourse.run(0, cutoff, null, trial.effort);
    ContingentPlan plan = recourse.plan();
    boolean gained = bounds.offer(plan.cost(), plan::toPlan);
    if (recourse.bound() < cutoff && !recourse.isSolved() && trial.effort < MOST_EFFORT) {
      trials.addLast(trial.with(trial.copies, 4 * trial.effort));
    }
    for (int s = 0; s < trial.copies.length && committed && gained; s++) {
      if (trial.copies[s] > widest.low[s]) {
        int[] fewer = trial.copies.clone();
        fewer[s]--;
        trials.addFirst(trial.with(fewer, trial.effort));
      }
    }
    return recourse.work();
  }
}
