package org.faciloc.internal.paper.guarantee;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.guarantee.Detours.Table;
import org.faciloc.problem.Distances;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.RoadNetwork;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.StraightLines;

/**
 * The conditions on connection costs, over the clients that have demand. Unit costs need no check:
 * adding a site's own to each of its connections keeps the triangle inequality.
 */
final class CostConditions {
  /** The primal-dual analysis gives 1.853, and stays under 1.86 with this much slack. */
  private static final double DYNAMIC_SLACK = 1e-3;

  /** The analysis of the robust rounding has nothing to spare. */
  private static final double ROBUST_SLACK = 1e-12;

  private static final String NOT_METRIC =
      " break the triangle inequality: some detour is cheaper than the direct way";

  private final Network network;
  private final Effort effort;
  private final double slack;

  CostConditions(Network network, Effort effort) {
    this.network = network;
    this.effort = effort;
    slack = network.failures > 0 ? ROBUST_SLACK : DYNAMIC_SLACK;
  }

  Optional<String> fault() {
    PeriodCosts general = network.periodCosts;
    Optional<String> fault = general != null ? periodFault(general) : distanceFault();
    return fault.isEmpty() && effort.isExhausted()
        ? Optional.of("there are too many distances to check the triangle inequality in time")
        : fault;
  }

  private Optional<String> distanceFault() {
    int[] clients = IntStream.range(0, network.clients).filter(this::everHasDemand).toArray();
    Optional<String> fault =
        metricFault(network.problem.distances(), network::travel, clients, "the distances");
    for (int t = 0; t < network.stages && fault.isEmpty(); t++) {
      fault = scenarioFault(t);
    }
    return fault;
  }

  /** The paper's TSFLD: a scenario's distances are metric and no shorter than those up front. */
  private Optional<String> scenarioFault(int t) {
    Scenario scenario = network.hasOwnDistances(t) ? network.problem.scenarios().get(t) : null;
    if (scenario == null || scenario.distances() == null) {
      return Optional.empty();
    }
    String subject = "the distances of scenario \"" + scenario.id() + "\"";
    int[] clients = clientsOf(t).toArray();
    if (anyPair(clients, (i, j) -> network.travel(t, i, j) < network.travel(i, j))) {
      return Optional.of(subject + " are in places shorter than those up front");
    }
    return metricFault(scenario.distances(), (i, j) -> network.travel(t, i, j), clients, subject);
  }

  private Optional<String> metricFault(Distances kind, Table cost, int[] clients, String subject) {
    if (kind instanceof StraightLines || kind instanceof RoadNetwork) {
      return Optional.empty();
    }
    if (anyPair(clients, (i, j) -> cost.at(i, j) == Double.POSITIVE_INFINITY)) {
      return Optional.of(subject + " forbid some pairs of a site and a client");
    }
    Detours detours =
        Detours.in((i, x) -> cost.at(i, clients[x]), network.sites, clients.length, slack);
    return detours.exist(effort) ? Optional.of(subject + NOT_METRIC) : Optional.empty();
  }

  /** The inequality of Section 4, between (site, period) rows and (client, period) columns. */
  private Optional<String> periodFault(PeriodCosts costs) {
    int n = network.sites;
    int[] client = IntStream.range(0, network.stages).flatMap(this::clientsOf).toArray();
    int[] period = new int[client.length];
    int[] first = new int[network.stages + 1];
    for (int t = 0; t < network.stages; t++) {
      first[t + 1] = first[t] + (int) clientsOf(t).count();
      Arrays.fill(period, first[t], first[t + 1], t);
    }
    Table table = (row, x) -> costs.perUnit(row % n, client[x], row / n, period[x]);
    Detours detours =
        new Detours(table, n * network.stages, client.length, row -> first[row / n], slack);
    return detours.exist(effort)
        ? Optional.of("the costs over periods" + NOT_METRIC)
        : Optional.empty();
  }

  private interface PairTest {
    boolean holds(int i, int j);
  }

  private boolean anyPair(int[] clients, PairTest test) {
    for (int x = 0; x < clients.length && effort.allows(4L * network.sites); x++) {
      for (int i = 0; i < network.sites; i++) {
        if (test.holds(i, clients[x])) {
          return true;
        }
      }
    }
    return false;
  }

  private IntStream clientsOf(int t) {
    return IntStream.range(0, network.clients).filter(j -> network.demand[t][j] > 0);
  }

  private boolean everHasDemand(int j) {
    return Arrays.stream(network.demand).anyMatch(demand -> demand[j] > 0);
  }
}
