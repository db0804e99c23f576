package org.faciloc.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.ComputedDistances;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Scenario;

/**
 * Lemma 1 (TSLCFL to TSFLD) and Lemma 3 (RLCFL to RFTFL): a ρ-approximation without unit costs
 * gives ρ with them.
 *
 * <p>A site's unit cost is added to each of its connections, so every plan costs what it did. The
 * triangle inequality survives, as the site appears on both of its sides.
 *
 * <p>The reduced problem's distances are its connection costs per unit, infinite for a pair that is
 * forbidden or too far apart, and each scenario has its own for the sites first opened in it. They
 * are worked out when read. Periods, capacities, least loads and a service level are refused.
 */
public final class UnitCostReduction implements Reduction {
  /** Creates the reduction, which holds no state. */
  public UnitCostReduction() {}

  @Override
  public Problem reduce(Problem problem) {
    Network network = Network.of(problem);
    Scope.require(network);
    Scope.refuseIf(network.capacitated, "capacities, which CapacityReduction removes");
    List<Scenario> scenarios =
        IntStream.range(0, problem.scenarios().size())
            .mapToObj(
                t ->
                    problem
                        .scenarios()
                        .get(t)
                        .withUnitCost(Amounts.builder().build())
                        .withDistances(
                            ComputedDistances.of(
                                network.sites, network.clients, (i, j) -> network.rate(t, i, j))))
            .toList();
    return problem.toBuilder()
        .sites(problem.sites().stream().map(site -> site.withUnitCost(0)).toList())
        .scenarios(scenarios)
        .distances(ComputedDistances.of(network.sites, network.clients, network::rate))
        .costPerDistance(1)
        .roundDistances(DistanceRounding.NONE)
        .withoutMaxDistance()
        .split(false)
        .reassignment(Reassignment.RANKED)
        .build();
  }

  /** The same decisions. */
  @Override
  public Plan lift(Problem problem, Plan reduced) {
    int[] copies = PlanArrays.copies(reduced);
    if (problem.failures() > 0) {
      return Plan.ranked(problem, copies, PlanArrays.rankings(reduced));
    }
    int[][] sites = new int[Math.max(1, problem.stages().size())][problem.clients().size()];
    int[][] added = new int[problem.stages().size()][copies.length];
    for (int stage = 0; stage < sites.length; stage++) {
      int t = stage;
      Arrays.setAll(sites[t], j -> reduced.siteOf(t, j));
      if (t < added.length) {
        Arrays.setAll(added[t], i -> reduced.addedCopies(t, i));
      }
    }
    return added.length == 0
        ? Plan.assigned(problem, copies, sites[0])
        : Plan.staged(problem, copies, added, sites);
  }

  @Override
  public double factor() {
    return 1;
  }
}
