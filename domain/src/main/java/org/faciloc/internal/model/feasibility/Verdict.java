package org.faciloc.internal.model.feasibility;

/** What is known of whether a problem has a plan. */
public enum Verdict {
  /** One was found. */
  FEASIBLE,
  /** It is proved that there is none. */
  INFEASIBLE,
  /** The search ended with neither. */
  UNKNOWN
}
