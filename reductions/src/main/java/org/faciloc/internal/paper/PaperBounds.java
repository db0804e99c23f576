package org.faciloc.internal.paper;

import org.faciloc.internal.dynamic.DynamicProblem;
import org.faciloc.internal.dynamic.TwoStageLp;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.rounding.RobustLp;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.lp.LpBackend;
import org.faciloc.problem.Uncertainty;

/** Raises the bound that the paper's algorithm leaves behind. The plan stays as it is. */
final class PaperBounds {
  /** The shares of a copy's price that relaxations of capacities charge by load. */
  private static final double[] SHARES = {0.5, 0, 1};

  private final Network network;
  private final Run run;
  private final Score score;
  private final LpBackend backend;

  PaperBounds(Network network, Run run, Score score, LpBackend backend) {
    this.network = network;
    this.run = run;
    this.score = score;
    this.backend = backend;
  }

  void tighten() {
    if (!network.capacitated) {
      proveByTwoStageLp(network);
      return;
    }
    for (int k = 0; k < SHARES.length && !run.mustStop(); k++) {
      Network relaxed = CapacityReduction.relax(network, SHARES[k]);
      proveByTwoStageLp(relaxed);
      if (network.failures > 0) {
        score.prove(
            RobustLp.roughBound(new RobustUnitCostReduction().reduce(relaxed), backend, run));
      }
    }
  }

  private void proveByTwoStageLp(Network linear) {
    if (linear.uncertainty == Uncertainty.SCENARIOS) {
      DynamicProblem periods =
          new ScenariosToPeriods().reduce(new TwoStageUnitCostReduction().reduce(linear));
      TwoStageLp.bound(periods, backend, run).ifPresent(score::prove);
    }
  }
}
