package org.example.depots;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.plan.Plan;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.reduction.Answer;
import org.faciloc.reduction.Approximation;
import org.faciloc.reduction.CapacityReduction;
import org.faciloc.reduction.Reduction;
import org.faciloc.reduction.UnitCostReduction;
import org.faciloc.solve.Guarantee;

/** Solves a problem with capacities and unit costs by an algorithm that knows neither. */
public final class WithOwnAlgorithm {
  private static final Planner PLANNER = new Planner(new CommonsMathBackend());

  public static void main(String[] args) {
    Problem problem =
        Problem.builder()
            .site(Site.of("west", 100).at(0, 0).withCapacity(50))
            .site(Site.of("east", 120).at(10, 0).withCapacity(50).withUnitCost(1))
            .client(Client.of("town", 70).at(1, 0))
            .client(Client.of("port", 45).at(9, 0))
            .build();

    Reduction chain = new CapacityReduction().then(new UnitCostReduction());
    Approximation mine = Approximation.of(1, WithOwnAlgorithm::bestSubset);
    Answer answer = chain.around(mine).solve(problem);

    System.out.println("Open: " + answer.plan().open());
    if (answer.guarantee() instanceof Guarantee.Holds holds) {
      System.out.printf(
          "Cost %.0f, within a factor of %.0f%n", cost(answer.plan()), holds.factor());
    }
  }

  /** An algorithm for UFL. It tries every set of sites, so its factor is 1. */
  private static Plan bestSubset(Problem ufl) {
    return IntStream.range(1, 1 << ufl.sites().size())
        .mapToObj(subset -> opening(ufl, subset))
        .min(Comparator.comparingDouble(WithOwnAlgorithm::cost))
        .orElseThrow();
  }

  private static Plan opening(Problem ufl, int subset) {
    int[] copies = IntStream.range(0, ufl.sites().size()).map(i -> subset >> i & 1).toArray();
    int[] sites =
        IntStream.range(0, ufl.clients().size()).map(j -> nearest(ufl, copies, j)).toArray();
    return Plan.assigned(ufl, copies, sites);
  }

  private static int nearest(Problem ufl, int[] copies, int client) {
    return IntStream.range(0, copies.length)
        .filter(i -> copies[i] > 0)
        .boxed()
        .min(Comparator.comparingDouble(i -> ufl.distances().between(i, client)))
        .orElseThrow();
  }

  private static double cost(Plan plan) {
    return PLANNER.cost(plan).total();
  }
}
