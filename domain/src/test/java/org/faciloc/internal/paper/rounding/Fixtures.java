package org.faciloc.internal.paper.rounding;

import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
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
