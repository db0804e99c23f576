package org.faciloc.internal.paper.guarantee;

/** How an approximation algorithm ended. Its plan is feasible and its bound valid in every case. */
public enum Ending {
  /** Every step was done as the proof of the factor needs it. */
  COMPLETE,
  /** The LP was not proved to be solved: it is too large, or the back end failed. */
  LP_UNPROVED,
  /** The time limit or a cancellation cut it short. */
  STOPPED
}
