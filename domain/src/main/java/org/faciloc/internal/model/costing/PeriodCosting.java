package org.faciloc.internal.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.PeriodCosts;

/** The cost of each period. */
final class PeriodCosting {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private PeriodCosting() {}

  static List<Spend> spends(Network network, Plan plan) {
    double[] lowestUnit = new double[network.sites];
    Arrays.setAll(lowestUnit, i -> network.existing[i] ? network.unit[i] : CLOSED);
    List<Spend> spends = new ArrayList<>();
    for (int t = 0; t < network.stages; t++) {
      double opening = 0;
      for (int i = 0; i < network.sites; i++) {
        if (plan.copies(i) > 0 && !network.existing[i]) {
          throw new InfeasiblePlanException(
              "site \"" + network.siteId(i) + "\" is open before the first period");
        }
        if (plan.addedCopies(t, i) > 0) {
          opening += plan.addedCopies(t, i) * network.stageOpening[t][i];
          lowestUnit[i] = Math.min(lowestUnit[i], network.stageUnit[t][i]);
        }
      }
      spends.add(serve(network, plan, t, lowestUnit).withOpening(opening));
    }
    SiteLimit.require(network, i -> lowestUnit[i] != CLOSED);
    return spends;
  }

  private static Service serve(Network network, Plan plan, int t, double[] lowestUnit) {
    PeriodCosts general = network.periodCosts;
    Service service = new Service(network);
    for (int j = 0; j < network.clients; j++) {
      double demand = network.demand[t][j];
      int i = plan.siteOf(t, j);
      if (demand == 0) {
        continue;
      }
      if (i == Plan.UNSERVED) {
        service.leaveUnserved(j, demand);
      } else if (general == null) {
        service.serve(i, j, demand, network.travel(i, j), lowestUnit[i]);
      } else {
        double rate = network.existing[i] ? general.perUnit(i, j, 0, t) : CLOSED;
        for (int s = 0; s <= t; s++) {
          rate = plan.addedCopies(s, i) > 0 ? Math.min(rate, general.perUnit(i, j, s, t)) : rate;
        }
        service.serve(i, j, demand, rate, 0);
      }
    }
    return service;
  }
}
