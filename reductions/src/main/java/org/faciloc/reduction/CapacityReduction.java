package org.faciloc.reduction;

import java.util.Optional;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.linear.LinearCosts;
import org.faciloc.plan.Plan;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;

/**
 * Lemma 2 (TSSCFL to TSLCFL) and Lemma 4 (RSCFL to RLCFL): a ρ-approximation for linear costs gives
 * 2ρ with soft capacities.
 *
 * <p>Copies at price f and capacity u become a set-up cost f and a further unit cost f/u. An open
 * site with load k pays for n = max(1, ⌈k/u⌉) copies, and n ≤ 1 + k/u ≤ 2n. The paper's set-up cost
 * f(1 - 1/u) is too low for a fractional load or an idle site.
 *
 * <p>The reduced problem has no capacities, so it serves each client whole. Periods, hard
 * capacities, a budget, least loads and a service level are refused.
 */
public final class CapacityReduction implements Reduction {
  /** Creates the reduction, which holds no state. */
  public CapacityReduction() {}

  @Override
  public Problem reduce(Problem problem) {
    Network network = Network.of(problem);
    Scope.require(network);
    Scope.refuseIf(network.hardCapacities, "hard capacities");
    Scope.refuseIf(network.limits.hasBudget(), "a budget");
    try {
      return LinearCosts.of(network);
    } catch (InvalidProblemException outOfRange) {
      throw new InvalidProblemException(
          "the paper's algorithm cannot take a price per unit of capacity above 1e30; use the algorithm"
              + " auto or exact");
    }
  }

  @Override
  public Plan lift(Problem problem, Plan reduced) {
    Network network = Network.of(problem);
    return network.failures > 0
        ? RobustCopies.buy(network, reduced)
        : TwoStageCopies.buy(network, reduced);
  }

  @Override
  public double factor() {
    return 2;
  }

  @Override
  public Optional<String> unmetCondition(Problem problem) {
    if (problem.hasCapacities() && problem.copies() == CopyMode.COMMITTED) {
      return Optional.of("copies are committed, not elastic");
    }
    return problem.sites().stream().anyMatch(site -> site.existing() && site.hasCapacity())
        ? Optional.of("some sites exist already")
        : Optional.empty();
  }

  @Override
  public double liftBound(Problem problem, double bound) {
    return LinearCosts.liftBound(Network.of(problem), bound);
  }
}
