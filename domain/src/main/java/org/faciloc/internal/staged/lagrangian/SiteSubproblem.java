package org.faciloc.internal.staged.lagrangian;

/**
 * What one site would do by itself, given the multipliers: the piece of the relaxation that differs
 * from model to model. "Open" is what the site limit counts: bought up front, or in any period. A
 * value is cost minus earnings, and infinite for a choice that the branch rules out.
 */
interface SiteSubproblem {
  /** Cuts from a branch the choices of this site that others in it beat. */
  default void dropDominated(int i, Branch branch) {}

  /** The value if the site is not open. */
  double closed(int i, Branch branch);

  /** The value if it is; or any lower bound on it that is at least the limit. */
  double open(int i, Branch branch, double limit);

  /** Writes the best copies for that choice, by facility, and puts the site in use. */
  void adopt(int i, Branch branch, boolean open, int[] copies);
}
