package org.faciloc.internal.robust.recourse;

import java.util.BitSet;
import java.util.Optional;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.internal.robust.worstcase.Patience;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the plans with given open sites and copies up front, and seeks the best of them.
 *
 * <p>With free reassignment each failure is a problem of its own, and the worst of them sets the
 * cost. They are taken in turn, the weakest first, and one that reaches the cutoff settles all.
 */
final class FailureRecourse {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** All failures together may take so many times the effort of one. */
  private static final int FAILURES_PER_EFFORT = 20;

  private final OpenSites sites;
  private final CopyRange range;
  private final Patience patience;
  private final ContingentPlan plan;

  private final boolean isAffordable;
  private @Nullable BitSet binding;
  private double level;

  private long work;

  /** The fewest copies of the range are bought; committed ones must be fixed. */
  FailureRecourse(OpenSites sites, CopyRange range, int[][] rankings, Patience patience) {
    this.sites = sites;
    this.range = range;
    this.patience = patience;
    isAffordable = Purchases.budgetLeft(sites.instance.network, sites.bySite(range.low)) >= 0;
    plan = new ContingentPlan(sites, range.low, rankings, patience);
    work = 8L * sites.cost.length + 1_000;
  }

  /**
   * Searches.
   *
   * @param known a bound on the plans, which none need be better than
   * @param first the failure to start with, if one is known to matter
   * @param effort the work that one failure may take
   */
  void run(double known, double cutoff, @Nullable BitSet first, long effort) {
    if (!isAffordable) {
      level = NEVER;
      return;
    }
    level = Math.max(0, known - plan.upFront);
    double limit = cutoff - plan.upFront;
    Optional<BitSet> next = first != null ? Optional.of(first) : plan.weakest(level);
    while (next.isPresent() && level < limit && work() < FAILURES_PER_EFFORT * effort) {
      Response response = respond(next.get(), limit, effort);
      if (!response.exists() || level >= limit) {
        break;
      }
      plan.respond(next.get(), response);
      next = plan.weakest(level);
    }
    // Adding the up-front cost again must not round the bound down to below the cutoff.
    level = level >= limit ? Math.max(level + plan.upFront, cutoff) : level + plan.upFront;
  }

  private Response respond(BitSet failed, double limit, long effort) {
    CopyRange survivors = range.without(sites, failed);
    double enough = Math.max(level, plan.dearestResponse());

    ResponseSearch search = new ResponseSearch(sites, survivors, limit, patience);
    Response response = search.run(enough, effort);
    work += search.work();
    if (search.bound() > level || !response.exists()) {
      level = Math.max(level, search.bound());
      binding = failed;
    }

    return response;
  }

  /** After a run: no plan costs less. */
  double bound() {
    return level;
  }

  /** The plan, as far as it got. */
  ContingentPlan plan() {
    return plan;
  }

  /** Whether that plan is the best. */
  boolean isSolved() {
    return plan.cost() <= level * (1 + 3 * ResponseSearch.TOLERANCE);
  }

  /** The failure that raised the bound last. */
  @Nullable BitSet binding() {
    return binding;
  }

  long work() {
    return work + plan.work();
  }
}
