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

  private static final int LEADERS_SHARE = 12;

  /** The plans are taken to close this share of the gap when their work grows by half. */
  private static final double USUAL_GAIN = 0.1;

  private static final double LEAST_MERIT = 0.25;
  private static final double MOST_MERIT = 2;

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
  private long wholeWork;
  private long nextRating = FIRST_REVIEW / 2;
  private double boundAtRating;
  private double merit = MOST_MERIT;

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

  /** How much work it deserves for each unit that the plans get, if they can spare so much. */
  double merit(double leisure) {
    return isLarge || hasFinalBound() ? 1 : leisure * merit;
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
      rate(work, exact.bound(), cutoff.getAsDouble());
    }
    rankingsWork += hasFinalBound() ? work : 0;
    if (exact != null) {
      watch.note(work, cutoff.getAsDouble() - bound());
    }
    return work;
  }

  private void rate(long work, double wholeBound, double cutoff) {
    wholeWork += work;
    if (wholeWork >= nextRating) {
      double gain = (wholeBound - boundAtRating) / (USUAL_GAIN * (cutoff - bound()));
      merit = gain > LEAST_MERIT ? Math.min(MOST_MERIT, gain) : LEAST_MERIT;
      boundAtRating = wholeBound;
      nextRating = wholeWork + wholeWork / 2;
    }
  }
}
