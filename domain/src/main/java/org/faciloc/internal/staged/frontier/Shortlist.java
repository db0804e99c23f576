package org.faciloc.internal.staged.frontier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * The pairs of a site and a client that a plan below some cost could use. Any other would add more
 * to the Lagrangian bound than there is room for. Costs here are of a client's whole demand.
 */
final class Shortlist {
  /** As a share of the sums behind a value, more than their rounding errors. */
  private static final double ROUNDING = 1e-10;

  /** By client: what it costs if only the required sites open. */
  final double[] fallback;

  /** By client: its multiplier. */
  final double[] offer;

  /** By site that may open or not: its price less what the clients offer it. */
  final double[] reducedCost;

  /** By client: the sites left to it. */
  final int[][] sitesOf;

  /** What the required sites cost. */
  final double required;

  /** What is taken off a value to make it a safe bound. */
  final double margin;

  /** The plans that use other pairs cost at least this. */
  final double limit;

  private final StagedInstance instance;
  private final ServiceCosts costs;
  private long work;

  Shortlist(StagedInstance instance, double[] offers, double cutoff) {
    this.instance = instance;
    costs = instance.costs(0, 0);
    fallback = new double[instance.clients];
    offer = new double[instance.clients];
    reducedCost = new double[instance.sites];
    int[] open = IntStream.range(0, instance.sites).filter(i -> instance.least[i] > 0).toArray();
    required = Arrays.stream(open).mapToDouble(instance::setUp).sum();
    Arrays.setAll(reducedCost, i -> isOptional(i) ? instance.setUp(i) : 0);
    for (int j = 0; j < instance.clients; j++) {
      if (instance.weight(0, j) > 0) {
        makeOffer(j, offers[j], open);
      }
    }
    double offered = Arrays.stream(offer).sum();
    double profit = Arrays.stream(reducedCost).map(cost -> Math.max(0, -cost)).sum();
    margin = ROUNDING * (cutoff + offered + profit);
    limit = cutoff + 2 * margin;
    double room = limit - (required + offered - profit);
    sitesOf = new int[instance.clients][];
    Arrays.setAll(
        sitesOf,
        j ->
            cheaperThan(Math.min(fallback[j], offer[j] + room), j)
                .filter(
                    i -> Math.max(0, reducedCost[i]) + Math.max(0, cost(i, j) - offer[j]) < room)
                .toArray());
  }

  private void makeOffer(int j, double rate, int[] open) {
    fallback[j] = instance.weight(0, j) * instance.network.penalty[j];
    for (int i : open) {
      fallback[j] = Math.min(fallback[j], cost(i, j));
    }
    work += open.length;
    offer[j] = Math.max(0, Math.min(fallback[j], instance.weight(0, j) * rate));
    cheaperThan(offer[j], j).forEach(i -> reducedCost[i] -= offer[j] - cost(i, j));
  }

  private IntStream cheaperThan(double cost, int j) {
    if (cost <= 0) {
      return IntStream.empty();
    }
    double rate = cost / instance.weight(0, j) * (1 + ROUNDING);
    Near near = costs.lists.reaching(j, rate);
    int count = 0;
    while (near.rate[count] < rate) {
      count++;
    }
    work += 20L * (count + 1);
    return Arrays.stream(near.site, 0, count).filter(i -> isOptional(i) && cost(i, j) < cost);
  }

  private boolean isOptional(int i) {
    return instance.least[i] == 0 && instance.most[i] > 0;
  }

  double cost(int i, int j) {
    return instance.weight(0, j) * costs.rate(i, j);
  }

  double price(int i) {
    return instance.setUp(i);
  }

  /** The steps that it took to make. */
  long work() {
    return work;
  }
}
