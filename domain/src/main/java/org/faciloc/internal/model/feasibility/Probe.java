package org.faciloc.internal.model.feasibility;

import org.faciloc.internal.model.Network;
import org.faciloc.solve.SolveOptions;

/** A search that ends at its first plan. */
@FunctionalInterface
public interface Probe {
  /** For a caller that wants to know only whether there is a plan, not why there is none. */
  Probe NONE = (network, options) -> Verdict.UNKNOWN;

  /** Searches within the options' time limit. */
  Verdict search(Network network, SolveOptions options);
}
