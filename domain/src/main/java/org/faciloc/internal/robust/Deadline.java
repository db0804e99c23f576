package org.faciloc.internal.robust;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * The run's deadline, brought forward when worst cases are slow to find.
 *
 * <p>The plan handed over is costed once more after the solver has stopped. With many failures that
 * can take seconds, so time is kept back for the longest costing so far, and one that takes a large
 * part of the whole limit is given up.
 */
final class Deadline implements Patience {
  private static final long NANOS_PER_STEP = 10;

  /** A costing this short may run past the deadline. */
  private static final long FREE_STEPS = 40_000_000;

  private static final int PARTS_OF_LIMIT = 10;
  private static final int FIRST_PARTS_OF_LIMIT = 3;

  private final Run run;
  private final AtomicLong longest;
  private final int parts;
  private final long stepsAssured;
  private volatile boolean hasGivenUp;

  Deadline(Run run) {
    this(run, new AtomicLong(), PARTS_OF_LIMIT, 0);
  }

  private Deadline(Run run, AtomicLong longest, int parts, long stepsAssured) {
    this.run = run;
    this.longest = longest;
    this.parts = parts;
    this.stepsAssured = stepsAssured;
  }

  /** Patience for a first plan, which is wanted even if time is up, and is worth a third of it. */
  Deadline lenient() {
    return parts < FIRST_PARTS_OF_LIMIT
        ? this
        : new Deadline(run, longest, FIRST_PARTS_OF_LIMIT, FREE_STEPS);
  }

  /** Patience for every costing that leaves the time to repeat it. */
  Deadline utmost() {
    return new Deadline(run, longest, 1, 0);
  }

  /** Whether this very patience has run out on a costing. */
  boolean hasGivenUp() {
    return hasGivenUp;
  }

  @Override
  public boolean isExhausted() {
    return run.mustStop() || !leavesTimeFor(longest.get());
  }

  @Override
  public boolean givesUpAfter(long steps) {
    boolean tooLong = timeFor(steps).multipliedBy(parts).compareTo(run.options().timeLimit()) > 0;
    boolean givesUp = steps > stepsAssured && (tooLong || !leavesTimeFor(steps) || isExhausted());
    if (givesUp) {
      hasGivenUp = true;
    }
    return givesUp;
  }

  @Override
  public void endedAfter(long steps) {
    longest.accumulateAndGet(steps, Math::max);
  }

  private boolean leavesTimeFor(long steps) {
    return steps <= FREE_STEPS || timeFor(steps).compareTo(run.remaining()) <= 0;
  }

  private static Duration timeFor(long steps) {
    return Duration.ofNanos((steps - FREE_STEPS) * NANOS_PER_STEP);
  }
}
