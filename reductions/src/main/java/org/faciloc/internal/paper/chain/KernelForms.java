package org.faciloc.internal.paper.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.internal.paper.rounding.FaultTolerantProblem;
import org.faciloc.plan.Plan;

/** Carries problems to the arrays that the two algorithms take, and their answers back to plans. */
final class KernelForms {
  private KernelForms() {}

  /** RFTFL, whose connection costs are the given ones. */
  static FaultTolerantProblem faultTolerant(Network network, Rates costs) {
    double[] price = new double[network.sites];
    Arrays.setAll(price, network::firstCopyPrice);
    return new FaultTolerantProblem(
        price, network.demand[0], network.penalty, network.failures, costs);
  }

  /** The plan that opens the sites in these rankings. */
  static Plan ranked(Network network, int[][] rankings) {
    int[] copies = existing(network);
    Arrays.stream(rankings).flatMapToInt(Arrays::stream).forEach(i -> copies[i] = 1);
    return Plan.ranked(network.problem, copies, rankings);
  }

  /** The plan over periods that opens a site whenever the schedule serves from it. */
  static Plan overPeriods(Network network, Schedule schedule) {
    int[][] opened = new int[network.stages][network.sites];
    int[][] site = new int[network.stages][network.clients];
    for (int t = 0; t < network.stages; t++) {
      for (int j = 0; j < network.clients; j++) {
        site[t][j] = schedule.site(t, j);
        if (site[t][j] != Plan.UNSERVED && schedule.openingPeriod(t, j) > 0) {
          opened[schedule.openingPeriod(t, j) - 1][site[t][j]] = 1;
        }
      }
    }
    return Plan.staged(network.problem, existing(network), opened, site);
  }

  private static int[] existing(Network network) {
    return IntStream.range(0, network.sites).map(i -> network.existing[i] ? 1 : 0).toArray();
  }
}
