package org.faciloc.internal.objective;

import java.util.Arrays;
import org.faciloc.internal.covering.CoverInstance;
import org.faciloc.internal.covering.CoverSearch;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.feasibility.Verdict;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;

/**
 * So many sites can meet a service level if maximal covering with that many, within its distance,
 * leaves out no more than the level allows. The rest is served from further away.
 */
final class ShareOracle implements Oracle {
  private static final long WORK = 100_000_000;

  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private final int[][] reach;
  private final double[] weights;
  private final double allowance;

  ShareOracle(Network network, Run run, Bounds bounds) {
    this.network = network;
    this.run = run;
    this.bounds = bounds;
    reach = CoveringReduction.reach(network, run, network.limits.nearDistance);
    weights = CoveringReduction.weights(network);
    allowance =
        Arrays.stream(weights).sum() * (1 - network.limits.nearShare * (1 - Limits.SLACK / 2));
  }

  /** Whether the service level is all that keeps one site from serving everyone. */
  static boolean applies(Network network) {
    Limits limits = network.limits;
    return network.objective == Objective.SITES
        && network.uncertainty == Uncertainty.NONE
        && !network.firstStageGiven
        && Arrays.stream(network.demand[0]).anyMatch(demand -> demand > 0)
        && !limits.hasMinLoads
        && limits.counts.isEmpty()
        && !limits.hasBudget()
        && limits.nearShare > 0
        && !Requests.limitsService(network);
  }

  @Override
  public Verdict test(double sites, long effort) {
    int most = (int) Math.min(sites, network.limits.most);
    if (most < network.limits.fewest) {
      return Verdict.IMPOSSIBLE;
    }
    CoverSearch search =
        new CoverSearch(
            CoverInstance.maximal(reach, weights, CoveringReduction.fixings(network), most),
            new int[0],
            run);
    while (search.value() > allowance) {
      if (search.bound() > allowance) {
        return Verdict.IMPOSSIBLE;
      }
      if (search.work() / WORK >= effort || run.mustStop()) {
        return Verdict.UNDECIDED;
      }
      search.advance(search.value(), allowance);
    }
    int[] open = trimmed(search.best());
    bounds.offer(
        Math.max(open.length, network.limits.fewest),
        () -> new CoveringReduction(network).lift(open));
    return Verdict.MET;
  }

  /** The first few of a cover's sites that meet the level. A greedy cover lists the best first. */
  private int[] trimmed(int[] cover) {
    int[] place = new int[network.sites];
    Arrays.fill(place, cover.length);
    for (int k = 0; k < cover.length; k++) {
      place[cover[k]] = k;
    }
    double[] firstReached = new double[cover.length + 1];
    for (int j = 0; j < reach.length; j++) {
      firstReached[Arrays.stream(reach[j]).map(i -> place[i]).min().orElse(cover.length)] +=
          weights[j];
    }
    int kept = cover.length;
    double leftOut = firstReached[kept];
    while (kept > 1
        && !network.mustOpen[cover[kept - 1]]
        && leftOut + firstReached[kept - 1] <= allowance) {
      leftOut += firstReached[--kept];
    }
    return Arrays.copyOf(cover, kept);
  }

  @Override
  public double above(double sites) {
    return sites < network.limits.most ? Math.floor(sites) + 1 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double atMost(double sites) {
    return Math.floor(sites);
  }
}
