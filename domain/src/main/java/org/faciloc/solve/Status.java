package org.faciloc.solve;

/** Why a solve ended. */
public enum Status {
  /** The lower bound is within one part in ten million of the cost. */
  OPTIMAL,
  /** The gap asked for is proved. */
  GAP_REACHED,
  /** The algorithm ran to its end, or stopped making progress. */
  FINISHED,
  /** Time ran out; the plan is the best found so far. */
  TIME_LIMIT,
  /** The solve was cancelled; the plan is the best found so far. */
  INTERRUPTED
}
