package org.faciloc.internal.framework.run;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;

/** The surroundings of one solve: its settings, deadline, cancellation and threads. Thread-safe. */
public final class Run implements AutoCloseable {
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final SolveOptions options;
  private final long start;
  private final long limit;
  private final Thread caller = Thread.currentThread();
  private final ThreadWorkers workers;
  private volatile boolean cancelled;
  private volatile boolean timedOut;

  /** Starts the clock. */
  public Run(SolveOptions options) {
    this.options = options;
    start = options.clock().getAsLong();
    limit = (options.timeLimit().compareTo(LONGEST) < 0 ? options.timeLimit() : LONGEST).toNanos();
    workers = new ThreadWorkers(options.threads());
  }

  /** The settings. */
  public SolveOptions options() {
    return options;
  }

  /** Where independent tasks go. */
  public Workers workers() {
    return workers;
  }

  /** A generator that depends only on the seed and on the stream asked for. */
  public SplittableRandom random(long stream) {
    return new SplittableRandom(new SplittableRandom(options.seed()).nextLong() + stream);
  }

  /**
   * Whether time is up or the solve is cancelled. Once true it stays true. This is the only way in
   * which time may steer an algorithm; all other effort is counted in work, to stay repeatable.
   */
  public boolean mustStop() {
    if (cancelled || timedOut) {
      return true;
    }
    if (options.cancellation().getAsBoolean() || caller.isInterrupted()) {
      cancelled = true;
    } else if (options.clock().getAsLong() - start >= limit) {
      timedOut = true;
    }
    return cancelled || timedOut;
  }

  /** Throws {@link StoppedException} if the run must stop. */
  public void checkpoint() {
    if (mustStop()) {
      throw new StoppedException();
    }
  }

  /** Whether {@link #mustStop} has reported a cancellation. */
  public boolean wasCancelled() {
    return cancelled;
  }

  /** Whether {@link #mustStop} has reported the deadline. */
  public boolean timedOut() {
    return timedOut;
  }

  /** How a search ended that has not proved its gap: by one of those two, or by itself. */
  public Status ending() {
    return cancelled ? Status.INTERRUPTED : timedOut ? Status.TIME_LIMIT : Status.FINISHED;
  }

  /** Whether to go on when progress has stalled: under exact, or with gap 0 and a time limit. */
  public boolean persists() {
    return options.algorithm() == Algorithm.EXACT || fillsItsTime();
  }

  /** Whether the gap is 0 and a time limit is given, which asks for all that the time can bring. */
  public boolean fillsItsTime() {
    return options.gap() == 0 && options.hasTimeLimit();
  }

  /**
   * A run for a part of this one's work, to be closed by the caller. It ends when this one does, or
   * once it has done enough.
   */
  public Run part(SolveOptions settings, BooleanSupplier enough) {
    // The time limit that is handed on must not make a search persist that would not have.
    double gap = persists() ? settings.gap() : Math.max(settings.gap(), Double.MIN_NORMAL);
    return new Run(
        settings
            .withGap(gap)
            .withTimeLimit(remaining())
            .withCancellation(() -> mustStop() || enough.getAsBoolean()));
  }

  /** Declares that time is up, where a search gave way early to work that had to follow it. */
  public void expire() {
    timedOut = true;
  }

  /** The time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(options.clock().getAsLong() - start);
  }

  /** The time until the deadline, 0 or more. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, limit - elapsed().toNanos()));
  }

  @Override
  public void close() {
    workers.close();
  }
}
