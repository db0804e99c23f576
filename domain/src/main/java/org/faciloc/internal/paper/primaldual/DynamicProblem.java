package org.faciloc.internal.paper.primaldual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Network;

/**
 * The paper's DFL. A facility {@code f} is a site in an opening period {@code s}, and a point
 * {@code p} is a client in a stage, weighted by its demand. Connections are worked out as needed.
 */
public final class DynamicProblem {
  final int sites;
  final int clients;
  final int stages;
  final int facilities;
  final int points;
  final ConnectionCosts costs;

  /** By facility; infinite where the site cannot open then. */
  final double[] price;

  /** By point. */
  final double[] weight;

  /** By stage: the opening periods that can serve it. */
  final int[][] servers;

  private final int[][] served;
  private final double[][] demand;
  private final double[] penalty;

  /**
   * What a stage needs.
   *
   * @param demand by client
   * @param weight what the cost of serving that demand is multiplied by
   * @param servers the opening periods that can serve it, in increasing order
   */
  public record Need(double[] demand, double weight, int[] servers) {}

  /** Receives a facility or a point, and the cost of one unit over the connection. */
  @FunctionalInterface
  interface Visitor {
    void visit(int other, double cost);
  }

  /** A problem with these prices, by opening period and then site, and a need for each stage. */
  public DynamicProblem(double[][] prices, Need[] needs, double[] penalty, ConnectionCosts costs) {
    this.penalty = penalty;
    this.costs = costs;
    sites = prices[0].length;
    clients = penalty.length;
    stages = needs.length;
    facilities = prices.length * sites;
    points = Math.multiplyExact(clients, stages);
    price = Arrays.stream(prices).flatMapToDouble(Arrays::stream).toArray();
    demand = Arrays.stream(needs).map(Need::demand).toArray(double[][]::new);
    weight = new double[points];
    Arrays.setAll(weight, p -> needs[p % stages].weight() * demand[p % stages][p / stages]);
    int[] offered =
        IntStream.range(0, prices.length)
            .filter(s -> Arrays.stream(prices[s]).anyMatch(Double::isFinite))
            .toArray();
    servers = new int[stages][];
    Arrays.setAll(
        servers, t -> Arrays.stream(needs[t].servers()).filter(s -> has(offered, s)).toArray());
    served = new int[prices.length][];
    Arrays.setAll(
        served, s -> IntStream.range(0, stages).filter(t -> has(servers[t], s)).toArray());
  }

  /** A problem over periods. Existing sites are the free facilities of opening period 0. */
  public static DynamicProblem overPeriods(Network network) {
    double[][] prices = new double[network.stages + 1][network.sites];
    Arrays.setAll(prices[0], i -> network.existing[i] ? 0 : Double.POSITIVE_INFINITY);
    Need[] needs = new Need[network.stages];
    for (int t = 0; t < network.stages; t++) {
      prices[t + 1] = network.stageOpening[t];
      needs[t] = new Need(network.demand[t], 1, IntStream.rangeClosed(0, t + 1).toArray());
    }
    ConnectionCosts costs =
        network.periodCosts != null
            ? new GeneralCosts(network, network.periodCosts)
            : new TravelAndUnitCosts(network);
    return new DynamicProblem(prices, needs, network.penalty, costs);
  }

  private static boolean has(int[] sorted, int value) {
    return Arrays.binarySearch(sorted, value) >= 0;
  }

  /** Whether the point has demand, even if its stage has no weight. */
  boolean hasDemand(int p) {
    return demand[p % stages][p / stages] > 0;
  }

  double penalty(int p) {
    return penalty[p / stages];
  }

  double cost(int f, int p) {
    return costs.cost(f % sites, p / stages, f / sites, p % stages);
  }

  /** Visits the facilities that serve a point for less than the limit; returns the steps taken. */
  int forEachFacility(int p, double limit, Visitor visitor) {
    int j = p / stages;
    int t = p % stages;
    Near near = costs.neighbours().reaching(j, limit);
    int k = 0;
    for (; near.rate[k] < limit; k++) {
      int i = near.site[k];
      for (int s : servers[t]) {
        double cost = costs.cost(i, j, s, t, near.rate[k]);
        if (cost < limit && price[s * sites + i] < Double.POSITIVE_INFINITY) {
          visitor.visit(s * sites + i, cost);
        }
      }
    }
    return 1 + k * servers[t].length;
  }

  /** Visits the points with weight that a facility serves for less than the limit. */
  void forEachPoint(int f, double limit, Visitor visitor) {
    int i = f % sites;
    int s = f / sites;
    for (int j = 0; j < clients; j++) {
      double listed = costs.listed(i, j, limit);
      if (listed < limit) {
        for (int t : served[s]) {
          double cost = weight[j * stages + t] > 0 ? costs.cost(i, j, s, t, listed) : limit;
          if (cost < limit) {
            visitor.visit(j * stages + t, cost);
          }
        }
      }
    }
  }
}
