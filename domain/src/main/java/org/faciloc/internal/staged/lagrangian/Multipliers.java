package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;

/** Where the multipliers of a {@link ServiceRelaxation} start, and how fast each moves. */
public final class Multipliers {
  /** Multipliers that start a little low climb sooner than ones that start high. */
  private static final double OFFERED_SHARE = 0.6;

  /** A slot's price must keep up with the earnings of a site, which has many demands. */
  private static final double SLOT_PACE = 3;

  private Multipliers() {}

  /** Each demand offers its lowest rate plus an even share of the rest of a plan's cost. */
  public static double[] start(StagedInstance instance, double planCost) {
    double[] multipliers = new double[count(instance)];
    double weight = 0;
    for (int t = 0; t < instance.stages; t++) {
      for (int j = 0, q = t * instance.clients; j < instance.clients; j++, q++) {
        if (instance.amount[t][j] > 0) {
          double lowest = Math.min(instance.lowestRate(t, j), instance.network.penalty[j]);
          multipliers[q] = lowest < Double.POSITIVE_INFINITY ? lowest : 0;
          weight += instance.weight(t, j);
        }
      }
    }
    boolean known = planCost < Double.POSITIVE_INFINITY && weight > 0;
    double share = known ? OFFERED_SHARE * Math.max(0, planCost - instance.floor()) / weight : 0;
    for (int q = 0; q < instance.demands(); q++) {
      multipliers[q] += share;
    }
    return multipliers;
  }

  static double[] scale(StagedInstance instance) {
    double[] scale = new double[count(instance)];
    for (int t = 0; t < instance.stages; t++) {
      double stageWeight = 0;
      for (int j = 0; j < instance.clients; j++) {
        double weight = instance.weight(t, j);
        scale[t * instance.clients + j] = weight > 0 ? 1 / weight : 0;
        stageWeight += weight;
      }
      if (scale.length > instance.demands()) {
        double limit = Math.max(1, instance.network.limits.most);
        scale[instance.demands() + t] = SLOT_PACE * stageWeight / (limit * limit);
      }
    }
    return scale;
  }

  private static int count(StagedInstance instance) {
    boolean pricesLimit = instance.shape == Shape.SCENARIOS && instance.limited();
    return instance.demands() + (pricesLimit ? instance.stages : 0);
  }
}
