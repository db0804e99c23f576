package org.faciloc.planner;

import org.faciloc.internal.model.Network;
import org.faciloc.internal.reliable.Offered;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;

/** What solves a problem. This is the one place that knows which engine takes which rules. */
enum Method {
  PAPER,
  STAGED,
  ROBUST,
  RELIABLE,
  MIP;

  /** The method for an algorithm: {@code auto} and {@code exact} leave some mixes to the MIP. */
  static Method of(Network network, Algorithm algorithm) {

    if (network.uncertainty == Uncertainty.FAILURE_PROBABILITIES) {
      Offered.require(network, algorithm);
      return RELIABLE;
    }
    return switch (algorithm) {
      case PAPER -> PAPER;
      case MIP -> MIP;
      case AUTO, EXACT -> {
        if (network.uncertainty == Uncertainty.FAILURES) {
          yield robustEngineLacks(network) ? MIP : ROBUST;
        }
        yield STAGED;
      }
    };
  }

  private static boolean robustEngineLacks(Network network) {
    if (network.limits.constrainsService()
        && network.capacitated
        && network.problem.reassignment() == Reassignment.RANKED) {
      throw new InvalidProblemException(
          "with capacities and failures, minLoad and serviceLevel need free reassignment; set reassignment to free (--reassignment free), or drop one of them");
    }
    return network.limits.constrainsService();
  }
}
