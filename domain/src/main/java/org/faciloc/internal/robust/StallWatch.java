package org.faciloc.internal.robust;

/** Tells when doubling the work on a bound has left most of the gap. */
final class StallWatch {
  private static final double STALLED_GAP = 0.75;

  private long work;
  private long nextReview;
  private double gapAtReview = Double.POSITIVE_INFINITY;
  private boolean stalled;

  StallWatch(long firstReview) {
    nextReview = firstReview;
  }

  void note(long moreWork, double gap) {
    work += moreWork;
    if (work >= nextReview) {
      stalled = gap > STALLED_GAP * gapAtReview;
      gapAtReview = gap;
      nextReview = 2 * work;
    }
  }

  boolean hasStalled() {
    return stalled;
  }
}
