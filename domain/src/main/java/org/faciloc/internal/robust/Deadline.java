package org.faciloc.internal.robust;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.run.Run;

/**
 * The run's deadline, brought forward when worst cases are slow to find.
 *
 * <p>The plan handed over is costed once more after the solver has stopped. With many failures that
 * can take seconds, so time is kept back for the longest search seen, and a plan that would take a
 * large part of the whole limit is given up.
 */
final class Deadline implements Patience {
  private static final long NANOS_PER_STEP = 10;
  private static final long FREE_STEPS = 40_000_000;
  private static final int PARTS_OF_LIMIT = 4;

  private final Run run;
  private final AtomicLong longest = new AtomicLong();

  Deadline(Run run) {
    this.run = run;
  }

  @Override
  public boolean isExhausted() {
    long steps = longest.get();
    return run.mustStop() || (steps > FREE_STEPS && timeFor(steps).compareTo(run.remaining()) > 0);
  }

  @Override
  public boolean givesUpAfter(long steps) {
    longest.accumulateAndGet(steps, Math::max);
    return isExhausted()
        || timeFor(steps).multipliedBy(PARTS_OF_LIMIT).compareTo(run.options().timeLimit()) > 0;
  }

  /** Patience for the first plan, which is wanted even if time is up. */
  Patience lenient() {
    return new Patience() {
      @Override
      public boolean isExhausted() {
        return Deadline.this.isExhausted();
      }

      @Override
      public boolean givesUpAfter(long steps) {
        return steps > FREE_STEPS && Deadline.this.givesUpAfter(steps);
      }
    };
  }

  private static Duration timeFor(long steps) {
    return Duration.ofNanos((steps - FREE_STEPS) * NANOS_PER_STEP);
  }
}
