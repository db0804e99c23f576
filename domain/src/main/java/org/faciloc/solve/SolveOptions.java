package org.faciloc.solve;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The settings of one solve. It is immutable: start from {@link #defaults}. */
public final class SolveOptions {
  private static final double DEFAULT_GAP = 0.001;
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  private final Settings settings;

  /** Changed only between being copied and being stored in a final field. */
  private static final class Settings {
    Algorithm algorithm = Algorithm.AUTO;
    Rounding rounding = Rounding.CHEAPEST;
    @Nullable Double gap;
    @Nullable Duration timeLimit;
    long seed = 1;
    int threads = Runtime.getRuntime().availableProcessors();
    Consumer<Progress> listener = progress -> {};
    BooleanSupplier cancellation = () -> false;
    LongSupplier clock = System::nanoTime;
  }

  private SolveOptions(Settings settings) {
    this.settings = settings;
  }

  /** {@link Algorithm#AUTO} to a gap of 0.1%, within 60 seconds, on all processors, with seed 1. */
  public static SolveOptions defaults() {
    return new SolveOptions(new Settings());
  }

  private SolveOptions with(Consumer<Settings> change) {
    Settings next = new Settings();
    next.algorithm = settings.algorithm;
    next.rounding = settings.rounding;
    next.gap = settings.gap;
    next.timeLimit = settings.timeLimit;
    next.seed = settings.seed;
    next.threads = settings.threads;
    next.listener = settings.listener;
    next.cancellation = settings.cancellation;
    next.clock = settings.clock;
    change.accept(next);
    return new SolveOptions(next);
  }

  /** With another algorithm. */
  public SolveOptions withAlgorithm(Algorithm algorithm) {
    return with(next -> next.algorithm = requireNonNull(algorithm));
  }

  /** With another rounding for the paper's robust algorithm. */
  public SolveOptions withRounding(Rounding rounding) {
    return with(next -> next.rounding = requireNonNull(rounding));
  }

  /** Stops once (cost - lowerBound) / cost is at most this, from 0 to 1. */
  public SolveOptions withGap(double gap) {
    if (!(gap >= 0 && gap <= 1)) {
      throw new IllegalArgumentException("the gap is " + gap + ", but it must be from 0 to 1");
    }
    return with(next -> next.gap = gap);
  }

  /** Returns the best plan so far after this long. With a gap of 0, the search uses all of it. */
  public SolveOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("the time limit is negative: " + limit);
    }
    return with(next -> next.timeLimit = limit);
  }

  /**
   * With another seed. A seed gives one plan on any number of threads, if time does not run out.
   */
  public SolveOptions withSeed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Uses at most this many threads, the caller's included. */
  public SolveOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads is " + threads + ", but it must be 1 or more");
    }
    return with(next -> next.threads = threads);
  }

  /** Tells the listener, one call at a time, when the cost or the bound has improved. */
  public SolveOptions withListener(Consumer<Progress> listener) {
    return with(next -> next.listener = requireNonNull(listener));
  }

  /**
   * Returns the best plan so far once the check is true. It is called often, from any thread.
   * Interrupting the solving thread has the same effect.
   */
  public SolveOptions withCancellation(BooleanSupplier cancelled) {
    return with(next -> next.cancellation = requireNonNull(cancelled));
  }

  /** Reads the time, in nanoseconds, from this clock instead of {@link System#nanoTime}. */
  public SolveOptions withClock(LongSupplier nanoseconds) {
    return with(next -> next.clock = requireNonNull(nanoseconds));
  }

  /** The algorithm. */
  public Algorithm algorithm() {
    return settings.algorithm;
  }

  /** The rounding. */
  public Rounding rounding() {
    return settings.rounding;
  }

  /** The gap given; else 0 for {@link Algorithm#EXACT} and 0.001 for the others. */
  public double gap() {
    if (settings.gap != null) {
      return settings.gap;
    }
    return settings.algorithm == Algorithm.EXACT ? 0 : DEFAULT_GAP;
  }

  /** The time limit given, or 60 seconds. */
  public Duration timeLimit() {
    return settings.timeLimit == null ? DEFAULT_TIME_LIMIT : settings.timeLimit;
  }

  /** Whether a time limit was given. */
  public boolean hasTimeLimit() {
    return settings.timeLimit != null;
  }

  /** The seed. */
  public long seed() {
    return settings.seed;
  }

  /** The most threads to use. */
  public int threads() {
    return settings.threads;
  }

  /** The progress listener. */
  public Consumer<Progress> listener() {
    return settings.listener;
  }

  /** The cancellation check. */
  public BooleanSupplier cancellation() {
    return settings.cancellation;
  }

  /** The clock, in nanoseconds. */
  public LongSupplier clock() {
    return settings.clock;
  }

  @Override
  public String toString() {
    return "%s to a gap of %s within %s, seed %s, %s threads"
        .formatted(algorithm(), gap(), timeLimit(), seed(), threads());
  }
}
