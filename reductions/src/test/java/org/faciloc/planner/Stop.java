package org.faciloc.planner;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;

/** Ends one solve once it has asked so often whether to stop, which makes the moment repeatable. */
final class Stop {
  private final Status status;
  private final AtomicLong pollsLeft;

  /** The status says how: by a cancellation, or by a clock that jumps past the time limit. */
  Stop(Status status, long polls) {
    this.status = status;
    pollsLeft = new AtomicLong(polls);
  }

  SolveOptions applyTo(SolveOptions options) {
    boolean cancels = status == Status.INTERRUPTED;
    return options
        .withCancellation(() -> pollsLeft.decrementAndGet() < 0 && cancels)
        .withClock(() -> hasCome() && !cancels ? Duration.ofDays(1).toNanos() : 0);
  }

  boolean hasCome() {
    return pollsLeft.get() < 0;
  }

  Status status() {
    return status;
  }
}
