package org.faciloc.internal.model.costing;

import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Uncertainty;

/** The cost of each scenario. Certain demand is one scenario in which nothing can be added. */
final class ScenarioCosting {
  private ScenarioCosting() {}

  static List<Service> stages(Network network, Plan plan) {
    return IntStream.range(0, network.stages).mapToObj(t -> stage(network, plan, t)).toList();
  }

  /** The cost with its tail, and the premium that the problem's risk puts on that. */
  static Cost withRisk(Network network, Cost mean) {
    if (network.problem.risk().isEmpty()) {
      return mean;
    }
    RiskMeasure risk = RiskMeasure.of(network);
    double excess =
        risk.tail(mean.stages().stream().mapToDouble(Spend::total).toArray())
            - mean.later().total();
    // Equal scenarios differ from their mean by rounding alone.
    excess = Math.abs(excess) > 1e-14 * mean.later().total() ? excess : 0;
    return new Cost(
        mean.upFront(),
        mean.later(),
        mean.stages(),
        mean.worstFailure(),
        mean.running(),
        mean.closing(),
        excess,
        risk.weight() * excess);
  }

  private static Service stage(Network network, Plan plan, int t) {
    Service service = new Service(network);
    service.serveAll(
        plan,
        t,
        (i, j, units) -> {
          if (plan.copies(i) > 0) {
            service.serve(i, j, units, network.distance(i, j), network.unit[i]);
          } else {
            service.serve(i, j, units, network.distance(t, i, j), network.stageUnit[t][i]);
          }
        });
    for (int i = 0; i < network.sites; i++) {
      int added = network.uncertainty == Uncertainty.SCENARIOS ? plan.addedCopies(t, i) : 0;
      boolean late = added > 0 && plan.copies(i) == 0;
      if (network.isDown(t, i) && (added > 0 || service.load(i) > 0)) {
        throw new InfeasiblePlanException(
            "site \"%s\" is down in \"%s\", so it can neither serve nor add copies there"
                .formatted(network.siteId(i), network.problem.scenarios().get(t).id()));
      }
      if (late && network.existing[i]) {
        throw Service.reopened(network, i);
      }
      service.requireCopies(i, plan.copiesIn(t, i));
      service.opening +=
          added * (late || network.committed ? network.stageOpening[t][i] : network.opening[i]);
      service.running += late ? network.running[i] : 0;
    }
    return service;
  }
}
