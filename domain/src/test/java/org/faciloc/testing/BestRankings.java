package org.faciloc.testing;

import static org.faciloc.testing.BruteForce.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;

/** Tries every ranking of the open sites for every client, against every failure. */
final class BestRankings {
  private final Network net;
  private final List<Server> servers;

  /** Masks over the servers; the first is the day on which nothing fails. */
  private final int[] failures;

  private double floor;
  private double best;

  BestRankings(Network net, List<Server> servers) {
    this.net = net;
    this.servers = servers;
    failures =
        IntStream.range(0, 1 << servers.size())
            .filter(failed -> Integer.bitCount(failed) <= net.failures)
            .toArray();
  }

  /**
   * The least worst case, which is at least the floor, if it is below the cutoff; else infinite.
   */
  double cost(double floor, double cutoff) {
    this.floor = floor;
    best = cutoff;
    rank(0, new double[failures.length][servers.size()], new double[failures.length], 0);
    return best < cutoff ? best : NEVER;
  }

  private void rank(int j, double[][] load, double[] spent, double near) {
    double worst = Arrays.stream(spent).max().orElseThrow();
    if (worst >= best || best <= floor * (1 + 1e-14)) {
      return;
    }
    if (j == net.clients) {
      best = BestService.meetsFloors(net, 0, servers, load[0], near) ? worst : best;
    } else if (net.demand[0][j] == 0) {
      rank(j + 1, load, spent, near);
    } else {
      extend(j, new ArrayList<>(), load, spent, near);
    }
  }

  private void extend(int j, List<Integer> ranking, double[][] load, double[] spent, double near) {
    for (int k = 0; k < servers.size() && ranking.size() <= net.failures; k++) {
      if (!ranking.contains(k)) {
        ranking.add(k);
        extend(j, ranking, load, spent, near);
        ranking.remove(ranking.size() - 1);
      }
    }
    double demand = net.demand[0][j];
    double[][] loadAfter = Arrays.stream(load).map(double[]::clone).toArray(double[][]::new);
    double[] spentAfter = spent.clone();
    for (int f = 0; f < failures.length; f++) {
      int failed = failures[f];
      int k = ranking.stream().filter(r -> (failed >> r & 1) == 0).findFirst().orElse(-1);
      if (k < 0) {
        spentAfter[f] += demand * net.penalty[j];
      } else {
        Server server = servers.get(k);
        loadAfter[f][k] += demand;
        double copies = server.topUp(net, loadAfter[f][k]) - server.topUp(net, load[f][k]);
        spentAfter[f] += demand * server.rate(net, 0, j) + copies;
      }
    }
    boolean isNear = !ranking.isEmpty() && servers.get(ranking.get(0)).isNear(net, 0, j);
    rank(j + 1, loadAfter, spentAfter, isNear ? near + demand : near);
  }
}
