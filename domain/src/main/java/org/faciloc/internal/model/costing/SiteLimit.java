package org.faciloc.internal.model.costing;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.InfeasiblePlanException;

/** The check of {@code maxSites}. */
final class SiteLimit {
  private SiteLimit() {}

  static void require(Network network, IntPredicate isOpen) {
    long open = IntStream.range(0, network.sites).filter(isOpen).count();
    if (open > network.maxSites) {
      throw new InfeasiblePlanException(
          open + " sites are open, but maxSites is " + network.maxSites);
    }
  }
}
