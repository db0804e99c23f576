package org.faciloc.internal.objective;

/** Decides whether some plan keeps every trip within a radius. */
interface RadiusOracle {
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
  Verdict test(double radius, long effort);

  /** The clients that the proofs so far rest on. */
  int[] witnesses();
}
