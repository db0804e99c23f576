package org.faciloc.internal.robust;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.network.Near;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Cover;
import org.faciloc.internal.robust.siting.Rankings;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;

/** Sites to start from. */
final class FirstChoice {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int QUICK_SWAPS = 200;
  private static final int THOROUGH_SWAPS = 2_000;
  private static final long STREAM = -1;

  private FirstChoice() {}

  /**
   * Sites that obey every rule. Without any, either time is up or the score proves there are none.
   */
  static Optional<BitSet> feasible(Siting siting, Cover cover, Run run, Score score) {
    if (cover.isHopeless()) {
      score.prove(NEVER);
      return Optional.empty();
    }
    BitSet open = siting.required();
    SplittableRandom random = run.random(STREAM);
    if (cover.repair(open, QUICK_SWAPS, random, run::mustStop)) {
      return Optional.of(open);
    }
    // Whether so few sites can cover everyone is the same problem, with a price of 1 on each site.
    Siting counting = counting(siting);
    Cover unlimited = new Cover(counting);
    BitSet many = (BitSet) open.clone();
    unlimited.repair(many, 0, random, Patience.ENDLESS);
    Choice start = new Choice(many, many.cardinality());
    SitingSolver fewest = new SitingSolver(counting, unlimited, start, run, run::mustStop);
    double tooMany = siting.maxSites + 0.01;
    for (long turn = 1; fewest.best().cost() > tooMany; turn++) {
      if (fewest.bound() >= tooMany) {
        score.prove(NEVER);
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

  private static Siting counting(Siting siting) {
    double[] ones = new double[siting.sites];
    Arrays.fill(ones, 1);
    Network network = siting.network;
    return siting
        .withoutSiteLimit()
        .withRates((i, j) -> network.travel(i, j) < NEVER ? 0 : NEVER)
        .withPrices(ones, new double[siting.sites]);
  }

  /** Doubles the sites, with the nearest of random clients, while that pays: a cheap head start. */
  static Choice widened(Siting siting, Choice start, Run run, Patience patience) {
    Rankings rankings = new Rankings(siting);
    SplittableRandom random = run.random(STREAM);
    Choice best = start;
    while (siting.clients > 0 && !patience.isExhausted()) {
      BitSet open = (BitSet) best.open().clone();
      for (int k = open.cardinality(); k >= 0 && open.cardinality() < siting.maxSites; k--) {
        Near near = siting.near(random.nextInt(siting.clients));
        if (near.site.length > 0 && siting.isOptional(near.site[0])) {
          open.set(near.site[0]);
        }
      }
      Choice wider = open.equals(best.open()) ? best : rankings.cost(open, patience);
      if (wider.cost() >= best.cost()) {
        break;
      }
      best = wider;
    }
    return best;
  }
}
