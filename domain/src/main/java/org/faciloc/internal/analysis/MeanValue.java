package org.faciloc.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.analysis.Interval;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/**
 * Planning for mean demand, and then meeting the scenarios.
 *
 * @param plan the first stage found, with its recourse
 * @param cost the expected cost of the first stage that is truly best for mean demand
 */
record MeanValue(Optional<Result> plan, Interval cost) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** No first stage costs less than {@code floor}. */
  static MeanValue of(Study study, Network network, double floor) {
    Interval unknown = new Interval(floor, NEVER);
    if (study.isOver()) {
      return new MeanValue(Optional.empty(), unknown);
    }
    try {
      Result forMean = study.attempt(withDemand(network.problem, meanDemand(network)), null, 0.25);
      return meetScenarios(study, network, forMean, floor);
    } catch (InfeasibleProblemException e) {
      return new MeanValue(Optional.empty(), new Interval(NEVER, NEVER));
    } catch (NoPlanFoundException e) {
      return new MeanValue(Optional.empty(), unknown);
    }
  }

  /** The problem with certain demand in place of its scenarios. */
  static Problem withDemand(Problem problem, double[] demand) {
    List<Client> clients =
        IntStream.range(0, demand.length)
            .mapToObj(j -> problem.clients().get(j).withDemand(demand[j]))
            .toList();
    return problem.toBuilder().scenarios(List.of()).withoutRisk().clients(clients).build();
  }

  private static double[] meanDemand(Network network) {
    double[] mean = new double[network.clients];
    for (int t = 0; t < network.stages; t++) {
      for (int j = 0; j < mean.length; j++) {
        if (network.weight[t] > 0 && network.demand[t][j] > 0) {
          mean[j] += Math.max(Network.SMALLEST_DEMAND, network.weight[t] * network.demand[t][j]);
        }
      }
    }
    return mean;
  }

  private static MeanValue meetScenarios(
      Study study, Network network, Result forMean, double floor) {
    boolean proved = forMean.status() == Status.OPTIMAL;
    Result met;
    try {
      FirstStage firstStage = FirstStage.of(forMean.plan());
      met = Results.atLeast(study.attempt(network.problem, firstStage, 0.33), floor);
    } catch (InfeasibleProblemException e) {
      return new MeanValue(Optional.empty(), new Interval(proved ? NEVER : floor, NEVER));
    }
    double found = met.cost().total();
    // A first stage that is nearly best for the mean can fare quite unlike the one that is best.
    Interval cost =
        proved
            ? new Interval(met.lowerBound(), found)
            : new Interval(Math.min(floor, found), Math.max(found, ceiling(network, forMean)));
    return new MeanValue(Optional.of(met), cost);
  }

  /**
   * The most that the best first stage for the mean can cost over the scenarios. If it keeps its
   * assignment in all of them, service is linear in demand and so costs what it does for the mean;
   * and an open site with load L needs fewer than L / capacity further copies. Limits on copies or
   * floors on service can forbid that assignment, and every other; so can outages, and a risk is
   * not linear.
   */
  private static double ceiling(Network network, Result forMean) {
    if (network.hardCapacities
        || network.limits.constrainsService()
        || network.riskAverse
        || network.problem.hasOutages()) {
      return NEVER;
    }
    double total = forMean.cost().total();
    for (int t = 0; t < network.stages; t++) {
      if (network.weight[t] == 0) {
        return NEVER; // The mean does not see this scenario's clients, so may not reach them.
      }
      double[] prices = network.committed ? network.stageOpening[t] : network.opening;
      double perUnit = 0;
      for (int i = 0; i < network.sites; i++) {
        perUnit = Math.max(perUnit, prices[i] / network.capacity[i]);
      }
      total += network.weight[t] * perUnit * Arrays.stream(network.demand[t]).sum();
    }
    return total;
  }
}
