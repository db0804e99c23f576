package org.faciloc.internal.objective;

/** Decides whether some plan has a value at or below a threshold. */
interface Oracle {
  /** What a test came to. */
  enum Verdict {
    /** Such a plan is now in the bounds. */
    MET,
    /** There is none. */
    IMPOSSIBLE,
    /** More effort may tell. */
    UNDECIDED,
    /** The engine ended without telling, and would again. */
    GIVEN_UP
  }

  /**
   * Offers the plans that it meets to the bounds.
   *
   * @param effort a multiple of some hundredths of a second's work
   */
  Verdict test(double threshold, long effort);

  /**
   * The least value above a threshold at which the answer may change; infinite if there is none.
   */
  double above(double threshold);

  /** The greatest such value at or below a threshold, or 0. */
  double atMost(double threshold);
}
