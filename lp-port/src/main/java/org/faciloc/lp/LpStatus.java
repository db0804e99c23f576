package org.faciloc.lp;

/** What a solve established. Why it ended early, if it did, is its {@link LpStop}. */
public enum LpStatus {
  /** The values are optimal; for an integer model, within the limit's relative gap. */
  OPTIMAL,
  /** The values satisfy the model but may not be optimal. */
  FEASIBLE,
  /** No values satisfy the model. */
  INFEASIBLE,
  /** The cost can fall without end. */
  UNBOUNDED,
  /** Nothing was established: a limit was hit, or the engine met numerical trouble. */
  UNKNOWN
}
