package org.faciloc.internal.model.costing;

import org.faciloc.internal.model.Network;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;

/** The expected cost of rankings, where each site fails by its own chance. */
public final class ChanceCosting {
  private ChanceCosting() {}

  static Service normalDay(Network network, Plan plan) {
    return serve(network, plan, new double[network.sites]);
  }

  static Spend expected(Network network, Plan plan) {
    return serve(network, plan, network.failureProbability).spend();
  }

  /** The chance that every site in a client's ranking is down. */
  public static double chanceUnserved(Network network, Plan plan, int j) {
    double chance = 1;
    for (int i : plan.ranking(j)) {
      chance *= network.failureProbability[i];
    }
    return chance;
  }

  private static Service serve(Network network, Plan plan, double[] chance) {
    Service service = new Service(network);
    for (int j = 0; j < network.clients; j++) {
      double waiting = network.demand[0][j];
      boolean safe = waiting == 0;
      for (int i : plan.ranking(j)) {
        if (plan.copies(i) == 0) {
          throw new InfeasiblePlanException(
              "client \"%s\" ranks site \"%s\", which is not open"
                  .formatted(network.clientId(j), network.siteId(i)));
        }
        if (!safe) {
          service.serve(i, j, waiting * (1 - chance[i]), network.distance(i, j), network.unit[i]);
        }
        waiting *= chance[i];
        safe |= chance[i] == 0;
      }
      if (!safe) {
        service.leaveUnserved(j, waiting);
      }
    }
    for (int i = 0; i < network.sites; i++) {
      service.requireCopies(i, plan.copies(i));
    }
    return service;
  }
}
