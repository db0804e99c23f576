package org.faciloc.testing;

import static org.faciloc.testing.BruteForce.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.ServiceLevel;

/** The cheapest service of one stage from given sites, with the copies that it must add. */
final class BestService {
  private static final double ALMOST = 1 - 1e-9;

  private final Network net;
  private final double give;
  private final Map<List<?>, Double> known = new HashMap<>();

  /** Split demand may pass a limit by the share {@code give}; whole clients have the costing's. */
  BestService(Network net, double give) {
    this.net = net;
    this.give = give;
  }

  /** With {@code floors}, least loads and the service level hold; they lapse after a failure. */
  double cost(int t, List<Server> servers, boolean floors) {
    List<?> key = List.of(t, List.copyOf(servers), floors);
    Double cost = known.get(key);
    if (cost == null) {
      cost = new Stage(t, servers, floors).cost();
      known.put(key, cost);
    }
    return cost;
  }

  /** Whether a day's loads, and the demand served from near, meet their floors. */
  static boolean meetsFloors(Network net, int t, List<Server> servers, double[] load, double near) {
    for (int k = 0; k < servers.size(); k++) {
      if (load[k] < servers.get(k).minLoad(net) * ALMOST) {
        return false;
      }
    }
    return near >= nearDemand(net, t) * ALMOST;
  }

  private static double nearDemand(Network net, int t) {
    double share = net.problem.serviceLevel().map(ServiceLevel::share).orElse(0.0);
    return share == 0 ? 0 : share * Arrays.stream(net.demand[t]).sum();
  }

  private final class Stage {
    private final int t;
    private final List<Server> servers;
    private final boolean floors;
    private final double[] demand;
    private final double[][] rate;

    Stage(int t, List<Server> servers, boolean floors) {
      this.t = t;
      this.servers = servers;
      this.floors = floors && !meetsFloors(net, t, servers, new double[servers.size()], 0);
      demand = net.demand[t];
      rate = new double[servers.size()][net.clients];
      for (int k = 0; k < rate.length; k++) {
        Server server = servers.get(k);
        Arrays.setAll(rate[k], j -> server.rate(net, t, j));
      }
    }

    double cost() {
      if (!net.capacitated && !floors) {
        return cheapestSites();
      }
      return net.problem.split()
          ? overCopies()
          : overAssignments(new double[servers.size()], 0, 0, 0, NEVER);
    }

    private double cheapestSites() {
      double total = 0;
      for (int j = 0; j < net.clients; j++) {
        double least = net.penalty[j];
        for (double[] row : rate) {
          least = Math.min(least, row[j]);
        }
        total += demand[j] > 0 ? demand[j] * least : 0;
      }
      return total;
    }

    private double overAssignments(double[] load, int j, double near, double spent, double limit) {
      if (spent >= limit) {
        return limit;
      }
      if (j == net.clients) {
        return !floors || meetsFloors(net, t, servers, load, near) ? spent : limit;
      }
      double unserved = demand[j] > 0 ? demand[j] * net.penalty[j] : 0;
      double best = overAssignments(load, j + 1, near, spent + unserved, limit);
      for (int k = 0; k < load.length && demand[j] > 0; k++) {
        Server server = servers.get(k);
        double before = load[k];
        load[k] += demand[j];
        double copies = server.topUp(net, load[k]) - server.topUp(net, before);
        double nearer = floors && server.isNear(net, t, j) ? near + demand[j] : near;
        best = overAssignments(load, j + 1, nearer, spent + demand[j] * rate[k][j] + copies, best);
        load[k] = before;
      }
      return best;
    }

    /** Fixes the copies of one site after another, which leaves a linear program. */
    private double overCopies() {
      for (int k = 0; k < servers.size(); k++) {
        Server server = servers.get(k);
        int useful = net.copiesFor(server.site(), Arrays.stream(demand).sum());
        int most = Math.min(server.mostCopies(), useful);
        if (server.copies() < most) {
          double best = NEVER;
          List<Server> fixed = new ArrayList<>(servers);
          for (int held = server.copies(); held <= most; held++) {
            fixed.set(k, server.withExactly(held));
            double price = (held - server.copies()) * server.topUpPrice();
            best =
                price < best
                    ? Math.min(best, price + BestService.this.cost(t, fixed, floors))
                    : best;
          }
          return best;
        }
      }
      return transport();
    }

    /** Column {@code k * clients + j} is a flow; the last block of columns is unserved demand. */
    private double transport() {
      int n = net.clients;
      int unserved = servers.size();
      double[] cost = row(c -> c / n == unserved ? net.penalty[c % n] : rate[c / n][c % n]);
      Simplex lp = new Simplex(cost);
      for (int client = 0; client < n; client++) {
        int j = client;
        lp.exactly(row(c -> c % n == j ? 1 : 0), demand[j]);
      }
      for (int position = 0; position < servers.size(); position++) {
        int k = position;
        Server server = servers.get(k);
        double[] load = row(c -> c / n == k ? 1 : 0);
        lp.atMost(load, server.copies() * net.capacity[server.site()] * (1 + give));
        lp.atLeast(load, floors ? server.minLoad(net) * (1 - give) : 0);
      }
      lp.atLeast(
          row(c -> c / n < unserved && servers.get(c / n).isNear(net, t, c % n) ? 1 : 0),
          floors ? nearDemand(net, t) * (1 - give) : 0);
      return lp.minimum();
    }

    private double[] row(IntToDoubleFunction entry) {
      double[] row = new double[(servers.size() + 1) * net.clients];
      Arrays.setAll(row, entry);
      return row;
    }
  }
}
