package org.faciloc.internal.objective;

import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.solve.SolveOptions;

/**
 * A short run of an engine. Its effort is counted in the times that the engine asks whether to
 * stop; on one thread that count is the same in every run, as a share of the time would not be.
 */
final class Attempt {
  /** What the engine found. */
  final Bounds bounds;

  private final boolean endsAtFirstPlan;
  private long asksLeft;
  private boolean hasPlan;

  /** Runs the engine. */
  Attempt(
      Engine engine,
      Network network,
      Run run,
      SolveOptions options,
      long asks,
      boolean endsAtFirstPlan) {
    this.endsAtFirstPlan = endsAtFirstPlan;
    asksLeft = asks;
    SolveOptions alone =
        options.withThreads(1).withListener(now -> hasPlan = now.cost() < Double.POSITIVE_INFINITY);
    try (Run part = run.part(alone, this::hasDoneEnough)) {
      bounds = new Bounds(part);
      engine.solve(network, part, bounds);
    }
  }

  private boolean hasDoneEnough() {
    return (endsAtFirstPlan && hasPlan) || --asksLeft < 0;
  }

  /** Whether the effort ran out. */
  boolean wasCutShort() {
    return asksLeft < 0;
  }
}
