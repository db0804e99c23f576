package org.faciloc.internal.paper.chain;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.primaldual.ConnectionCosts;
import org.faciloc.internal.paper.primaldual.DynamicProblem;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Uncertainty;

/**
 * Section 4, towards Theorem 1: TSFLD is a special case of DFL. Period 0 is the first stage. Each
 * scenario is a period with prices and demands weighted by its probability, served only from period
 * 0 and from itself. Certain demand is one scenario in which nothing can be opened.
 *
 * <p>Every two-stage plan is a schedule of the same cost. A schedule may also open a site in both
 * periods; the way back serves from the first, which is no dearer if no late connection is cheaper.
 */
final class ScenariosToPeriods {
  private final Network network;
  private final ConnectionCosts costs;

  /** The costs have opening period 0 for up front, and {@code t + 1} for scenario t. */
  ScenariosToPeriods(Network network, ConnectionCosts costs) {
    this.network = network;
    this.costs = costs;
  }

  DynamicProblem reduce() {
    double[][] prices = new double[network.stages + 1][network.sites];
    Arrays.setAll(prices[0], network::firstCopyPrice);
    DynamicProblem.Need[] needs = new DynamicProblem.Need[network.stages];
    for (int stage = 0; stage < network.stages; stage++) {
      int t = stage;
      double chance = network.weight[t];
      Arrays.setAll(
          prices[t + 1],
          i -> mayOpenLate(i) ? chance * network.stageOpening[t][i] : Double.POSITIVE_INFINITY);
      needs[t] = new DynamicProblem.Need(network.demand[t], chance, new int[] {0, t + 1});
    }
    return new DynamicProblem(prices, needs, network.penalty, costs);
  }

  private boolean mayOpenLate(int i) {
    return network.uncertainty == Uncertainty.SCENARIOS && !network.existing[i];
  }

  Plan lift(Schedule schedule) {
    int[] copies = new int[network.sites];
    Arrays.setAll(copies, i -> network.existing[i] ? 1 : 0);
    int[][] site = new int[network.stages][network.clients];
    for (int t = 0; t < network.stages; t++) {
      for (int j = 0; j < network.clients; j++) {
        site[t][j] = schedule.site(t, j);
        if (site[t][j] != Plan.UNSERVED && schedule.openingPeriod(t, j) == 0) {
          copies[site[t][j]] = 1;
        }
      }
    }
    if (network.uncertainty == Uncertainty.NONE) {
      return Plan.assigned(network.problem, copies, site[0]);
    }
    int[][] added = new int[network.stages][network.sites];
    for (int t = 0; t < network.stages; t++) {
      for (int j = 0; j < network.clients; j++) {
        int i = site[t][j];
        boolean reopened = i != Plan.UNSERVED && copies[i] > 0 && schedule.openingPeriod(t, j) > 0;
        if (reopened && Double.isInfinite(costs.cost(i, j, 0, t))) {
          i = otherSite(copies, t, j);
          site[t][j] = i;
        }
        if (i != Plan.UNSERVED && copies[i] == 0) {
          added[t][i] = 1;
        }
      }
    }
    return Plan.staged(network.problem, copies, added, site);
  }

  /** For a client that its site could reach only by not being open up front. */
  private int otherSite(int[] copies, int t, int j) {
    int best = Plan.UNSERVED;
    double lowest = network.penalty[j];
    for (int i = 0; i < network.sites; i++) {
      double rate =
          copies[i] > 0
              ? costs.cost(i, j, 0, t)
              : costs.cost(i, j, t + 1, t) + network.stageOpening[t][i] / network.demand[t][j];
      if (rate < lowest) {
        lowest = rate;
        best = i;
      }
    }
    if (Double.isInfinite(lowest)) {
      throw new InvalidProblemException(
          "the paper's algorithm cannot honour these forbidden pairs: a scenario's distances allow"
              + " a pair that is forbidden up front; use the algorithm auto or exact");
    }
    return best;
  }
}
