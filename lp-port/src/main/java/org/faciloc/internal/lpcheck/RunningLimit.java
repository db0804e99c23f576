package org.faciloc.internal.lpcheck;

import java.time.Duration;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpStop;

/** A limit whose clock has started, shared by every attempt that one solve makes. */
public final class RunningLimit {
  private final LpLimit limit;
  private final long start = System.nanoTime();
  private LpStop stop = LpStop.NONE;

  /** Starts the clock. */
  public RunningLimit(LpLimit limit) {
    this.limit = limit;
  }

  /** Returns the limit that has been hit, if any. A limit once hit stays hit. */
  public LpStop stop() {
    if (stop == LpStop.NONE) {
      stop = limit.stopAfter(elapsed());
    }
    return stop;
  }

  /** Tells whether the solve must end. */
  public boolean isHit() {
    return stop() != LpStop.NONE;
  }

  /** Returns how long an engine may be waited for, now that the limit is hit. */
  public Duration grace() {
    return limit.graceAfter(stop());
  }

  /** Returns the limit for a further solve that starts now. */
  public LpLimit rest() {
    return LpLimit.of(limit.time().minus(elapsed()), limit::isCancelled)
        .withRelativeGap(limit.relativeGap())
        .withGrace(limit.graceAfter(LpStop.TIME), limit.graceAfter(LpStop.CANCELLED));
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
