package org.faciloc.internal.lagrange;

import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Market.Shape;

/** Where the multipliers of a {@link ServiceRelaxation} start, and how fast each moves. */
public final class Offers {
  /** Offers that start a little low climb sooner than ones that start high. */
  private static final double OFFERED_SHARE = 0.6;

  /** A slot's price must keep up with the earnings of a site, which has many demands. */
  private static final double SLOT_PACE = 3;

  private Offers() {}

  /** Each demand offers its lowest rate plus an even share of the rest of a plan's cost. */
  public static double[] start(Market market, double planCost) {
    double[] offers = new double[count(market)];
    double weight = 0;
    for (int t = 0; t < market.stages; t++) {
      for (int j = 0, q = t * market.clients; j < market.clients; j++, q++) {
        if (market.amount[t][j] > 0) {
          double lowest = Math.min(market.lowestRate(t, j), market.network.penalty[j]);
          offers[q] = lowest < Double.POSITIVE_INFINITY ? lowest : 0;
          weight += market.weight(t, j);
        }
      }
    }
    boolean known = planCost < Double.POSITIVE_INFINITY && weight > 0;
    double share = known ? OFFERED_SHARE * Math.max(0, planCost - market.floor()) / weight : 0;
    for (int q = 0; q < market.demands(); q++) {
      offers[q] += share;
    }
    return offers;
  }

  static double[] scale(Market market) {
    double[] scale = new double[count(market)];
    for (int t = 0; t < market.stages; t++) {
      double stageWeight = 0;
      for (int j = 0; j < market.clients; j++) {
        double weight = market.weight(t, j);
        scale[t * market.clients + j] = weight > 0 ? 1 / weight : 0;
        stageWeight += weight;
      }
      if (scale.length > market.demands()) {
        double limit = Math.max(1, market.network.maxSites);
        scale[market.demands() + t] = SLOT_PACE * stageWeight / (limit * limit);
      }
    }
    return scale;
  }

  private static int count(Market market) {
    boolean pricesLimit = market.shape == Shape.SCENARIOS && market.limited();
    return market.demands() + (pricesLimit ? market.stages : 0);
  }
}
