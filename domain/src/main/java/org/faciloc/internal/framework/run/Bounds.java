package org.faciloc.internal.framework.run;

import java.util.Optional;
import java.util.function.Supplier;
import org.faciloc.plan.Plan;
import org.faciloc.solve.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best lower bound of a solve so far. Solvers write here and nowhere else, so
 * they can be stopped at any moment. Write from one thread, in a repeatable order.
 */
public final class Bounds {
  /** A gap this small counts as a proof of optimality. */
  public static final double OPTIMAL_GAP = 1e-7;

  private final Run run;
  private @Nullable Supplier<Plan> plan;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound;
  private boolean rankingsProved;

  /** Starts with no plan and the bound 0. */
  public Bounds(Run run) {
    this.run = run;
  }

  /** Keeps a feasible plan if it is the cheapest so far. The plan is built only when it is read. */
  public boolean offer(double planCost, Supplier<Plan> builder) {
    if (!(planCost < cost)) {
      return false;
    }
    cost = planCost;
    plan = builder;
    announce();
    return true;
  }

  /** Takes a feasible plan that is no dearer than the best, and better in another way. */
  public void prefer(double planCost, Plan better) {
    plan = () -> better;
    offer(planCost, () -> better);
  }

  /** Keeps a bound on all plans if it is the highest so far. Infinity means that there is none. */
  public void prove(double lowerBound) {
    if (lowerBound > bound) {
      bound = lowerBound;
      announce();
    }
  }

  /** Notes that no ranked plan is cheaper than the best, though one with contingencies may be. */
  public void proveRankings() {
    rankingsProved = true;
  }

  /** Whether {@link #proveRankings} has been called. */
  public boolean areRankingsProved() {
    return rankingsProved;
  }

  /** The cost of the best plan; infinite if there is none. */
  public double cost() {
    return cost;
  }

  /** The best bound, never above the cost. */
  public double bound() {
    return Math.min(bound, cost);
  }

  /** The best plan. */
  public Optional<Plan> plan() {
    return plan == null ? Optional.empty() : Optional.of(plan.get());
  }

  /** The bound that would prove the gap asked for. */
  public double cutoff() {
    return cost * (1 - Math.max(run.options().gap(), OPTIMAL_GAP) * (1 - 1e-3));
  }

  /** Whether the gap asked for is proved, or that no plan exists. */
  public boolean isProved() {
    return bound >= cutoff();
  }

  private void announce() {
    run.options().listener().accept(new Progress(run.elapsed(), cost, bound()));
  }
}
