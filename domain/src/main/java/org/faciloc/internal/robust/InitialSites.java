package org.faciloc.internal.robust;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Patience;

/** Sites to start from. */
final class InitialSites {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int QUICK_SWAPS = 200;
  private static final int THOROUGH_SWAPS = 2_000;
  private static final long STREAM = -1;

  private InitialSites() {}

  /**
   * Sites that obey every rule. Without any, either time is up or it is proved that there are none.
   */
  static Optional<BitSet> feasible(
      RobustInstance instance, CoveringRows cover, Run run, Bounds bounds) {
    if (cover.isHopeless()) {
      bounds.prove(NEVER);
      return Optional.empty();
    }
    BitSet open = instance.required();
    SplittableRandom random = run.random(STREAM);
    if (cover.repair(open, QUICK_SWAPS, random, run::mustStop)) {
      return Optional.of(open);
    }
    // Whether any sites will do is the same problem, with a price of 1 on each site.
    Network network = instance.network;
    BitSet many = (BitSet) open.clone();
    new CoveringRows(instance.countingSites(List.of())).repair(many, 0, random, Patience.ENDLESS);
    // Without the site limit, local search can work its way down to it.
    RobustInstance counting =
        instance.countingSites(
            network.rules.stream().filter(rule -> !rule.field().equals("maxSites")).toList());
    SiteChoice start =
        new SiteChoice(many, counting.rules.admit(many) ? many.cardinality() : NEVER);
    UncapacitatedSolver fewest =
        new UncapacitatedSolver(counting, new CoveringRows(counting), start, run, run::mustStop);
    double tooMany = network.limits.most + 0.01;
    for (long turn = 1; fewest.best().cost() > tooMany; turn++) {
      if (fewest.bound() >= tooMany || (fewest.isFinished() && !run.mustStop())) {
        bounds.prove(NEVER);
        return Optional.empty();
      }
      if (run.mustStop()) {
        return Optional.empty();
      }
      fewest.advance(tooMany);
      if (turn % 16 == 0 && cover.repair(open, THOROUGH_SWAPS, random, run::mustStop)) {
        return Optional.of(open);
      }
    }
    return Optional.of(fewest.best().open());
  }

  /** Doubles the sites, with the nearest of random clients, while that pays: a cheap head start. */
  static SiteChoice widened(RobustInstance instance, SiteChoice start, Run run, Patience patience) {
    Rankings rankings = new Rankings(instance);
    SplittableRandom random = run.random(STREAM);
    SiteChoice best = start;
    while (!patience.isExhausted()) {
      BitSet open = (BitSet) best.open().clone();
      for (int k = open.cardinality();
          k >= 0 && open.cardinality() < instance.rules.limits.most;
          k--) {
        Near near = instance.near(random.nextInt(instance.clients));
        if (near.site.length > 0 && instance.isOptional(near.site[0])) {
          open.set(near.site[0]);
        }
      }
      SiteChoice wider = open.equals(best.open()) ? best : rankings.cost(open, patience);
      if (wider.cost() >= best.cost()) {
        break;
      }
      best = wider;
    }
    return best;
  }
}
