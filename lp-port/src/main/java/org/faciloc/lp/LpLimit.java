package org.faciloc.lp;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** When a solve must stop: a time budget, a cancellation check and a gap. Immutable. */
public final class LpLimit {
  private static final Duration LONGEST = Duration.ofDays(36_500);
  private static final LpLimit NONE =
      new LpLimit(LONGEST, () -> false, 0, Duration.ZERO, Duration.ZERO);

  private final Duration time;
  private final BooleanSupplier cancelled;
  private final double relativeGap;
  private final Duration timeGrace;
  private final Duration cancelGrace;

  private LpLimit(
      Duration time,
      BooleanSupplier cancelled,
      double relativeGap,
      Duration timeGrace,
      Duration cancelGrace) {
    this.time = time;
    this.cancelled = cancelled;
    this.relativeGap = relativeGap;
    this.timeGrace = timeGrace;
    this.cancelGrace = cancelGrace;
  }

  /** Returns the limit that lets a solve run to a proven optimum. */
  public static LpLimit none() {
    return NONE;
  }

  /**
   * Returns a limit with a time budget and a cancellation check.
   *
   * @param time counted from the start of each solve; zero or less stops it at once
   * @param cancelled polled many times a second, possibly from another thread
   */
  public static LpLimit of(Duration time, BooleanSupplier cancelled) {
    return new LpLimit(
        clamped(time), Objects.requireNonNull(cancelled), 0, Duration.ZERO, Duration.ZERO);
  }

  /** Returns a limit under which an integer solve may end at this (cost - bound) / cost. */
  public LpLimit withRelativeGap(double gap) {
    if (!(gap >= 0 && Double.isFinite(gap))) {
      throw new IllegalArgumentException("The relative gap is " + gap + " but must be 0 or more.");
    }
    return new LpLimit(time, cancelled, gap, timeGrace, cancelGrace);
  }

  /**
   * Returns a limit after which a back end may wait this much longer for an engine that is slow to
   * stop, rather than lose the values that it has found.
   */
  public LpLimit withGrace(Duration afterTime, Duration afterCancellation) {
    return new LpLimit(
        time, cancelled, relativeGap, clamped(afterTime), clamped(afterCancellation));
  }

  /** Returns how much longer a back end may wait for its engine after this stop; 0 unless set. */
  public Duration graceAfter(LpStop stop) {
    return stop == LpStop.CANCELLED ? cancelGrace : timeGrace;
  }

  private static Duration clamped(Duration time) {
    return time.isNegative() ? Duration.ZERO : time.compareTo(LONGEST) > 0 ? LONGEST : time;
  }

  /** Returns the time budget: at most a century, so that it fits a long in nanoseconds. */
  public Duration time() {
    return time;
  }

  /** Tells whether the caller has cancelled. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Returns the gap at which an integer solve may end; 0 unless set. */
  public double relativeGap() {
    return relativeGap;
  }

  /** Returns the limit hit by a solve that has run this long, or {@link LpStop#NONE}. */
  public LpStop stopAfter(Duration elapsed) {
    if (isCancelled()) {
      return LpStop.CANCELLED;
    }
    return elapsed.compareTo(time) >= 0 ? LpStop.TIME : LpStop.NONE;
  }
}
