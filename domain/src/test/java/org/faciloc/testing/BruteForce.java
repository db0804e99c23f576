package org.faciloc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.Problem;

/**
 * The optimum of a tiny problem by trying everything; infinite if there is no plan. With capacities
 * and failures, clients are reassigned freely, which is what a lower bound must respect.
 */
public final class BruteForce {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Network net;

  private BruteForce(Network net) {
    this.net = net;
  }

  /** The optimum. */
  public static double optimum(Problem problem) {
    return optimum(Network.of(problem));
  }

  /** The optimum, which respects a given first stage. */
  public static double optimum(Network network) {
    BruteForce search = new BruteForce(network);
    return switch (network.uncertainty) {
      case PERIODS -> search.overSchedules(new int[network.sites], 0);
      case NONE, SCENARIOS, FAILURES -> search.overFirstStages(new int[network.sites], 0);
    };
  }

  private double overFirstStages(int[] copies, int i) {
    if (i == net.sites) {
      return Arrays.stream(copies).filter(c -> c > 0).count() > net.limits.most
          ? NEVER
          : cost(copies);
    }
    int least = Math.max(net.mustOpen[i] ? 1 : 0, net.givenCopies[i]);
    int most = net.mayOpen(i) ? Math.max(least, 1) : 0;
    boolean exactCopies = net.givenCopies[i] > 0 && !net.problem.scenarios().isEmpty();
    for (int t = 0; t < net.stages && net.committed && most > 0 && !exactCopies; t++) {
      most = Math.max(most, net.copiesFor(i, Arrays.stream(net.demand[t]).sum()));
    }
    double best = NEVER;
    for (copies[i] = least; copies[i] <= most; copies[i]++) {
      best = Math.min(best, overFirstStages(copies, i + 1));
    }
    return best;
  }

  private double cost(int[] copies) {
    double total = 0;
    for (int i = 0; i < net.sites; i++) {
      total += (copies[i] - (net.existing[i] ? 1 : 0)) * net.opening[i];
    }
    if (net.problem.scenarios().isEmpty()) {
      double worst = 0;
      for (int failed = 0; failed < 1 << net.sites; failed++) {
        if (Integer.bitCount(failed) <= net.failures) {
          worst = Math.max(worst, recourse(copies, 0, failed, 0));
        }
      }
      return total + worst;
    }
    for (int t = 0; t < net.stages; t++) {
      double best = NEVER;
      for (int late = 0; late < 1 << net.sites; late++) {
        best = Math.min(best, recourse(copies, t, 0, late));
      }
      total += best == NEVER ? NEVER : net.weight[t] * best;
    }
    return total;
  }

  /** The cheapest service of one stage, where the sites in {@code late} are first opened. */
  private double recourse(int[] copies, int t, int failed, int late) {
    List<Server> servers = new ArrayList<>();
    double opening = 0;
    for (int site = 0; site < net.sites; site++) {
      int i = site;
      boolean isLate = (late >> i & 1) == 1;
      if (isLate && copies[i] > 0) {
        return NEVER;
      } else if (isLate) {
        opening += net.stageOpening[t][i];
        servers.add(new Server(i, 1, net.stageOpening[t][i], j -> net.rate(t, i, j)));
      } else if (copies[i] > 0 && (failed >> i & 1) == 0) {
        double committed = net.failures > 0 ? NEVER : net.stageOpening[t][i];
        double price = net.committed ? committed : net.opening[i];
        servers.add(new Server(i, copies[i], price, j -> net.rate(i, j)));
      }
    }
    return servers.size() > net.limits.most ? NEVER : opening + serve(servers, net.demand[t]);
  }

  private record Server(int site, int copies, double topUpPrice, IntToDoubleFunction rate) {}

  private double serve(List<Server> servers, double[] demand) {
    if (net.capacitated) {
      return overAssignments(servers, demand, new double[servers.size()], 0, 0, NEVER);
    }
    double total = 0;
    for (int j = 0; j < net.clients; j++) {
      double rate = net.penalty[j];
      for (Server server : servers) {
        rate = Math.min(rate, server.rate.applyAsDouble(j));
      }
      total += demand[j] > 0 ? demand[j] * rate : 0;
    }
    return total;
  }

  private double overAssignments(
      List<Server> servers, double[] demand, double[] load, int j, double spent, double limit) {
    if (j == net.clients || spent >= limit) {
      return Math.min(spent, limit);
    }
    double unserved = demand[j] > 0 ? demand[j] * net.penalty[j] : 0;
    double best = overAssignments(servers, demand, load, j + 1, spent + unserved, limit);
    for (int k = 0; k < load.length && demand[j] > 0; k++) {
      Server server = servers.get(k);
      double before = load[k];
      load[k] += demand[j];
      int more = topUp(server, load[k]) - topUp(server, before);
      double step =
          demand[j] * server.rate.applyAsDouble(j) + (more > 0 ? more * server.topUpPrice : 0);
      best = overAssignments(servers, demand, load, j + 1, spent + step, best);
      load[k] = before;
    }
    return best;
  }

  private int topUp(Server server, double load) {
    return Math.max(0, net.copiesFor(server.site, load) - server.copies);
  }

  /** Each site has a bit for every period in which it is opened. */
  private double overSchedules(int[] periods, int i) {
    if (i == net.sites) {
      return scheduleCost(periods);
    }
    double best = NEVER;
    for (periods[i] = 0; periods[i] < 1 << net.stages; periods[i]++) {
      boolean first = (periods[i] & 1) == 1;
      if (!net.firstStageGiven || net.existing[i] || first == net.mustOpen[i]) {
        best = Math.min(best, overSchedules(periods, i + 1));
      }
    }
    return best;
  }

  private double scheduleCost(int[] periods) {
    PeriodCosts general = net.problem.periodCosts().orElse(null);
    PeriodCosts rate = general != null ? general : (i, j, s, t) -> net.rate(s, i, j);
    double total = 0;
    int used = 0;
    List<List<Server>> servers = new ArrayList<>();
    net.problem.periods().forEach(period -> servers.add(new ArrayList<>()));
    for (int site = 0; site < net.sites; site++) {
      int i = site;
      used += net.existing[i] || periods[i] != 0 ? 1 : 0;
      for (int period = 0; period < net.stages; period++) {
        int t = period;
        total += (periods[i] >> t & 1) * net.stageOpening[t][i];
        if (net.existing[i]) {
          servers
              .get(t)
              .add(server(j -> general == null ? net.rate(i, j) : rate.perUnit(i, j, 0, t)));
        }
        for (int opened = 0; opened <= t; opened++) {
          int s = opened;
          if ((periods[i] >> s & 1) == 1) {
            servers.get(t).add(server(j -> rate.perUnit(i, j, s, t)));
          }
        }
      }
    }
    for (int t = 0; t < net.stages && used <= net.limits.most; t++) {
      total += serve(servers.get(t), net.demand[t]);
    }
    return used > net.limits.most ? NEVER : total;
  }

  private static Server server(IntToDoubleFunction rate) {
    return new Server(0, 1, 0, rate);
  }
}
