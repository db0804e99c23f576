package org.faciloc.internal.paper.chain;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.internal.paper.rounding.FaultTolerantProblem;
import org.faciloc.plan.Plan;

/**
 * Lemma 3: RLCFL to RFTFL, whose plans are the clients' rankings. A site's unit cost is added to
 * each of its connections, so every plan costs what it did in every failure set.
 */
final class RobustUnitCostReduction
    implements Reduction<Network, Plan, FaultTolerantProblem, int[][]> {
  @Override
  public FaultTolerantProblem reduce(Network problem) {
    double[] price = new double[problem.sites];
    Arrays.setAll(price, problem::firstCopyPrice);
    return new FaultTolerantProblem(
        price,
        problem.demand[0],
        problem.penalty,
        problem.failures,
        Rates.travelPlus(problem, problem.unit));
  }

  @Override
  public Plan lift(Network problem, int[][] rankings) {
    int[] copies = new int[problem.sites];
    Arrays.setAll(copies, i -> problem.existing[i] ? 1 : 0);
    Arrays.stream(rankings).flatMapToInt(Arrays::stream).forEach(i -> copies[i] = 1);
    return Plan.ranked(problem.problem, copies, rankings);
  }

  @Override
  public double factor() {
    return 1;
  }
}
