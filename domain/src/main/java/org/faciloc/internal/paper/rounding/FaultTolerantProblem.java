package org.faciloc.internal.paper.rounding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.Smallest;
import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Rates;

/** The paper's RFTFL: prices, demands and connection costs. */
public final class FaultTolerantProblem {
  final int sites;
  final int failures;
  final double[] price;
  final double[] demand;
  final double[] penalty;

  /** The clients that have demand. */
  final int[] clients;

  final Neighbours neighbours;
  private final Rates costs;

  /** A problem with prices by site, and demands and penalties by client. */
  public FaultTolerantProblem(
      double[] price, double[] demand, double[] penalty, int failures, Rates costs) {
    this.price = price;
    this.demand = demand;
    this.penalty = penalty;
    this.failures = failures;
    this.costs = costs;
    sites = price.length;
    clients = IntStream.range(0, demand.length).filter(j -> demand[j] > 0).toArray();
    neighbours = new Neighbours(sites, demand.length, costs, () -> {});
  }

  /**
   * The factor of the rounding, for metric costs. It is also what the LP's solution is scaled by.
   */
  public double factor() {
    return failures + 4;
  }

  double cost(int i, int j) {
    return costs.of(i, j);
  }

  /** Of some sites in increasing order, the nearest few that beat the client's penalty. */
  int[] nearest(int j, int[] among, int count) {
    Smallest smallest = new Smallest(Math.max(1, count));
    for (int i : among) {
      double cost = cost(i, j);
      if (cost < penalty[j]) {
        smallest.offer(i, cost);
      }
    }
    int found = smallest.sort();
    return Arrays.copyOf(smallest.items(), found);
  }

  double openingCost(double[] y) {
    return IntStream.range(0, sites).mapToDouble(i -> price[i] * y[i]).sum();
  }

  /** What any plan pays to open sites: if someone must be served, α + 1 of them are needed. */
  double leastOpeningCost() {
    boolean needed = Arrays.stream(clients).anyMatch(j -> Double.isInfinite(penalty[j]));
    return needed ? Arrays.stream(price).sorted().limit(failures + 1L).sum() : 0;
  }
}
