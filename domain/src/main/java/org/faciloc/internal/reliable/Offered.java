package org.faciloc.internal.reliable;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;

/** What is offered where sites fail by chance. */
public final class Offered {
  private Offered() {}

  /**
   * Returns if the solver takes this problem.
   *
   * @throws InvalidProblemException for a mix that it does not take
   * @throws InfeasibleProblemException if a client with no penalty could lose every site
   */
  public static void require(Network network, Algorithm algorithm) {
    if (algorithm == Algorithm.PAPER || algorithm == Algorithm.MIP) {
      throw new InvalidProblemException(
          (algorithm == Algorithm.MIP
                  ? "the expected cost is not linear in the open sites, so there is no MIP"
                  : "the paper has no algorithm")
              + " for failure probabilities; use the algorithm auto or exact");
    }
    if (network.capacitated || network.limits.constrainsService()) {
      throw new InvalidProblemException(
          "failure probabilities take no "
              + (network.capacitated ? "capacities" : "minLoad or serviceLevel")
              + ", as each client falls back by itself; with the objective cost, draw scenarios in which sites are down by those chances instead (--sample 100)");
    }
    int[] safe =
        IntStream.range(0, network.sites)
            .filter(i -> network.failureProbability[i] == 0 && network.mayOpen(i))
            .toArray();
    for (int j = 0; j < network.clients; j++) {
      int client = j;
      if (network.demand[0][j] > 0
          && network.penalty[j] == Double.POSITIVE_INFINITY
          && Arrays.stream(safe)
              .noneMatch(i -> network.travel(i, client) < Double.POSITIVE_INFINITY)) {
        throw new InfeasibleProblemException(
            "client \""
                + network.clientId(j)
                + "\" has no site within reach that never fails, so it could lose them all; give the clients a penalty for going unserved");
      }
    }
  }
}
