package org.faciloc.internal.model.costing;

import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;

/** Checks a plan against every rule of its problem and prices it, using nothing of the solvers. */
public final class Costing {
  private Costing() {}

  /**
   * The exact cost of a plan.
   *
   * @throws InfeasiblePlanException if the plan breaks a rule
   */
  public static Cost of(Plan plan) {
    return of(Network.of(plan.problem()), plan);
  }

  /** The same, when the arrays of the plan's problem are at hand. */
  public static Cost of(Network network, Plan plan) {
    double upFront = upFront(network, plan);
    SiteLimit.require(network, i -> plan.copies(i) > 0);
    return switch (network.uncertainty) {
      case NONE -> summed(network, upFront, List.of(ScenarioCosting.certain(network, plan)));
      case SCENARIOS -> summed(network, upFront, ScenarioCosting.spends(network, plan));
      case PERIODS -> summed(network, upFront, PeriodCosting.spends(network, plan));
      case FAILURES -> FailureCosting.cost(network, plan, upFront);
    };
  }

  private static double upFront(Network network, Plan plan) {
    double total = 0;
    for (int i = 0; i < network.sites; i++) {
      int bought = plan.copies(i) - (network.existing[i] ? 1 : 0);
      if (bought < 0) {
        throw new InfeasiblePlanException(
            "site \"" + network.siteId(i) + "\" exists, but the plan does not have it open");
      }
      total += bought * network.opening[i];
    }
    return total;
  }

  private static Cost summed(Network network, double upFront, List<Spend> stages) {
    Spend later = Spend.NONE;
    for (int t = 0; t < network.stages; t++) {
      later = later.plus(network.weight[t], stages.get(t));
    }
    return new Cost(upFront, later, stages, List.of());
  }
}
