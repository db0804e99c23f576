package org.faciloc.internal.objective;

import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.feasibility.Verdict;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Algorithm;

/**
 * A radius can be met if the problem with that distance limit, and all its other limits, has a
 * plan.
 */
final class EngineOracle implements Oracle {
  private static final long ASKS = 2_000;

  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private final Engine engine;
  private final Repricing prices;

  EngineOracle(Network network, Run run, Bounds bounds, Engine engine) {
    this.network = network;
    this.run = run;
    this.bounds = bounds;
    this.engine = engine;
    prices = new Repricing(network);
  }

  @Override
  public Verdict test(double radius, long effort) {
    Problem.Builder within = prices.byTravel(Double.POSITIVE_INFINITY);
    if (radius < network.problem.maxDistance().orElse(Double.MAX_VALUE)) {
      within.maxDistance(radius);
    }
    // A back end asks by the clock, so its asks measure no work.
    long asks = run.options().algorithm() == Algorithm.MIP ? Long.MAX_VALUE : ASKS * effort;
    Attempt attempt =
        new Attempt(engine, prices.arrays(within), run, run.options().withGap(1), asks, true);
    Optional<Plan> plan = attempt.bounds.plan().map(prices::lift);
    if (plan.isPresent()) {
      bounds.offer(Costing.of(network, plan.get()).total(), plan::get);
      return Verdict.MET;
    }
    if (attempt.bounds.bound() == Double.POSITIVE_INFINITY) {
      return Verdict.IMPOSSIBLE;
    }
    return attempt.wasCutShort() ? Verdict.UNDECIDED : Verdict.GIVEN_UP;
  }

  @Override
  public double above(double radius) {
    return Radii.above(network, witnesses(), radius);
  }

  @Override
  public double atMost(double radius) {
    return Radii.atMost(network, witnesses(), radius);
  }

  private int[] witnesses() {
    return IntStream.range(0, network.clients).filter(j -> network.demand[0][j] > 0).toArray();
  }
}
