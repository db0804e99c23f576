package org.faciloc.internal.objective;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/**
 * A problem with the same plans as one with an objective, at other prices.
 *
 * <p>A budget needs prices, which an engine also counts as costs. So prices and budget shrink by
 * one power of two, which keeps every plan exactly as affordable as it was, until all that a plan
 * can spend is far below the least difference between two plans. A bound then gives up that {@link
 * #slack}.
 */
final class Repricing {
  private static final double NEGLIGIBLE = 1e-11;
  private static final double RAREST = 1e-30;

  /** No plan spends more at the new prices. */
  final double slack;

  private final Network network;
  private final double shrinkage;

  Repricing(Network network) {
    this.network = network;
    double total = Arrays.stream(network.demand[0]).sum();
    double spend = 0;
    for (int i = 0; i < network.sites && network.limits.hasBudget(); i++) {
      int copies = Math.max(network.givenCopies[i], Math.max(1, network.copiesFor(i, total)));
      spend += copies * network.opening[i] + network.closing[i];
    }
    double step = Math.min(1, Arrays.stream(network.demand[0]).filter(d -> d > 0).min().orElse(1));
    // Demand that is lost only when many sites fail together counts for that much less.
    step *=
        Math.max(
            RAREST,
            Arrays.stream(network.failureProbability)
                .filter(q -> q > 0)
                .reduce(1, (a, b) -> a * b));
    shrinkage = spend > 0 ? Math.scalb(1.0, Math.getExponent(NEGLIGIBLE * step / spend)) : 0;
    slack = shrinkage * spend;
  }

  /** The problem in which a plan costs what the objective counts: demand unserved, or sites. */
  Problem.Builder byObjective() {
    return priced(network.running[0], network.penalty[0]).costPerDistance(0);
  }

  /** The problem in which a plan costs its travel, and this penalty for each unit unserved. */
  Problem.Builder byTravel(double penalty) {
    return priced(0, penalty).costPerDistance(1);
  }

  private Problem.Builder priced(double running, double penalty) {
    Problem problem = network.problem;
    Problem.Builder builder =
        problem.toBuilder()
            .objective(Objective.COST)
            .sites(
                problem.sites().stream()
                    .map(site -> repriced(site).withRunningCost(running))
                    .toList())
            .clients(
                problem.clients().stream().map(client -> client.withPenalty(penalty)).toList());
    return builder.budget(
        shrinkage > 0 ? shrinkage * network.limits.budget : Double.POSITIVE_INFINITY);
  }

  private Site repriced(Site site) {
    Site cheap = site.withOpeningCost(shrinkage * site.openingCost()).withUnitCost(0);
    return site.mayClose() ? cheap.withClosingCost(shrinkage * site.closingCost()) : cheap;
  }

  /** The arrays of a repriced problem, with any first stage that the original was given. */
  Network arrays(Problem.Builder repriced) {
    return network.changedTo(repriced.build());
  }

  /** The same decisions, as a plan for the original problem. */
  Plan lift(Plan plan) {
    int[] copies = PlanArrays.copies(plan);
    if (network.uncertainty.ranksSites()) {
      return Plan.ranked(network.problem, copies, PlanArrays.rankings(plan))
          .withContingencies(plan.contingencies());
    }
    int[] sites = IntStream.range(0, network.clients).map(plan::siteOf).toArray();
    List<Share> shares =
        IntStream.range(0, network.clients)
            .filter(j -> plan.isShared(0, j))
            .boxed()
            .flatMap(j -> plan.sharesOf(0, j).stream())
            .toList();
    Plan whole = Plan.assigned(network.problem, copies, sites);
    return shares.isEmpty() ? whole : whole.withShares(shares);
  }
}
