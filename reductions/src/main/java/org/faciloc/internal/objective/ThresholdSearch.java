package org.faciloc.internal.objective;

import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;

/**
 * Optimises by bisection on "is there a plan this good?", with factor 1. The optimum is one of
 * finitely many values, so a threshold that cannot be met proves the next one up. One that stays
 * undecided is passed over, from both sides, and tried again with more effort in the next round.
 */
final class ThresholdSearch {
  private static final int GROWTH = 4;

  /** From this effort on, a round that does not cut the gap by a twentieth ends {@code auto}. */
  private static final long PATIENCE = 16;

  private static final double PROGRESS = 0.95;
  private static final long MOST_EFFORT = 1L << 40;

  /** Beside an undecided threshold, a stretch below this share of the gap is left alone. */
  private static final double GRAIN = 0.2;

  private final Run run;
  private final Bounds bounds;
  private final Oracle oracle;
  private long effort = 1;
  private boolean effortMayHelp;

  ThresholdSearch(Run run, Bounds bounds, Oracle oracle) {
    this.run = run;
    this.bounds = bounds;
    this.oracle = oracle;
  }

  /** Writes plans and bounds until the gap is proved, the search has stalled, or must stop. */
  void solve() {
    boolean goesOn = true;
    while (goesOn) {
      double gapBefore = bounds.cost() - bounds.bound();
      effortMayHelp = false;
      if (bounds.cost() == Double.POSITIVE_INFINITY) {
        ask(Double.MAX_VALUE);
      }
      boolean hasPlan = bounds.cost() < Double.POSITIVE_INFINITY;
      if (hasPlan) {
        narrow();
      }
      boolean stalled =
          hasPlan && effort >= PATIENCE && bounds.cost() - bounds.bound() > PROGRESS * gapBefore;
      goesOn = effortMayHelp && !isOver() && (run.persists() || !stalled);
      effort = Math.min(MOST_EFFORT, GROWTH * effort);
    }
  }

  /** One round: bisects above the undecided thresholds for a plan, and below them for a bound. */
  private void narrow() {
    double lowestUndecided = Double.POSITIVE_INFINITY;
    double highestUndecided = Double.NEGATIVE_INFINITY;
    while (!isOver()) {
      if (highestUndecided >= bounds.cost() || lowestUndecided < bounds.bound()) {
        lowestUndecided = Double.POSITIVE_INFINITY;
        highestUndecided = Double.NEGATIVE_INFINITY;
      }
      double grain = GRAIN * (bounds.cost() - bounds.bound());
      double low = highestUndecided < 0 ? bounds.bound() : oracle.above(highestUndecided);
      double high = bounds.cost();
      if (high - low < grain) {
        low = bounds.bound();
        high = oracle.atMost(lowestUndecided);
      }
      double threshold = low + (high - low) / 2 < high ? low + (high - low) / 2 : low;
      if (high - low < grain) {
        return;
      }
      if (!ask(threshold)) {
        lowestUndecided = Math.min(lowestUndecided, threshold);
        highestUndecided = Math.max(highestUndecided, threshold);
      }
    }
  }

  /** Tests a threshold, and says whether that decided it. */
  private boolean ask(double threshold) {
    Oracle.Verdict verdict = oracle.test(threshold, effort);
    if (verdict == Oracle.Verdict.IMPOSSIBLE) {
      bounds.prove(oracle.above(threshold));
    }
    effortMayHelp |= verdict == Oracle.Verdict.UNDECIDED;
    return verdict == Oracle.Verdict.MET || verdict == Oracle.Verdict.IMPOSSIBLE;
  }

  private boolean isOver() {
    return bounds.isProved() || run.mustStop();
  }
}
