package org.faciloc.solve;

/** How {@link Algorithm#PAPER} rounds the LP of a problem with failures. */
public enum Rounding {
  /** Open the cheapest sites of each cluster. The factor holds on every run. */
  CHEAPEST,
  /** The paper's dependent rounding. The factor holds in expectation. */
  RANDOM
}
