package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.model.RiskMeasure;

/**
 * The scenarios' shares of the tail, which climb towards those at which the best plan is dearest,
 * by projected gradient steps.
 */
final class TailShares {
  /**
   * The part of each weight that stays the scenario's probability, so that the searches neglect
   * none.
   */
  private static final double PLAIN = 1e-5;

  /** Kesten's rule: a step is shortened only when it would turn back. */
  private static final double SHORTENING = 0.45;

  private static final double LENGTHENING = 1.2;
  private static final int BISECTIONS = 60;

  private final RiskMeasure risk;
  private final double[] probability;
  private double[] shares;
  private double[] lastMove;
  private double step;

  /** Starts with the shares at a plan's scenario costs. */
  TailShares(RiskMeasure risk, double[] probability, double[] costs) {
    this.risk = risk;
    this.probability = probability;
    shares = risk.shares(costs);
    lastMove = new double[costs.length];
  }

  /** The weights, at which no plan costs more than under the risk. */
  double[] weights() {
    double[] weights = risk.weights(shares);
    Arrays.setAll(weights, t -> (1 - PLAIN) * weights[t] + PLAIN * probability[t]);
    return weights;
  }

  /** Moves towards the scenarios that are dear in the best plan for the present weights. */
  void climb(double[] costs) {
    double[] aim = risk.shares(costs);
    double length = 0;
    double slope = 0;
    double agreement = 0;
    for (int t = 0; t < costs.length; t++) {
      length += (aim[t] - shares[t]) * (aim[t] - shares[t]);
      slope += (aim[t] - shares[t]) * costs[t];
      agreement += lastMove[t] * costs[t];
    }
    if (!(slope > 1e-12 * Arrays.stream(costs).max().orElse(0))) {
      return;
    }
    step =
        step == 0 ? SHORTENING * length / slope : step * (agreement < 0 ? SHORTENING : LENGTHENING);
    double[] before = shares;
    shares =
        projected(
            IntStream.range(0, costs.length)
                .mapToDouble(t -> before[t] + step * costs[t])
                .toArray());
    Arrays.setAll(lastMove, t -> shares[t] - before[t]);
  }

  /** The nearest shares that are allowed. Their sum errs downwards, which keeps bounds valid. */
  private double[] projected(double[] wanted) {
    double low = Arrays.stream(wanted).min().orElse(0) - 1;
    double high = Arrays.stream(wanted).max().orElse(0);
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(lowered(wanted, middle)).sum() > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return lowered(wanted, high);
  }

  private double[] lowered(double[] wanted, double by) {
    return IntStream.range(0, wanted.length)
        .mapToDouble(t -> Math.max(0, Math.min(risk.mostShare(t), wanted[t] - by)))
        .toArray();
  }
}
