package org.faciloc.reduction;

import org.faciloc.internal.model.Network;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;

/** The refusals that the lemmas share. */
final class Scope {
  private Scope() {}

  /** Floors on service are about loads and distances, which the lemmas trade for prices. */
  static void require(Network network) {
    refuseIf(network.objective != Objective.COST, "an objective other than cost");
    refuseIf(network.uncertainty == Uncertainty.PERIODS, "periods");
    refuseIf(network.problem.hasOutages() || network.riskAverse, "outages or risk");
    refuseIf(network.uncertainty == Uncertainty.FAILURE_PROBABILITIES, "failure probabilities");
    refuseIf(network.limits.constrainsService(), "minLoad or a service level");
  }

  static void refuseIf(boolean present, String what) {
    if (present) {
      throw new InvalidProblemException(
          "this reduction does not take " + what + "; use the Planner");
    }
  }
}
