package org.faciloc.internal.objective;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.SolveOptions;

/**
 * Looks among the plans that are as good as the best for one with less travel. Each candidate is
 * scored afresh, so none can make the objective worse.
 */
final class LessTravel {
  /** Up to this many sites times clients, an engine chooses the sites again. */
  private static final long SMALL = 30_000;

  private static final long ASKS = 10_000;

  /** A penalty of more trips than this would drown the travel in an engine's tolerance. */
  private static final double MOST_TRIPS = 1e4;

  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private Plan best;
  private double value;
  private double travel;

  LessTravel(Network network, Run run, Bounds bounds, Plan plan) {
    this.network = network;
    this.run = run;
    this.bounds = bounds;
    best = plan;
    value = Costing.of(network, plan).total();
    travel = travelOf(plan);
  }

  void improve(Engine engine) {
    if (network.uncertainty == Uncertainty.FAILURE_PROBABILITIES) {
      consider(nearestFirst());
      return;
    }
    boolean nearestIsBest = !network.capacitated && !network.limits.hasMinLoads;
    if (CoveringReduction.isPlain(network)) {
      consider(new Relocation(network, run, openSites(), reach()).improve(mostSites()));
    }
    if (nearestIsBest && !CoveringReduction.applies(network)) {
      consider(new NearestService(network, openSites()).plan());
    }
    Repricing prices = new Repricing(network);
    if (!nearestIsBest && !run.mustStop()) {
      Network assignment = Network.of(asGood(prices).build(), FirstStage.of(best));
      attempt(engine, assignment).map(prices::lift).ifPresent(this::consider);
    }
    if (!network.firstStageGiven
        && (long) network.sites * network.clients <= SMALL
        && !run.mustStop()) {
      attempt(engine, prices.arrays(asGood(prices))).map(prices::lift).ifPresent(this::consider);
    }
  }

  /** Expected coverage does not depend on the order of a ranking. */
  private Plan nearestFirst() {
    int[][] rankings = new int[network.clients][];
    Arrays.setAll(
        rankings,
        j ->
            Arrays.stream(best.ranking(j))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> network.distance(i, j)))
                .mapToInt(i -> i)
                .toArray());
    return Plan.ranked(network.problem, PlanArrays.copies(best), rankings);
  }

  /** The problem of least travel among the plans that are as good as the best. */
  private Problem.Builder asGood(Repricing prices) {
    return switch (network.objective) {
      case COVERAGE -> prices.byTravel(value > 0 ? deterrent() : Double.POSITIVE_INFINITY);
      case FARTHEST -> prices.byTravel(Double.POSITIVE_INFINITY).maxDistance(value);
      case SITES, COST -> prices.byTravel(Double.POSITIVE_INFINITY).maxSites(mostSites());
    };
  }

  /** A penalty at which no saving in travel pays for leaving out a client. */
  private double deterrent() {
    double longest =
        network
            .problem
            .maxDistance()
            .orElseGet(
                () ->
                    IntStream.range(0, network.clients)
                        .mapToDouble(
                            j ->
                                IntStream.range(0, network.sites)
                                    .mapToDouble(i -> network.distance(i, j))
                                    .filter(Double::isFinite)
                                    .max()
                                    .orElse(0))
                        .max()
                        .orElse(0));
    DoubleSummaryStatistics demands =
        Arrays.stream(network.demand[0]).filter(d -> d > 0).summaryStatistics();
    double trips = Math.min(MOST_TRIPS, 10 * demands.getSum() / demands.getMin());
    return longest > 0 ? Math.min(1e30, trips * longest) : 1;
  }

  private Optional<Plan> attempt(Engine engine, Network reduced) {
    SolveOptions options = run.options().withAlgorithm(Algorithm.AUTO).withGap(Bounds.OPTIMAL_GAP);
    try {
      return new Attempt(engine, reduced, run, options, ASKS, false).bounds.plan();
    } catch (InvalidProblemException | NoPlanFoundException tooHard) {
      // The plan in hand answers the question; this was only a preference.
      return Optional.empty();
    }
  }

  private void consider(Plan plan) {
    double score = Costing.of(network, plan).total();
    double distance = travelOf(plan);
    if (score < value * (1 - 1e-12) || (score <= value * (1 + 1e-12) && distance < travel)) {
      best = plan;
      value = score;
      travel = distance;
      bounds.prefer(score, plan);
    }
  }

  private int[] openSites() {
    return IntStream.range(0, network.sites).filter(i -> best.copies(i) > 0).toArray();
  }

  private int mostSites() {
    return network.objective == Objective.SITES ? (int) value : network.limits.most;
  }

  private double reach() {
    return network.objective == Objective.FARTHEST
        ? value
        : network.problem.maxDistance().orElse(Double.MAX_VALUE);
  }

  /** Demand times distance, while nothing has failed. */
  private double travelOf(Plan plan) {
    double total = 0;
    for (int j = 0; j < network.clients; j++) {
      for (Share part : network.demand[0][j] > 0 ? plan.sharesOf(0, j) : List.<Share>of()) {
        total += part.share() * network.demand[0][j] * network.distance(part.site(), j);
      }
    }
    return total;
  }
}
