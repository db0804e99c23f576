package org.faciloc.cli.write.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Flows;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.Uncertainty;

/**
 * The pairs of a client and a site that a plan can use. Client j's are those from {@code start[j]}
 * up to {@code start[j + 1]}, so a stage needs only one small number a client.
 *
 * @param start where each client's links begin
 * @param site the site of each link, or {@link Plan#UNSERVED}
 * @param distance its length
 * @param flow with stages, the mean demand that it carries
 * @param fallbacks with contingencies, how many of each client's links it tries in order; the rest
 *     are only for those
 */
record Links(int[] start, int[] site, double[] distance, double[] flow, int[] fallbacks) {
  /** How many fallbacks a page may hold in all, for failures that the plan was not made for. */
  private static final int SPARE_LINKS = 60_000;

  /** Each client's sites in order of use: the plan's own, then the cheapest others. */
  static Links ranked(Flows flows) {
    Network network = flows.network();
    int[] open = flows.openUpFront();
    int most = Math.min(open.length, network.failures + 1 + spares(network));
    int[] start = new int[network.clients + 1];
    List<Contingency> contingencies = flows.plan().contingencies();
    int[] fallbacks = new int[contingencies.isEmpty() ? 0 : network.clients];
    IntStream.Builder sites = IntStream.builder();
    DoubleStream.Builder distances = DoubleStream.builder();
    for (int j = 0; j < network.clients; j++) {
      int[] order = planned(flows, j);
      if (order.length > network.failures
          && network.uncertainty != Uncertainty.FAILURE_PROBABILITIES) {
        IntStream others = IntStream.of(flows.cheapest(0, j, open, most));
        order =
            IntStream.concat(IntStream.of(order), others)
                .distinct()
                .limit(Math.max(most, order.length))
                .toArray();
      }
      if (fallbacks.length > 0) {
        int client = j;
        fallbacks[j] = order.length;
        IntStream planned =
            contingencies.stream().mapToInt(one -> one.moves().getOrDefault(client, Plan.UNSERVED));
        order =
            IntStream.concat(IntStream.of(order), planned.filter(i -> i != Plan.UNSERVED))
                .distinct()
                .toArray();
      }
      for (int i : order) {
        sites.add(i);
        distances.add(flows.distance(0, i, j));
      }
      start[j + 1] = start[j] + order.length;
    }
    return new Links(
        start, sites.build().toArray(), distances.build().toArray(), new double[0], fallbacks);
  }

  private static int spares(Network network) {
    return Math.max(2, SPARE_LINKS / network.clients);
  }

  private static int[] planned(Flows flows, int j) {
    if (flows.network().uncertainty.ranksSites()) {
      return flows.plan().ranking(j);
    }
    return flows.plan().sharesOf(0, j).stream().mapToInt(Share::site).toArray();
  }

  /** The links used in any stage. Fills in, for stages that have a row, each client's choice. */
  static Links staged(Flows flows, int[][] choices) {
    Network network = flows.network();
    int[] start = new int[network.clients + 1];
    List<Link> all = new ArrayList<>();
    for (int j = 0; j < network.clients; j++) {
      for (int t = 0; t < network.stages; t++) {
        if (network.demand[t][j] > 0) {
          for (Share leg : flows.legs(t, j)) {
            int i = leg.site();
            int at = find(all, start[j], i, i == Plan.UNSERVED ? 0 : flows.distance(t, i, j));
            all.get(at).flow += flows.share(t) * network.demand[t][j] * leg.share();
            if (choices[t].length > 0 && i == flows.plan().siteOf(t, j)) {
              choices[t][j] = at - start[j];
            }
          }
        }
      }
      start[j + 1] = all.size();
    }
    return new Links(
        start,
        all.stream().mapToInt(link -> link.site).toArray(),
        all.stream().mapToDouble(link -> ReportData.shown(link.distance)).toArray(),
        all.stream().mapToDouble(link -> ReportData.shown(link.flow)).toArray(),
        new int[0]);
  }

  /** By link, the shares of the clients that are split or partly served in a stage. */
  Map<Integer, Double> shares(Flows flows, int t) {
    Map<Integer, Double> shares = new TreeMap<>();
    for (int j = 0; flows.network().split && j < flows.network().clients; j++) {
      if (flows.plan().isShared(t, j) && (flows.network().demand[t][j] > 0 || !flows.isStaged())) {
        flows.plan().sharesOf(t, j).forEach(part -> shares.put(linkOf(part, flows), part.share()));
      }
    }
    return shares;
  }

  /** A scenario with its own distances can give one pair a second link. */
  private int linkOf(Share part, Flows flows) {
    double length = flows.distance(part.stage(), part.site(), part.client());
    double shown = flows.isStaged() ? ReportData.shown(length) : length;
    return IntStream.range(start[part.client()], start[part.client() + 1])
        .filter(k -> site[k] == part.site() && distance[k] == shown)
        .findFirst()
        .orElseThrow();
  }

  private static int find(List<Link> all, int from, int site, double distance) {
    for (int at = from; at < all.size(); at++) {
      if (all.get(at).site == site && all.get(at).distance == distance) {
        return at;
      }
    }
    all.add(new Link(site, distance));
    return all.size() - 1;
  }

  private static final class Link {
    final int site;
    final double distance;
    double flow;

    Link(int site, double distance) {
      this.site = site;
      this.distance = distance;
    }
  }
}
