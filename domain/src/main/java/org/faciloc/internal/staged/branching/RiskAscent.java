package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;

/**
 * Chooses the scenarios' weights under a risk. At any weights that the risk allows, the plain
 * problem's bound is a bound under the risk, and its plan is a plan. Each round searches the root
 * of that problem, and moves weight to the scenarios that came out dear.
 */
final class RiskAscent {
  private static final int MOST_ROUNDS = 40;

  /** The rounds end after this many that close little of the gap. */
  private static final int PATIENCE = 6;

  private static final double PROGRESS = 0.97;

  /** They also end once the weights account for no more than this share of the gap. */
  private static final double MINOR = 0.15;

  /** The share of the gap asked for at which a round's own search ends. */
  private static final double ROUND_GAP = 0.3;

  private final StagedInstance plain;
  private final StagedInstance averse;
  private final RiskMeasure risk;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;
  private double[] bestWeights;
  private double[] bestMultipliers = {};
  private double bestBound = Double.NEGATIVE_INFINITY;
  private double lastPassedOn;
  private long work;

  /** The incumbent gets plans at their cost under the risk. */
  RiskAscent(StagedInstance plain, Incumbent incumbent, Run run, SplittableRandom random) {
    this.plain = plain;
    this.incumbent = incumbent;
    this.run = run;
    this.random = random;
    risk = RiskMeasure.of(plain.network);
    bestWeights = plain.probability;
    averse = instance();
  }

  /** The instance at the best weights so far, whose plans are costed under the risk. */
  StagedInstance instance() {
    return StagedInstances.reweighted(plain, bestWeights, risk);
  }

  /** The multipliers that go with it. */
  double[] multipliers() {
    return bestMultipliers;
  }

  long work() {
    return work;
  }

  /** Climbs no further than is enough. */
  void climb(BooleanSupplier enough) {

    Optional<Solution> last = incumbent.best();
    TailShares shares =
        new TailShares(
            risk,
            plain.network.weight,
            last.map(plan -> plan.scenarioCosts(plain)).orElseGet(this::demands));
    double gapToBeat = Double.POSITIVE_INFINITY;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++) {
      Incumbent own = search(shares.weights(), last, enough);
      last = own.best();
      if (last.isEmpty()) {
        return;
      }
      Solution plan = last.get().recosted(averse);
      double gap = incumbent.cost() - incumbent.bound();
      if (incumbent.isProved()
          || enough.getAsBoolean()
          || run.mustStop()
          || plan.cost - own.cost() <= MINOR * gap) {
        return;
      }
      idle = gap < gapToBeat ? 0 : idle + 1;
      gapToBeat = Math.min(gapToBeat, PROGRESS * gap);
      shares.climb(plan.scenarioCosts(plain));
    }
  }

  private void passOn(Incumbent own) {
    if (own.cost() != lastPassedOn && own.cost() < incumbent.cost()) {
      lastPassedOn = own.cost();
      own.best().ifPresent(plan -> incumbent.offer(plan.recosted(averse)));
    }
    incumbent.prove(own.bound());
  }

  private double[] demands() {
    return Arrays.stream(plain.amount)
        .mapToDouble(amounts -> Arrays.stream(amounts).sum())
        .toArray();
  }

  private Incumbent search(double[] weights, Optional<Solution> start, BooleanSupplier enough) {
    StagedInstance weighted = StagedInstances.reweighted(plain, weights, null);
    Incumbent own =
        new Incumbent(
            Math.max(Incumbent.SMALLEST_GAP, ROUND_GAP * run.options().gap()),
            Double.POSITIVE_INFINITY,
            this::passOn);
    start.ifPresent(plan -> own.offer(plan.recosted(weighted)));
    StagedSearch search = new StagedSearch(weighted, own, 1, run, random);
    // Without capacities, a cold start is as quick, and goes further.
    if (bestMultipliers.length == 0 || weighted.searchesByMoves()) {
      search.startCold(enough);
    } else {
      search.startWarm(bestMultipliers);
    }
    work += search.work();
    if (own.bound() > bestBound && search.multipliers().length > 0) {
      bestBound = own.bound();
      bestWeights = weights;
      bestMultipliers = search.multipliers();
    }
    return own;
  }
}
