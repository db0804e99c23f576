package org.faciloc.internal.paper.chain;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.StoppedException;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.internal.paper.linear.LinearCosts;
import org.faciloc.internal.paper.primaldual.TravelAndUnitCosts;
import org.faciloc.internal.paper.primaldual.TwoStageLp;
import org.faciloc.internal.paper.rounding.RobustLp;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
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
  static void tighten(Network network, double[] duals, Run run, Bounds bounds, LpBackend backend) {
    if (network.failures > 0) {
      for (int k = 0; k < SHARES.length && network.capacitated && !run.mustStop(); k++) {
        Network relaxed = Network.of(LinearCosts.relax(network, SHARES[k]));
        bounds.prove(
            RobustLp.roughBound(
                KernelForms.faultTolerant(relaxed, Rates.travelPlus(relaxed, relaxed.unit)),
                backend,
                run));
      }
    } else if (!run.mustStop()) {
      OptionalDouble lp = twoStageLp(network, backend, run);
      lp.ifPresent(bounds::prove);
      if ((lp.isEmpty() || network.capacitated) && !network.split) {
        bounds.prove(lagrangian(network, duals, bounds.cost(), MOST_PASSES, run));
      }
    }
  }

  /** The value of the LP of Section 4, if there are scenarios and the back end can solve it. */
  static OptionalDouble twoStageLp(Network network, LpBackend backend, Run run) {
    if (network.uncertainty != Uncertainty.SCENARIOS) {
      return OptionalDouble.empty();
    }
    Network linear =
        network.capacitated ? Network.of(LinearCosts.relax(network, SHARES[0])) : network;

    return TwoStageLp.bound(
        new ScenariosToPeriods(linear, new TravelAndUnitCosts(linear)).reduce(), backend, run);
  }

  /** A short ascent of the default solver's relaxation, towards the cost of a plan. */
  static double lagrangian(Network network, double[] start, double planCost, int passes, Run run) {
    double bound = 0;
    try {
      StagedInstance instance = StagedInstances.of(network, run);
      double overstatement = instance.overstatement();
      ServiceRelaxation relaxation = new ServiceRelaxation(instance, run.workers());
      VolumeAscent ascent =
          new VolumeAscent(
              relaxation, Arrays.copyOf(start, relaxation.scale().length), FIRST_STEP, PATIENCE);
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
