package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;

/** Where the multipliers of a {@link ServiceRelaxation} start, and how fast each moves. */
public final class Multipliers {
  /** Multipliers that start a little low climb sooner than ones that start high. */
  private static final double OFFERED_SHARE = 0.6;

  /** A second site counts as no further beyond the first than this many spreads. */
  private static final double FARTHEST_SECOND = 8;

  private Multipliers() {}

  /** An even share, per unit, of what a plan costs beyond the lowest rates; 0 with no plan. */
  public static double spread(StagedInstance instance, double planCost) {
    double weight = 0;
    for (int t = 0; t < instance.stages; t++) {
      double units = 0;
      for (double amount : instance.amount[t]) {
        units += amount;
      }
      weight += instance.probability[t] * units;
    }
    boolean known = planCost < Double.POSITIVE_INFINITY && weight > 0;
    return known ? OFFERED_SHARE * Math.max(0, planCost - instance.floor()) / weight : 0;
  }

  /** Each demand offers its lowest rate plus the {@link #spread}. */
  public static double[] start(StagedInstance instance, double spread) {
    double[] multipliers = new double[new SidePrices(instance).size];
    for (int t = 0; t < instance.stages; t++) {
      for (int j = 0, q = t * instance.clients; j < instance.clients; j++, q++) {
        double lowest = Math.min(instance.lowestRate(t, j), instance.network.penalty[j]);
        multipliers[q] = spread + (lowest < Double.POSITIVE_INFINITY ? lowest : 0);
      }
    }
    return multipliers;
  }

  /**
   * In a single stage, each client offers the mean of its two lowest rates in a plan. That follows
   * the density of the clients, as an even spread cannot.
   */
  public static double[] between(StagedInstance instance, Solution plan, double spread) {
    ServiceCosts costs = instance.costs(0, 0);
    double[] multipliers = new double[instance.clients];
    for (int j = 0; j < instance.clients; j++) {
      double first =
          plan.site[j] == Plan.UNSERVED ? instance.network.penalty[j] : costs.rate(plan.site[j], j);
      if (instance.amount[0][j] > 0) {
        double second = first + FARTHEST_SECOND * spread;
        Near near = costs.lists.of(j);
        for (int e = 0; near.rate[e] < second; e++) {
          near = e == near.site.length ? costs.lists.longer(j, near) : near;
          int i = near.site[e];
          if (plan.copies[i] > 0 && i != plan.site[j]) {
            second = Math.min(second, near.rate[e] + costs.surcharge[i]);
          }
        }
        multipliers[j] = (first + second) / 2;
      }
    }
    return multipliers;
  }

  /** The multipliers of one stage, as a start for the instance of its recourse. */
  public static double[] ofStage(
      StagedInstance whole, double[] multipliers, int t, StagedInstance recourse) {
    return new SidePrices(whole).ofStage(multipliers, t, new SidePrices(recourse));
  }

  static double[] scale(StagedInstance instance, int size) {
    double[] scale = new double[size];
    for (int t = 0; t < instance.stages; t++) {
      for (int j = 0; j < instance.clients; j++) {
        double weight = instance.weight(t, j);
        scale[t * instance.clients + j] = weight > 0 ? 1 / weight : 0;
      }
    }
    return scale;
  }
}
