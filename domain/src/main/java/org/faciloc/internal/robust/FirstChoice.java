package org.faciloc.internal.robust;

import java.util.Arrays;
import java.util.BitSet;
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
final class FirstChoice {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int QUICK_SWAPS = 200;
  private static final int THOROUGH_SWAPS = 2_000;
  private static final long STREAM = -1;

  private FirstChoice() {}

  /**
   * Sites that obey every rule. Without any, either time is up or the bounds proves there are none.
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
    // Whether so few sites can cover everyone is the same problem, with a price of 1 on each site.
    RobustInstance counting = counting(instance);
    CoveringRows unlimited = new CoveringRows(counting);
    BitSet many = (BitSet) open.clone();
    unlimited.repair(many, 0, random, Patience.ENDLESS);
    SiteChoice start = new SiteChoice(many, many.cardinality());
    UncapacitatedSolver fewest =
        new UncapacitatedSolver(counting, unlimited, start, run, run::mustStop);
    double tooMany = instance.maxSites + 0.01;
    for (long turn = 1; fewest.best().cost() > tooMany; turn++) {
      if (fewest.bound() >= tooMany) {
        bounds.prove(NEVER);
        return Optional.empty();
      }
      if (run.mustStop() || fewest.isFinished()) {
        return Optional.empty();
      }
      fewest.advance(tooMany);
      if (turn % 16 == 0 && cover.repair(open, THOROUGH_SWAPS, random, run::mustStop)) {
        return Optional.of(open);
      }
    }
    return Optional.of(fewest.best().open());
  }

  private static RobustInstance counting(RobustInstance instance) {
    double[] ones = new double[instance.sites];
    Arrays.fill(ones, 1);
    Network network = instance.network;
    return instance
        .withoutSiteLimit()
        .withRates((i, j) -> network.travel(i, j) < NEVER ? 0 : NEVER)
        .withPrices(ones, new double[instance.sites]);
  }

  /** Doubles the sites, with the nearest of random clients, while that pays: a cheap head start. */
  static SiteChoice widened(RobustInstance instance, SiteChoice start, Run run, Patience patience) {
    Rankings rankings = new Rankings(instance);
    SplittableRandom random = run.random(STREAM);
    SiteChoice best = start;
    while (instance.clients > 0 && !patience.isExhausted()) {
      BitSet open = (BitSet) best.open().clone();
      for (int k = open.cardinality(); k >= 0 && open.cardinality() < instance.maxSites; k--) {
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
