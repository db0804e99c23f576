package org.faciloc.internal.objective;

import java.util.Arrays;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Coverage and the number of sites as costs, with factor 1. With free sites, free travel and a
 * penalty of 1, a plan costs the demand that it leaves out; with a running cost of 1 and no
 * penalty, it costs its number of sites. So every limit, and the worst failure, carry over as they
 * are.
 */
final class CostReduction {
  /** An engine's bound is trusted to this share of it before it is rounded up. */
  private static final double TOLERANCE = 1e-6;

  private final Network network;
  private final Repricing prices;
  private final boolean whole;

  CostReduction(Network network) {
    this.network = network;
    prices = new Repricing(network);
    whole =
        network.objective == Objective.SITES
            || (!network.split
                && network.uncertainty != Uncertainty.FAILURE_PROBABILITIES
                && Arrays.stream(network.demand[0]).allMatch(d -> d == Math.rint(d)));
  }

  Network reduce() {
    return prices.arrays(prices.byObjective());
  }

  Plan lift(Plan plan) {
    return prices.lift(plan);
  }

  /** What a bound on the reduced problem proves about the original. */
  double liftBound(double bound) {
    double unpriced = bound - prices.slack;
    return whole ? Math.max(unpriced, Math.ceil(unpriced * (1 - TOLERANCE) - TOLERANCE)) : unpriced;
  }

  /** Runs the engine, lifting what it finds, until the lifted bound proves the gap. */
  void solve(Engine engine, Run run, Bounds bounds) {
    Relay relay = new Relay(bounds);
    try (Run part = run.part(run.options().withListener(relay::hear), () -> relay.proved)) {
      Bounds reduced = new Bounds(part);
      relay.reduced = reduced;
      engine.solve(reduce(), part, reduced);
    }
  }

  /** Hands on plans and bounds. It is deaf once the gap is proved, so no race picks the plan. */
  private final class Relay {
    private final Bounds bounds;
    private @Nullable Bounds reduced;
    private double heard = Double.POSITIVE_INFINITY;
    private volatile boolean proved;

    Relay(Bounds bounds) {
      this.bounds = bounds;
    }

    void hear(Progress progress) {
      if (proved || reduced == null) {
        return;
      }
      if (progress.cost() < heard - prices.slack) {
        heard = progress.cost();
        Plan plan = lift(reduced.plan().orElseThrow());
        bounds.offer(Costing.of(network, plan).total(), () -> plan);
      }
      bounds.prove(liftBound(progress.lowerBound()));
      proved = bounds.isProved();
    }
  }
}
