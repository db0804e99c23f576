package org.faciloc.planner;

import java.util.concurrent.atomic.AtomicLong;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;

/** Ends a run once it has asked so often whether to stop, which makes the moment repeatable. */
final class Stop {
  private final Status status;
  private final long polls;
  private final AtomicLong asked = new AtomicLong();

  /** The status says how: by a cancellation, or by a clock that each poll moves on. */
  Stop(Status status, long polls) {
    this.status = status;
    this.polls = polls;
  }

  SolveOptions applyTo(SolveOptions options) {
    boolean cancels = status == Status.INTERRUPTED;
    long tick = cancels ? 0 : options.timeLimit().toNanos() / (polls + 1) + 1;
    return options
        .withCancellation(() -> asked.incrementAndGet() > polls && cancels)
        .withClock(() -> tick * asked.get());
  }

  /** A part of a run may have only a share of the time, though never a small one. */
  boolean hasCome() {
    return asked.get() > (status == Status.INTERRUPTED ? polls : polls / 4);
  }

  Status status() {
    return status;
  }
}
