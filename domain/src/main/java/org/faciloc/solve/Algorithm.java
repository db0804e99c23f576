package org.faciloc.solve;

/** Which method finds the plan. */
public enum Algorithm {
  /** Search with a lower bound. It stops at the gap, at the time limit or when progress ends. */
  AUTO,
  /** The paper's chain of reductions and its approximation algorithm, with no polishing. */
  PAPER,
  /** {@link #AUTO}, then on until the optimum is proved or time is up. */
  EXACT,
  /**
   * The textbook mixed-integer program, on the planner's LP back end. It stops at the gap or at the
   * time limit. With both failures and capacities it needs free reassignment.
   */
  MIP
}
