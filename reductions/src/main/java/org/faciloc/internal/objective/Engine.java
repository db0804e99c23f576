package org.faciloc.internal.objective;

import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;

/** Solves a problem whose objective is cost. The reductions end here, or in the covering kernel. */
@FunctionalInterface
public interface Engine {
  /** Writes plans and bounds by the run's algorithm; an infinite bound if there is no plan. */
  void solve(Network network, Run run, Bounds bounds);
}
