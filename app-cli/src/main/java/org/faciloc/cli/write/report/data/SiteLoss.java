package org.faciloc.cli.write.report.data;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.flow.SiteUse;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;

/**
 * What losing one site would do over all stages, if its clients moved to their cheapest other open
 * site and nothing were bought.
 *
 * @param site the site's position
 * @param extra the further cost of service and penalties
 * @param stranded the mean demand that would have neither a site nor a penalty
 */
record SiteLoss(int site, double extra, double stranded) {
  static List<SiteLoss> of(Flows flows) {
    Network network = flows.network();
    double[] extra = new double[network.sites];
    double[] stranded = new double[network.sites];
    IntPredicate lasting =
        i -> flows.plan().copies(i) > 0 && flows.plan().closingPeriod(i) == Plan.NEVER;
    int[][] late = new int[network.stages][];
    for (int t = 0; t < network.stages; t++) {
      IntStream open = flows.uses(t).stream().mapToInt(SiteUse::site);
      late[t] = open.filter(lasting.negate()).toArray();
    }
    int[] upFront = IntStream.of(flows.openUpFront()).filter(lasting).toArray();
    for (int j = 0; j < network.clients; j++) {
      int[] near = {};
      for (int t = 0; t < network.stages; t++) {
        if (t == 0 || network.hasOutage(t) || network.hasOutage(t - 1)) {
          near = flows.cheapest(t, j, upFront, 2);
        }
        for (Share leg : flows.legs(t, j)) {
          int i = leg.site();
          double demand = leg.share() * network.demand[t][j];
          if (i == Plan.UNSERVED || demand == 0) {
            continue;
          }
          double next = Math.min(without(i, near, flows, t, j), without(i, late[t], flows, t, j));
          if (next == Double.POSITIVE_INFINITY) {
            stranded[i] += flows.share(t) * demand;
          } else {
            extra[i] += network.weight[t] * demand * (next - flows.rate(t, i, j));
          }
        }
      }
    }
    return flows.summaries().stream()
        .map(open -> new SiteLoss(open.site(), extra[open.site()], stranded[open.site()]))
        .toList();
  }

  private static double without(int lost, int[] sites, Flows flows, int t, int j) {
    double rate = flows.network().penalty[j];
    for (int i : sites) {
      rate = i == lost ? rate : Math.min(rate, flows.rate(t, i, j));
    }
    return rate;
  }
}
