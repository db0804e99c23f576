package org.faciloc.testing;

import org.faciloc.internal.model.Network;
import org.faciloc.problem.PeriodCosts;

/**
 * An open site in one stage.
 *
 * @param copies those already paid for
 * @param mostCopies how far they may be topped up
 * @param openings a bit for each time that it was opened; it serves on the best terms among them
 */
record Server(int site, int copies, int mostCopies, double topUpPrice, int openings) {
  static final int UP_FRONT = 1;

  static int openedIn(int stage) {
    return 2 << stage;
  }

  Server withExactly(int held) {
    return new Server(site, held, held, 0, openings);
  }

  double rate(Network net, int t, int j) {
    PeriodCosts general = net.problem.periodCosts().orElse(null);
    double rate = BruteForce.NEVER;
    if ((openings & UP_FRONT) != 0) {
      rate = general == null ? net.rate(site, j) : general.perUnit(site, j, 0, t);
    }
    for (int s = 0; s <= t; s++) {
      if ((openings & openedIn(s)) != 0) {
        rate =
            Math.min(rate, general == null ? net.rate(s, site, j) : general.perUnit(site, j, s, t));
      }
    }
    return rate;
  }

  boolean isNear(Network net, int t, int j) {
    return net.problem
        .serviceLevel()
        .filter(
            level ->
                ((openings & UP_FRONT) != 0 ? net.distance(site, j) : net.distance(t, site, j))
                    <= level.distance())
        .isPresent();
  }

  double minLoad(Network net) {
    return net.problem.sites().get(site).minLoad();
  }

  /** The price of the further copies that a load needs; infinite if it cannot be carried. */
  double topUp(Network net, double load) {
    int needed = net.copiesFor(site, load);
    return needed > mostCopies ? BruteForce.NEVER : Math.max(0, needed - copies) * topUpPrice;
  }
}
