package org.faciloc.internal.robust.recourse;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.internal.robust.worstcase.Patience;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the plans with given open sites and a range of copies, and seeks the best of them.
 *
 * <p>With free reassignment each failure is a problem of its own, and the worst of them sets the
 * cost. They are taken in turn, the weakest first, and one that reaches the cutoff settles all.
 * Committed copies are let follow each failure within their range, which is split if any does.
 */
final class Recourse {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** All failures together may take so many times the effort of one. */
  private static final int FAILURES_PER_EFFORT = 20;

  private final OpenSites sites;
  private final CopyRange range;
  private final Patience patience;
  private final ContingentPlan plan;
  private final boolean committed;
  private final boolean isAffordable;
  private @Nullable BitSet binding;
  private double level;
  private int wanting = -1;
  private long work;

  Recourse(OpenSites sites, CopyRange given, int[][] rankings, Patience patience) {
    this.sites = sites;
    this.patience = patience;
    committed = sites.instance.network.committed;
    double left = Purchases.budgetLeft(sites.instance.network, sites.bySite(given.low));
    isAffordable = left >= 0;
    range = new CopyRange(given.low, given.high.clone());
    for (int s = 0; s < sites.nobody && committed && isAffordable; s++) {
      if (sites.price[s] > 0) {
        range.high[s] = (int) Math.min(range.high[s], range.low[s] + left / sites.price[s]);
      }
    }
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
      if (!response.exists() || wanting >= 0 || level >= limit) {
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
    if (committed && !survivors.isFixed()) {
      ResponseSearch asBought =
          new ResponseSearch(sites, new CopyRange(survivors.low, survivors.low), enough, patience);
      Response response = asBought.run(enough, effort / 4);
      work += asBought.work();
      if (response.exists()) {
        return response;
      }
    }
    ResponseSearch search = new ResponseSearch(sites, survivors, limit, patience);
    Response response = search.run(enough, effort);
    work += search.work();
    if (search.bound() > level || !response.exists()) {
      level = Math.max(level, search.bound());
      binding = failed;
    }
    for (int s = 0; s < response.copies.length && committed; s++) {
      if (response.copies[s] > survivors.low[s]
          && (wanting < 0 || sites.price[s] > sites.price[wanting])) {
        wanting = s;
      }
    }
    return response;
  }

  /** After a run: no plan in the range costs less. */
  double bound() {
    return level;
  }

  /** The plan with the fewest copies of the range, as far as it got. */
  ContingentPlan plan() {
    return plan;
  }

  /** Whether that plan is the best in the range. */
  boolean isSolved() {
    return plan.cost() <= level * (1 + 3 * ResponseSearch.TOLERANCE);
  }

  /** The failure that raised the bound last. */
  @Nullable BitSet binding() {
    return binding;
  }

  /** The parts that the range must be split in; none if more effort is all that it needs. */
  List<CopyRange> parts() {
    int s = wanting;
    return s < 0 || range.low[s] == range.high[s]
        ? List.of()
        : List.of(
            range.with(s, range.low[s] + 1, range.high[s]),
            range.with(s, range.low[s], range.low[s]));
  }

  long work() {
    return work + plan.work();
  }
}
