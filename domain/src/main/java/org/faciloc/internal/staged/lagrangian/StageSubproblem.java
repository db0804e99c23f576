package org.faciloc.internal.staged.lagrangian;

/**
 * What each site can earn in one stage under one set of service costs, when every demand offers its
 * multiplier per unit to any site that will serve it.
 */
interface StageSubproblem {

  /** What the site would earn with no capacity. */
  double total(int i);

  /**
   * The lowest of price x k - earnings with base + k copies, for k from {@code least} to {@code
   * most}. There is at least one copy. Different sites may be asked on different threads.
   *
   * @param limit once the value is known to be this high, any lower bound that high will do
   */
  double best(int i, int base, int least, int most, double price, double limit);

  /** No more than {@link #best} for any number of further copies, and quicker to work out. */
  default double atLeast(int i, int base, double price) {
    return -total(i);
  }

  /** The copies that would hold all that is offered to a site. */
  default int copiesOfUse(int i) {
    return 1;
  }

  /** The k of the site's last {@link #best}. */
  int chosen(int i);

  /** Puts a site in use with this many copies. */
  void use(int i, int copies);
}
