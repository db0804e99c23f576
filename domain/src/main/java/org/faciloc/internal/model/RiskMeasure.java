package org.faciloc.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.problem.Risk;

/**
 * A blend of the mean and the CVaR of the scenarios' costs. It is the greatest expectation over a
 * set of weights: a part of each is its probability, and the rest is a <i>share of the tail</i>.
 * Those shares sum to 1, and none is above {@code probability / (1 - level)}.
 */
public final class RiskMeasure {
  private final Risk risk;
  private final double[] probability;

  /** The measure over scenarios with these probabilities. */
  public RiskMeasure(Risk risk, double[] probability) {
    this.risk = risk;
    this.probability = probability;
  }

  /** The measure of a network with scenarios, in which no risk is a weight of 0. */
  public static RiskMeasure of(Network network) {
    return new RiskMeasure(network.problem.risk().orElse(new Risk(0, 0)), network.weight);
  }

  /** The weight of the tail. */
  public double weight() {
    return risk.weight();
  }

  /** The largest share of the tail that a scenario can have. */
  public double mostShare(int t) {
    return probability[t] > 0 ? Math.min(1, probability[t] / (1 - risk.level())) : 0;
  }

  /** The shares of the tail at these costs: the dearest scenarios fill it. */
  public double[] shares(double[] costs) {
    double[] keys = Arrays.stream(costs).map(cost -> -cost).toArray();
    int[] order = IntStream.range(0, costs.length).toArray();
    KeySort.sort(keys, order, order.length);
    double[] shares = new double[costs.length];
    double left = 1;
    for (int t : order) {
      shares[t] = Math.min(left, mostShare(t));
      left -= shares[t];
    }
    return shares;
  }

  /** The scenarios' weights, given their shares of the tail. */
  public double[] weights(double[] shares) {
    double[] weights = new double[shares.length];
    Arrays.setAll(weights, t -> (1 - risk.weight()) * probability[t] + risk.weight() * shares[t]);
    return weights;
  }

  /** The mean of the costs in the tail. */
  public double tail(double[] costs) {
    return weighted(shares(costs), costs);
  }

  /** The blend; infinite if any cost is, as even a scenario with no weight must be served. */
  public double of(double[] costs) {
    return weighted(weights(shares(costs)), costs);
  }

  private static double weighted(double[] weights, double[] costs) {
    double sum = 0;
    for (int t = 0; t < costs.length; t++) {
      sum += costs[t] == Double.POSITIVE_INFINITY ? costs[t] : weights[t] * costs[t];
    }
    return sum;
  }
}
