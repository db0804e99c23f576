package org.faciloc.internal.model.rule;

/** The linear constraints in which rules are stated. Sites are positions in the problem's list. */
public interface Constraints {
  /** Of these sites, at most so many are open at any moment. */
  void atMostOpen(int[] sites, int most);

  /** Of these sites, at least so many are open up front, or in the last period. */
  void atLeastOpen(int[] sites, int fewest);

  /** A site never holds more copies than this. */
  void atMostCopies(int site, int most);

  /** Copies and closings cost at most this: up front, or over all periods. */
  void atMostSpend(double most);

  /** In every stage in which a site is open, it serves at least this much. */
  void atLeastLoad(int site, double least);

  /** In every stage, at least this share of all demand is served from within the distance. */
  void atLeastNear(double distance, double share);
}
