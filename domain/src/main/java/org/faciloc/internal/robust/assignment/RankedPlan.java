package org.faciloc.internal.robust.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.plan.Plan;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Site;

/**
 * Open sites and rankings with the copies that suit them, and their exact cost. Immutable.
 *
 * <p>Committed copies carry each site's heaviest load. Elastic ones cost the same later as now, so
 * none is bought before a failure calls for it. A plan may buy as if committed where it need not.
 * One that overloads a site or overspends is never handed over, but the search may pass through it.
 */
public final class RankedPlan {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The least excess first, and then the cheapest. */
  static final Comparator<RankedPlan> ORDER =
      Comparator.comparingDouble(RankedPlan::excess).thenComparingDouble(RankedPlan::cost);

  final BitSet open;
  final int[][] rankings;

  /** The failures that set the cost and the copies. */
  final List<int[]> critical = new ArrayList<>();

  final long work;
  private final Network network;
  private final int[] copies;
  private final double cost;
  private final double excess;

  /** Costs rankings, which it does not copy. */
  public RankedPlan(
      Network network, BitSet open, int[][] rankings, CopyMode buying, Patience patience) {
    this.network = network;
    this.open = open;
    this.rankings = rankings;
    copies = new int[network.sites];
    RankedService service = new RankedService(network, rankings, patience);
    double overload = 0;
    for (int i = open.nextSetBit(0); i >= 0 && overload < NEVER; i = open.nextSetBit(i + 1)) {
      copies[i] = network.leastCopies(i);
      if (buying == CopyMode.COMMITTED || network.limits.maxCopies[i] < Site.ANY_COPIES) {
        Failure heaviest = service.heaviest(i);
        critical.add(heaviest.sites());
        overload +=
            heaviest.cost() == NEVER
                ? NEVER
                : Math.max(0, heaviest.cost() - Purchases.mostLoad(network, i));
        copies[i] =
            Math.max(
                copies[i],
                buying == CopyMode.COMMITTED ? network.copiesFor(i, heaviest.cost()) : 0);
      }
    }
    Failure dearest = overload < NEVER ? service.dearest(copies) : Failure.UNKNOWN;
    critical.add(dearest.sites());
    cost = Purchases.cost(network, copies) + dearest.cost();
    excess = cost < NEVER ? overload + Math.max(0, -Purchases.budgetLeft(network, copies)) : NEVER;
    work = 2 * service.work() + (long) network.clients * (network.failures + 1) * 30;
  }

  /** Each client ranks its cheapest sites, which must be enough for all. */
  public static RankedPlan nearestFirst(
      RobustInstance instance, BitSet open, CopyMode buying, Patience patience) {
    Rankings rankings = new Rankings(instance);
    rankings.rank(open);
    return new RankedPlan(instance.network, open, rankings.toArrays(), buying, patience);
  }

  /**
   * A last resort for when no good plan can be costed in time: all clients rank the same sites, as
   * far as they may, which leaves few failures that matter.
   */
  public static RankedPlan easyToCost(Network network, BitSet open) {
    int[][] rankings = new int[network.clients][];
    Arrays.setAll(
        rankings,
        j ->
            open.stream()
                .filter(i -> network.rate(i, j) < network.penalty[j])
                .limit(network.failures + 1L)
                .toArray());
    return new RankedPlan(network, open, rankings, network.problem.copies(), Patience.ENDLESS);
  }

  /** The open sites, which must not be changed. */
  public BitSet open() {
    return open;
  }

  /** The copies of a site that are bought up front. */
  public int copies(int i) {
    return copies[i];
  }

  /** The rankings of every client of the problem, which must not be changed. */
  public int[][] rankings() {
    return rankings;
  }

  /** The exact cost; infinite if costing was given up. */
  public double cost() {
    return cost;
  }

  /** Whether costing ran to its end. */
  public boolean isCosted() {
    return cost < Double.POSITIVE_INFINITY;
  }

  /** Whether it is costed and obeys every rule. */
  public boolean isFeasible() {
    return excess == 0;
  }

  /** The peak loads beyond the sites' most copies, plus the overspend. */
  double excess() {
    return excess;
  }

  /** Hands the plan over, if it is feasible. */
  public void offerTo(Bounds bounds) {
    if (isFeasible()) {
      bounds.offer(cost, () -> Plan.ranked(network.problem, copies, rankings));
    }
  }

  /** The better of the two; this one if there is nothing in it. */
  public RankedPlan or(RankedPlan other) {
    return ORDER.compare(other, this) < 0 ? other : this;
  }
}
