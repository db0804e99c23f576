package org.faciloc.internal.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.PeriodCosts;

/** The cost of each period. */
final class PeriodCosting {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private PeriodCosting() {}

  static List<Service> stages(Network network, Plan plan) {
    double[] lowestUnit = new double[network.sites];
    Arrays.setAll(lowestUnit, i -> network.existing[i] ? network.unit[i] : CLOSED);
    List<Service> stages = new ArrayList<>();
    for (int t = 0; t < network.stages; t++) {
      Service service = new Service(network);
      for (int i = 0; i < network.sites; i++) {
        requireAllowed(network, plan, t, i);
        if (plan.addedCopies(t, i) > 0) {
          service.opening += plan.addedCopies(t, i) * network.stageOpening[t][i];
          lowestUnit[i] = Math.min(lowestUnit[i], network.stageUnit[t][i]);
        }
        if (plan.closingPeriod(i) == t) {
          service.closing += network.closing[i];
          lowestUnit[i] = CLOSED;
        }
        service.running += lowestUnit[i] < CLOSED ? network.running[i] : 0;
      }
      serve(network, plan, t, lowestUnit, service);
      stages.add(service);
    }
    return stages;
  }

  private static void requireAllowed(Network network, Plan plan, int t, int i) {
    if (plan.copies(i) > (network.existing[i] ? 1 : 0)) {
      throw new InfeasiblePlanException(
          "site \"" + network.siteId(i) + "\" is open before the first period");
    }
    if (plan.closingPeriod(i) == t && !network.mayClose(i)) {
      throw new InfeasiblePlanException(
          "site \""
              + network.siteId(i)
              + "\" closes, but only an existing site with a closing cost may");
    }
    if (plan.addedCopies(t, i) > 0 && t >= plan.closingPeriod(i)) {
      throw Service.reopened(network, i);
    }
  }

  private static void serve(
      Network network, Plan plan, int t, double[] lowestUnit, Service service) {
    PeriodCosts general = network.periodCosts;
    service.serveAll(
        plan,
        t,
        (i, j, units) -> {
          if (general == null) {
            service.serve(i, j, units, network.distance(i, j), lowestUnit[i]);
            return;
          }
          double rate = network.existing[i] ? general.perUnit(i, j, 0, t) : CLOSED;
          for (int s = 0; s <= t; s++) {
            rate = plan.addedCopies(s, i) > 0 ? Math.min(rate, general.perUnit(i, j, s, t)) : rate;
          }
          service.serveAtRate(i, j, units, rate, 0);
        });
    for (int i = 0; i < network.sites && network.capacitated; i++) {
      service.requireCopies(i, plan.copiesIn(t, i));
    }
  }
}
