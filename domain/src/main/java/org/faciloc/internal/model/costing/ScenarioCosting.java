package org.faciloc.internal.model.costing;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;

/** The cost of each scenario. Certain demand is one scenario in which nothing can be added. */
final class ScenarioCosting {
  private ScenarioCosting() {}

  static Spend certain(Network network, Plan plan) {
    return spend(network, plan, 0, i -> 0);
  }

  static List<Spend> spends(Network network, Plan plan) {
    return IntStream.range(0, network.stages)
        .mapToObj(t -> spend(network, plan, t, i -> plan.addedCopies(t, i)))
        .toList();
  }

  private static Spend spend(Network network, Plan plan, int t, IntUnaryOperator added) {
    Service service = new Service(network);
    for (int j = 0; j < network.clients; j++) {
      double demand = network.demand[t][j];
      int i = plan.siteOf(t, j);
      if (demand == 0) {
        continue;
      }
      if (i == Plan.UNSERVED) {
        service.leaveUnserved(j, demand);
      } else if (plan.copies(i) > 0) {
        service.serve(i, j, demand, network.travel(i, j), network.unit[i]);
      } else {
        service.serve(i, j, demand, network.travel(t, i, j), network.stageUnit[t][i]);
      }
    }
    SiteLimit.require(network, i -> plan.copies(i) > 0 || added.applyAsInt(i) > 0);
    double opening = 0;
    for (int i = 0; i < network.sites; i++) {
      service.requireCopies(i, (long) plan.copies(i) + added.applyAsInt(i));
      boolean topUp = plan.copies(i) > 0 && !network.committed;
      opening += added.applyAsInt(i) * (topUp ? network.opening[i] : network.stageOpening[t][i]);
    }
    return service.withOpening(opening);
  }
}
