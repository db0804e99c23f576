package org.faciloc.benchmark.kernels;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.math3.util.Combinations;
import org.faciloc.internal.model.Network;

/** The worst failure among open sites without capacities, found by costing every subset. */
public final class EveryFailure {
  /** The sites that fail and the cost of service then, infinite if a client is stranded. */
  public record Worst(int[] sites, double cost) {}

  private final Network network;
  private final int[] open;
  private final int[][] rankings;
  private final double[][] rates;

  /** Ranks the open sites for each client. */
  public EveryFailure(Network network, int[] open) {
    this.network = network;
    this.open = open;
    rankings = new int[network.clients][];
    rates = new double[network.clients][];
    Arrays.setAll(rankings, this::rank);
    Arrays.setAll(
        rates, j -> Arrays.stream(rankings[j]).mapToDouble(i -> network.rate(i, j)).toArray());
  }

  /** Each client's cheapest sites, one more than can fail, as far as they beat its penalty. */
  public int[][] rankings() {
    return rankings;
  }

  /** Costs every set of as many sites as can fail. */
  public Worst worst() {
    Worst worst = new Worst(new int[0], Double.NEGATIVE_INFINITY);
    for (int[] places : new Combinations(open.length, Math.min(network.failures, open.length))) {
      int[] failed = Arrays.stream(places).map(k -> open[k]).toArray();
      double cost = costWithout(failed);
      if (cost > worst.cost()) {
        worst = new Worst(failed, cost);
      }
    }
    return worst;
  }

  private int[] rank(int j) {
    return Arrays.stream(open)
        .filter(i -> network.rate(i, j) < network.penalty[j])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> network.rate(i, j)))
        .limit(network.failures + 1L)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double costWithout(int[] failed) {
    boolean[] down = new boolean[network.sites];
    for (int i : failed) {
      down[i] = true;
    }
    double cost = 0;
    for (int j = 0; j < network.clients; j++) {
      int place = 0;
      while (place < rankings[j].length && down[rankings[j][place]]) {
        place++;
      }
      double rate = place < rankings[j].length ? rates[j][place] : network.penalty[j];
      cost += network.demand[0][j] > 0 ? network.demand[0][j] * rate : 0;
    }
    return cost;
  }
}
