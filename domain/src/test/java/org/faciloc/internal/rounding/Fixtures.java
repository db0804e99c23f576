package org.faciloc.internal.rounding;

import org.faciloc.internal.network.Network;
import org.faciloc.internal.network.Rates;
import org.faciloc.problem.Problem;

final class Fixtures {
  private Fixtures() {}

  static FaultTolerantProblem faultTolerant(Problem problem) {
    Network network = Network.of(problem);
    return new FaultTolerantProblem(
        network.opening,
        network.demand[0],
        network.penalty,
        network.failures,
        Rates.travelPlus(network, network.unit));
  }
}
