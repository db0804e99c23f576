package org.faciloc.internal.paper;

import java.util.OptionalDouble;
import org.faciloc.internal.bound.VolumeAscent;
import org.faciloc.internal.dynamic.TwoStageLp;
import org.faciloc.internal.lagrange.ServiceRelaxation;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Markets;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.rounding.RobustLp;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.internal.run.StoppedException;
import org.faciloc.lp.LpBackend;
import org.faciloc.problem.Uncertainty;

/**
 * Raises the bound that the paper's algorithm leaves behind, which halving for capacities makes
 * especially weak. The plan stays as it is.
 */
final class PaperBounds {
  /** The shares of a copy's price that relaxations of capacities charge by load. */
  private static final double[] SHARES = {0.5, 0, 1};

  private static final int MOST_PASSES = 300;
  private static final long MOST_WORK = 250_000_000;
  private static final double FIRST_STEP = 0.1;
  private static final int PATIENCE = 10;

  private PaperBounds() {}

  /** Without failures, {@code duals} are those of the dual ascent. */
  static void tighten(Network network, double[] duals, Run run, Score score, LpBackend backend) {
    if (network.failures > 0) {
      for (int k = 0; k < SHARES.length && network.capacitated && !run.mustStop(); k++) {
        Network relaxed = CapacityReduction.relax(network, SHARES[k]);
        score.prove(
            RobustLp.roughBound(new RobustUnitCostReduction().reduce(relaxed), backend, run));
      }
    } else if (!run.mustStop()) {
      OptionalDouble lp = twoStageLp(network, backend, run);
      lp.ifPresent(score::prove);
      if (lp.isEmpty() || network.capacitated) {
        score.prove(lagrangian(network, duals, score.cost(), MOST_PASSES, run));
      }
    }
  }

  /** The value of the LP of Section 4, if there are scenarios and the back end can solve it. */
  static OptionalDouble twoStageLp(Network network, LpBackend backend, Run run) {
    if (network.uncertainty != Uncertainty.SCENARIOS) {
      return OptionalDouble.empty();
    }
    Network linear = network.capacitated ? CapacityReduction.relax(network, SHARES[0]) : network;
    TwoStageProblem twoStage = new TwoStageUnitCostReduction().reduce(linear);
    return TwoStageLp.bound(new ScenariosToPeriods().reduce(twoStage), backend, run);
  }

  /** A short ascent of the default solver's relaxation, towards the cost of a plan. */
  static double lagrangian(Network network, double[] start, double planCost, int passes, Run run) {
    double bound = 0;
    try {
      Market market = Markets.of(network, run);
      double overstatement = market.overstatement();
      ServiceRelaxation relaxation = new ServiceRelaxation(market, run.workers());
      VolumeAscent ascent = new VolumeAscent(relaxation, start, FIRST_STEP, PATIENCE);
      bound = ascent.bound() - overstatement;
      while (ascent.passes() < passes
          && relaxation.work() < MOST_WORK
          && !ascent.hasConverged()
          && !run.mustStop()) {
        ascent.pass(planCost);
        bound = ascent.bound() - overstatement;
      }
      return bound;
    } catch (StoppedException stopped) {
      return bound;
    }
  }
}
