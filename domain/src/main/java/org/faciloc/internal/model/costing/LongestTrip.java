package org.faciloc.internal.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;

/** The greatest distance from a client with demand to a site that serves it. */
final class LongestTrip {
  private final Network network;
  private final Plan plan;
  private final int[] open;
  private final Map<Set<Integer>, Contingency> planned = new HashMap<>();

  LongestTrip(Network network, Plan plan) {
    this.network = network;
    this.plan = plan;
    open = IntStream.range(0, network.sites).filter(i -> plan.copies(i) > 0).toArray();
    plan.contingencies().forEach(one -> planned.put(Set.copyOf(one.failed()), one));
  }

  /** The longest trip when exactly these sites have failed. */
  double after(List<Integer> failed) {
    int[] sites = failed.isEmpty() ? new int[0] : plan.sitesAfter(failed);
    double longest = 0;
    for (int j = 0; j < network.clients; j++) {
      if (failed.isEmpty()) {
        for (Share part : plan.sharesOf(0, j)) {
          longest = Math.max(longest, trip(part.site(), j));
        }
      } else {
        longest = Math.max(longest, trip(sites[j], j));
      }
    }
    return longest;
  }

  /** The sites whose failure makes it longest. */
  List<Integer> failure() {
    List<Integer> worst = List.of();
    double longest = 0;
    for (int j = 0; j < network.clients; j++) {
      int[] ranking = plan.ranking(j);
      for (int place = 0; place < ranking.length && place <= network.failures; place++) {
        if (trip(ranking[place], j) > longest) {
          List<Integer> failed = new ArrayList<>(Arrays.stream(ranking, 0, place).boxed().toList());
          if (followsRanking(j, ranking[place], failed, 0)) {
            longest = trip(ranking[place], j);
            worst = failed;
          }
        }
      }
    }
    for (Contingency one : plan.contingencies()) {
      double moved =
          one.moves().entrySet().stream()
              .mapToDouble(move -> trip(move.getValue(), move.getKey()))
              .max()
              .orElse(0);
      if (moved > longest) {
        longest = moved;
        worst = one.failed();
      }
    }
    return worst;
  }

  /** Widens a failure, sparing one site, until no contingency moves the client; false if all do. */
  private boolean followsRanking(int j, int spared, List<Integer> failed, int from) {
    Contingency one = planned.get(Set.copyOf(failed));
    if (one == null || !one.moves().containsKey(j)) {
      return true;
    }
    for (int k = from; k < open.length && failed.size() < network.failures; k++) {
      if (open[k] != spared && !failed.contains(open[k])) {
        failed.add(open[k]);
        if (followsRanking(j, spared, failed, k + 1)) {
          return true;
        }
        failed.remove(failed.size() - 1);
      }
    }
    return false;
  }

  private double trip(int i, int j) {
    return i == Plan.UNSERVED || network.demand[0][j] == 0 ? 0 : network.distance(i, j);
  }
}
