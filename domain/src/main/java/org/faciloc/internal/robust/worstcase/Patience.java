package org.faciloc.internal.robust.worstcase;

/** Decides whether work goes on. */
@FunctionalInterface
public interface Patience {
  /** Lets every search end. */
  Patience ENDLESS = () -> false;

  /** Whether to give up. */
  boolean isExhausted();

  /**
   * Whether to give up a search for the worst failure after so many steps. Short ones never ask.
   */
  default boolean givesUpAfter(long steps) {
    return isExhausted();
  }

  /** Hears of a long search that ran to its end. */
  default void endedAfter(long steps) {}
}
