package org.faciloc.internal.covering;

/** A local search for covers. For one thread. */
interface CoverHeuristic {
  /**
   * Searches for about so many steps, and returns the best free sites met, or those given.
   *
   * @param best the best cover known
   * @param cutoff only a value below this is of use
   * @param goal a value that is low enough to stop at
   */
  int[] improve(int[] best, double cutoff, double goal, long work);
}
