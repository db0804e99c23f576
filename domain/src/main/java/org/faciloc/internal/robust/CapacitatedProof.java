package org.faciloc.internal.robust;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.recourse.ExactSearch;
import org.jspecify.annotations.Nullable;

/**
 * The bound with capacities: the better of that of the {@link LinearisedCapacities}, which is
 * quick, and that of an {@link ExactSearch} on whole copies. The one ahead gets most of the work.
 */
final class CapacitatedProof {
  private static final long FIRST_REVIEW = 200_000_000;

  /** A search of all rankings that ends at all mostly ends within this work. */
  private static final long RANKINGS_PATIENCE = 100_000_000;

  private static final int LEADERS_SHARE = 6;

  /** Beyond so many pairs of a site and a client, whole copies wait for the linearised optimum. */
  private static final long MOST_PAIRS = 2_000_000;

  private final UncapacitatedSolver relaxed;
  private final boolean isLarge;
  private final Function<SiteChoice, ExactSearch> starter;
  private final Run run;
  private final StallWatch watch = new StallWatch(FIRST_REVIEW);
  private @Nullable ExactSearch exact;
  private long relaxedLead;
  private long rankingsWork;

  CapacitatedProof(
      long pairs, UncapacitatedSolver relaxed, Function<SiteChoice, ExactSearch> starter, Run run) {
    this.relaxed = relaxed;
    this.starter = starter;
    this.run = run;
    isLarge = pairs > MOST_PAIRS;
  }

  /** The best choice in the linearised problem. */
  SiteChoice suggestion() {
    return relaxed.best();
  }

  double bound() {
    return exact == null ? relaxed.bound() : Math.max(relaxed.bound(), exact.bound());
  }

  boolean hasTriedAllRankings() {
    return exact != null && exact.hasTriedAllRankings();
  }

  boolean hasFinalBound() {
    return exact != null && exact.hasFinalBound();
  }

  boolean isIdle() {
    return exact != null && exact.isIdle();
  }

  boolean hasStalled() {
    return isIdle()
        || rankingsWork > RANKINGS_PATIENCE
        || (exact == null
            ? !relaxed.isFinished() && relaxed.hasStalled() && isLarge
            : watch.hasStalled());
  }

  /** Takes one turn, seeking no bound above a finite cutoff; returns the work done. */
  long advance(DoubleSupplier cutoff) {
    boolean wholeMayRun =
        relaxed.isFinished() || (!isLarge && (relaxed.hasTree() || relaxed.hasStalled()));
    double wholeBound = exact == null ? 0 : exact.bound();
    long work;
    if (!wholeMayRun
        || (!relaxed.isFinished()
            && !hasFinalBound()
            && relaxedLead <= 0
            && wholeBound < relaxed.best().cost())) {
      double cost = relaxed.best().cost();
      work =
          relaxed.advance(
              Math.min(cutoff.getAsDouble(), cost * (1 - Math.signum(cost) * Bounds.OPTIMAL_GAP)));
      relaxedLead =
          !wholeMayRun
              ? 0
              : relaxedLead + (wholeBound > relaxed.bound() ? LEADERS_SHARE * work : work);
    } else {
      if (exact == null) {
        exact = starter.apply(new SiteChoice(relaxed.best().open(), cutoff.getAsDouble()));
      }
      work = exact.advance(cutoff, run.workers());
      relaxedLead -= exact.bound() < relaxed.bound() ? 2 * work : work;
    }
    rankingsWork += hasFinalBound() ? work : 0;
    if (exact != null) {
      watch.note(work, cutoff.getAsDouble() - bound());
    }
    return work;
  }
}
