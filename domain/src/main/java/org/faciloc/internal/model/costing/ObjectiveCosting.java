package org.faciloc.internal.model.costing;

import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Site;

/** Scores a feasible plan by an objective other than cost. */
final class ObjectiveCosting {
  private ObjectiveCosting() {}

  /**
   * The score, in the parts that {@link Cost} describes.
   *
   * @param running what the open sites count for
   * @param normal the spend while nothing has failed
   * @param worst the spend after the failure of the sites named
   */
  static Cost of(
      Network network, Plan plan, double running, Spend normal, Spend worst, List<String> failed) {
    List<Integer> down = failed.stream().map(network.problem::siteIndex).toList();
    return new Cost(
        running,
        score(network, plan, worst, down),
        List.of(score(network, plan, normal, List.of())),
        failed,
        running,
        0);
  }

  private static Spend score(Network network, Plan plan, Spend spend, List<Integer> failed) {
    double longest =
        network.objective == Objective.FARTHEST ? new LongestTrip(network, plan).after(failed) : 0;
    return new Spend(0, longest, 0, spend.penalty(), spend.unservedDemand());
  }

  /** As many copies as any failure could call for, so that buying them makes none worse. */
  static int[] freeCopies(Network network, Plan plan) {
    return IntStream.range(0, network.sites)
        .map(i -> plan.copies(i) > 0 ? Site.ANY_COPIES : 0)
        .toArray();
  }
}
