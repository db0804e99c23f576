package org.faciloc.internal.paper.guarantee;

import java.util.concurrent.atomic.AtomicLong;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;

/** The steps that a check may still take. Thread-safe. */
final class Effort {
  /** So few steps are allowed even after the deadline. */
  private static final long GRACE_STEPS = 20_000_000;

  private final Run run;
  private final long limit;
  private final AtomicLong spent = new AtomicLong();
  private volatile boolean exhausted;

  Effort(Run run, long limit) {
    this.run = run;
    this.limit = limit;
  }

  /** Books steps, and says whether they may be taken. */
  boolean allows(long steps) {
    long total = spent.addAndGet(steps);
    if (total > limit || (total > GRACE_STEPS && run.mustStop())) {
      exhausted = true;
    }
    return !exhausted;
  }

  boolean isExhausted() {
    return exhausted;
  }

  /** With a limit on steps, one thread: where the steps run out must not depend on a race. */
  Workers workers() {
    return limit == Long.MAX_VALUE ? run.workers() : Workers.SERIAL;
  }
}
