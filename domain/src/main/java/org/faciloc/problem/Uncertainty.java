package org.faciloc.problem;

/** What is not known, or not constant, when sites are chosen. A problem has one kind. */
public enum Uncertainty {
  /** Demand is known and sites do not fail. */
  NONE,
  /** One of several scenarios follows the first stage. */
  SCENARIOS,
  /** Demand and prices change from period to period. */
  PERIODS,
  /** Some open sites fail, and the worst case counts. */
  FAILURES,
  /** Each open site fails by its own chance, and the expectation counts. */
  FAILURE_PROBABILITIES;

  /** Whether a plan gives each client a ranking of sites to fall back on. */
  public boolean ranksSites() {
    return this == FAILURES || this == FAILURE_PROBABILITIES;
  }
}
