package org.faciloc.internal.robust;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.recourse.ExactSearch;
import org.jspecify.annotations.Nullable;

/**
 * The bound with capacities: first that of the {@link LinearisedCapacities}, and once that problem
 * is solved, an {@link ExactSearch} on whole copies.
 */
final class CapacitatedProof {
  private static final long FIRST_REVIEW = 200_000_000;

  private final UncapacitatedSolver relaxed;
  private final Function<SiteChoice, ExactSearch> starter;
  private final Run run;
  private final StallWatch watch = new StallWatch(FIRST_REVIEW);
  private @Nullable ExactSearch exact;

  CapacitatedProof(
      UncapacitatedSolver relaxed, Function<SiteChoice, ExactSearch> starter, Run run) {
    this.relaxed = relaxed;
    this.starter = starter;
    this.run = run;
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
    return relaxed.isFinished() ? isIdle() || watch.hasStalled() : relaxed.hasStalled();
  }

  /** Takes one turn, seeking no bound above a finite cutoff; returns the work done. */
  long advance(DoubleSupplier cutoff) {
    if (!relaxed.isFinished()) {
      double cost = relaxed.best().cost();
      return relaxed.advance(
          Math.min(cutoff.getAsDouble(), cost * (1 - Math.signum(cost) * Bounds.OPTIMAL_GAP)));
    }
    if (exact == null) {
      exact = starter.apply(new SiteChoice(relaxed.best().open(), cutoff.getAsDouble()));
    }
    long work = exact.advance(cutoff, run.workers());
    watch.note(work, cutoff.getAsDouble() - bound());
    return work;
  }
}
