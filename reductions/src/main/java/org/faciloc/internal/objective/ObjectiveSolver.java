package org.faciloc.internal.objective;

import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Objective;
import org.faciloc.solve.Algorithm;

/** Solves for an objective other than cost: picks the reduction, and then breaks ties by travel. */
public final class ObjectiveSolver {
  /** Once there is a plan, this share of the time limit is kept for breaking ties. */
  private static final double RESERVE = 0.05;

  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private final Engine engine;
  private volatile boolean gaveWay;

  private ObjectiveSolver(Network network, Run run, Bounds bounds, Engine engine) {
    this.network = network;
    this.run = run;
    this.bounds = bounds;
    this.engine = engine;
  }

  /** Writes plans and bounds for a problem in which counting has found no conflict. */
  public static void solve(Network network, Run run, Bounds bounds, Engine engine) {
    new ObjectiveSolver(network, run, bounds, engine).solve();
  }

  private void solve() {
    try (Run part = run.part(run.options(), this::mustGiveWay)) {
      search(part);
    }
    bounds.plan().ifPresent(plan -> new LessTravel(network, run, bounds, plan).improve(engine));
    if (gaveWay) {
      run.expire();
    }
  }

  private void search(Run part) {
    boolean ownSearch = run.options().algorithm() != Algorithm.MIP;
    boolean covers = ownSearch && CoveringReduction.applies(network);
    if (network.objective == Objective.FARTHEST) {
      Oracle oracle =
          covers
              ? new CoverOracle(network, part, bounds)
              : new EngineOracle(network, part, bounds, engine);
      new ThresholdSearch(part, bounds, oracle).solve();
    } else if (ownSearch && ShareOracle.applies(network)) {
      new ThresholdSearch(part, bounds, new ShareOracle(network, part, bounds)).solve();
    } else if (covers) {
      new CoveringReduction(network).solve(part, bounds);
    } else {
      new CostReduction(network).solve(engine, part, bounds);
    }
  }

  private boolean mustGiveWay() {
    if (bounds.cost() < Double.POSITIVE_INFINITY
        && run.remaining().toNanos() < RESERVE / (1 - RESERVE) * run.elapsed().toNanos()) {
      gaveWay = true;
    }
    return gaveWay;
  }
}
