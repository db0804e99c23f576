package org.faciloc.internal.robust.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.plan.Plan;
import org.faciloc.problem.CopyMode;

/**
 * Open sites and rankings with the copies that suit them, and their exact cost. Immutable.
 *
 * <p>Committed copies carry each site's heaviest load. Elastic ones cost the same later as now, so
 * none is bought before a failure calls for it. A plan may buy as if committed where it need not.
 */
public final class RankedPlan {
  final BitSet open;
  final int[][] rankings;

  /** The failures that set the cost and the copies. */
  final List<int[]> critical = new ArrayList<>();

  final long work;
  private final Network network;
  private final int[] copies;
  private final double cost;

  RankedPlan(Network network, BitSet open, int[][] rankings, CopyMode buying, Patience patience) {
    this.network = network;
    this.open = open;
    this.rankings = rankings;
    copies = new int[network.sites];
    RankedService service = new RankedService(network, rankings, patience);
    double total = 0;
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      copies[i] = Math.max(1, network.givenCopies[i]);
      if (buying == CopyMode.COMMITTED && total < Double.POSITIVE_INFINITY) {
        Failure heaviest = service.heaviest(i);
        critical.add(heaviest.sites());
        copies[i] = Math.max(copies[i], network.copiesFor(i, heaviest.cost()));
        total = heaviest.cost() < Double.POSITIVE_INFINITY ? total : heaviest.cost();
      }
      total += network.firstCopyPrice(i) + (copies[i] - 1) * network.opening[i];
    }
    Failure dearest = total < Double.POSITIVE_INFINITY ? service.dearest(copies) : Failure.UNKNOWN;
    critical.add(dearest.sites());
    cost = total + dearest.cost();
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

  /** The exact cost; infinite if costing was given up. */
  public double cost() {
    return cost;
  }

  /** Whether costing ran to its end. */
  public boolean isCosted() {
    return cost < Double.POSITIVE_INFINITY;
  }

  /** Hands the plan over. */
  public void offerTo(Bounds bounds) {
    bounds.offer(cost, () -> Plan.ranked(network.problem, copies, rankings));
  }

  /** The cheaper of the two; this one if they cost the same. */
  public RankedPlan or(RankedPlan other) {
    return other.cost < cost ? other : this;
  }
}
