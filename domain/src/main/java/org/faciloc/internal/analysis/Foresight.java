package org.faciloc.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.faciloc.analysis.Interval;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.plan.Cost;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;

/**
 * The expected cost, or its blend with the tail, when every scenario is known in advance: one solve
 * for each.
 */
final class Foresight {
  private Foresight() {}

  /** With foresight one could always copy the stochastic plan, so its cost caps each scenario's. */
  static Interval of(Study study, Network network, Cost stochastic) {
    Interval[] costs = new Interval[network.stages];
    for (int t = 0; t < costs.length; t++) {
      costs[t] = new Interval(0, stochastic.upFront() + stochastic.stages().get(t).total());
    }
    AtomicInteger waiting = new AtomicInteger(costs.length);
    study.forEach(
        costs.length,
        t -> costs[t] = narrowed(costs[t], study, known(network, t), waiting.getAndDecrement()));
    RiskMeasure risk = RiskMeasure.of(network);
    double high = risk.of(Arrays.stream(costs).mapToDouble(Interval::high).toArray());
    return new Interval(
        Math.min(high, risk.of(Arrays.stream(costs).mapToDouble(Interval::low).toArray())), high);
  }

  private static Interval narrowed(Interval cost, Study study, Problem known, int waiting) {
    try {
      Result result = study.solveOneOf(waiting, known);
      double high = Math.min(cost.high(), result.cost().total());
      return new Interval(Math.min(result.lowerBound(), high), high);
    } catch (NoPlanFoundException e) {
      return cost;
    }
  }

  /**
   * Everything is bought at first-stage prices, unless the scenario offers better terms, or a way
   * round the budget.
   */
  private static Problem known(Network network, int t) {
    boolean waitingMayPay =
        network.hasOwnDistances(t)
            || network.limits.hasBudget()
            || IntStream.range(0, network.sites)
                .anyMatch(
                    i ->
                        network.stageOpening[t][i] < network.opening[i]
                            || network.stageUnit[t][i] < network.unit[i]);
    if (!waitingMayPay && !network.hasOutage(t)) {
      return MeanValue.withDemand(network.problem, network.demand[t]);
    }
    Scenario certain = network.problem.scenarios().get(t).withProbability(1);
    return network.problem.toBuilder().scenarios(List.of(certain)).withoutRisk().build();
  }
}
