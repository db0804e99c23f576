package org.faciloc.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Uncertainty;

/**
 * The optimum of a tiny problem by trying everything; infinite if there is no plan. It reads the
 * limits from the problem itself, and shares no code with the rules, the costing or the engines.
 */
public final class BruteForce {
  static final double NEVER = Double.POSITIVE_INFINITY;

  /** Lets tenths add up to a limit, as they do on paper. */
  private static final double ROUNDING = 1e-15;

  /** A client's shares may miss 1 by half of this, and a load its limit by far less. */
  public static final double TOLERANCE = 2e-7;

  private final Network net;
  private final double give;
  private final SiteRules rules;
  private final BestService service;
  private final boolean ranked;

  /** What a price counts for: under another objective than cost, only towards the budget. */
  private final double money;

  private double best = NEVER;

  private BruteForce(Network net, boolean ranked, double give) {
    this.net = net;
    this.give = give;
    this.ranked = ranked;
    rules = new SiteRules(net);
    service = new BestService(net, give);
    money = net.objective == Objective.COST ? 1 : 0;
  }

  /** The optimum. After a failure clients are reassigned freely, as a lower bound must allow. */
  public static double optimum(Problem problem) {
    return optimum(Network.of(problem));
  }

  /** The same, which respects a given first stage. */
  public static double optimum(Network network) {
    return optimum(network, false, ROUNDING);
  }

  /**
   * The optimum over plans in which clients follow rankings. It differs from {@link #optimum} only
   * where failures meet capacities, least loads or a service level.
   */
  public static double rankedOptimum(Network network) {
    return optimum(network, true, ROUNDING);
  }

  /** The same, with no first stage given. */
  public static double rankedOptimum(Problem problem) {
    return rankedOptimum(Network.of(problem));
  }

  /**
   * The optimum if split demand and the spend use all the tolerance that the costing grants, which
   * no plan can undercut. It is far below {@link #optimum} only where so small a part of a load is
   * dear.
   */
  public static double lenientOptimum(Network network) {
    return optimum(network, false, TOLERANCE);
  }

  private static double optimum(Network network, boolean ranked, double give) {
    if (network.objective != Objective.FARTHEST) {
      return leastCost(network, ranked, give);
    }
    DoubleStream distances =
        IntStream.range(0, network.sites * network.clients)
            .mapToDouble(k -> network.distance(k % network.sites, k / network.sites));
    for (double radius :
        DoubleStream.concat(DoubleStream.of(0), distances).sorted().distinct().toArray()) {
      if (network.priced(radius) < NEVER) {
        Problem within = network.problem.toBuilder().maxDistance(radius).build();
        if (leastCost(network.changedTo(within), ranked, give) < NEVER) {
          return radius;
        }
      }
    }
    return NEVER;
  }

  private static double leastCost(Network network, boolean ranked, double give) {
    if (network.uncertainty == Uncertainty.PERIODS) {
      return new BestSchedule(network, give).cost();
    }
    BruteForce search = new BruteForce(network, ranked, give);
    search.overFirstStages(new int[network.sites], 0);
    return search.best;
  }

  private void overFirstStages(int[] copies, int i) {
    if (i == net.sites) {
      best = Math.min(best, cost(copies));
      return;
    }
    int least = Math.max(net.mustOpen[i] ? 1 : 0, net.givenCopies[i]);
    int most = net.mayOpen(i) ? Math.max(least, 1) : 0;
    boolean exactCopies = net.givenCopies[i] > 0 && net.uncertainty == Uncertainty.SCENARIOS;
    if (most > 0 && !exactCopies && (net.committed || budgetTakesAllCopies())) {
      most = Math.max(most, rules.usefulCopies(i));
    }
    for (copies[i] = least; copies[i] <= Math.min(most, rules.maxCopies(i)); copies[i]++) {
      overFirstStages(copies, i + 1);
    }
  }

  /** With certain demand no copy is bought later, so none escapes the budget. */
  private boolean budgetTakesAllCopies() {
    return net.uncertainty == Uncertainty.NONE && net.problem.budget().isPresent();
  }

  private double cost(int[] copies) {
    double spend = 0;
    double running = 0;
    int open = 0;
    for (int i = 0; i < net.sites; i++) {
      int bought = copies[i] - (net.existing[i] ? 1 : 0);
      spend += bought < 0 ? net.closing[i] : bought * net.opening[i];
      running += copies[i] > 0 ? net.running[i] : 0;
      open |= copies[i] > 0 ? 1 << i : 0;
    }
    double upFront = money * spend + running;
    if (upFront >= best
        || !rules.affords(spend, give)
        || !rules.notTooMany(open)
        || !rules.notTooFew(open)) {
      return NEVER;
    }
    return upFront
        + switch (net.uncertainty) {
          case SCENARIOS -> expectation(copies, open);
          case FAILURE_PROBABILITIES -> overChances(copies);
          default -> worstCase(copies, open, best - upFront);
        };
  }

  private double overChances(int[] copies) {
    double total = 0;
    for (int failed = 0; failed < 1 << net.sites; failed++) {
      double chance = 1;
      for (int i = 0; i < net.sites; i++) {
        chance *=
            (failed >> i & 1) == 1 ? net.failureProbability[i] : 1 - net.failureProbability[i];
      }
      total += chance > 0 ? chance * service.cost(0, servers(copies, 0, failed), false) : 0;
    }
    return total;
  }

  private double worstCase(int[] copies, int open, double cutoff) {
    double worst = service.cost(0, servers(copies, 0, 0), true);
    for (int failed = open; failed > 0 && worst < cutoff; failed = failed - 1 & open) {
      if (Integer.bitCount(failed) <= net.failures) {
        worst = Math.max(worst, service.cost(0, servers(copies, 0, failed), false));
      }
    }
    return ranked && net.failures > 0 && worst < cutoff
        ? new BestRankings(net, servers(copies, 0, 0)).cost(worst, cutoff)
        : worst;
  }

  private double expectation(int[] copies, int open) {
    double total = 0;
    double[] costs = new double[net.stages];
    for (int t = 0; t < net.stages && total < NEVER; t++) {
      double least = NEVER;
      for (int late = 0; late < 1 << net.sites; late++) {
        if ((late & (open | down(t))) == 0 && rules.notTooMany(open | late)) {
          least = Math.min(least, recourse(copies, t, late));
        }
      }
      total += least == NEVER ? NEVER : net.weight[t] * least;
      costs[t] = least;
    }
    Risk risk = net.problem.risk().orElse(null);
    return risk == null || total == NEVER
        ? total
        : (1 - risk.weight()) * total + risk.weight() * tail(costs, risk.level());
  }

  /** By Rockafellar and Uryasev's minimum over thresholds, where the product sorts. */
  private double tail(double[] costs, double level) {
    double least = NEVER;
    for (double threshold : costs) {
      double excess = 0;
      for (int t = 0; t < costs.length; t++) {
        excess += net.weight[t] * Math.max(0, costs[t] - threshold);
      }
      least = Math.min(least, threshold + (excess > 0 ? excess / (1 - level) : 0));
    }
    return least;
  }

  private int down(int t) {
    return net.problem.scenarios().get(t).down().stream()
        .mapToInt(id -> 1 << net.problem.siteIndex(id))
        .sum();
  }

  /** The cheapest service of one scenario, where the sites in {@code late} are first opened. */
  private double recourse(int[] copies, int t, int late) {
    List<Server> servers = servers(copies, t, down(t));
    double opening = 0;
    for (int i = 0; i < net.sites; i++) {
      if ((late >> i & 1) == 1) {
        double price = net.stageOpening[t][i];
        opening += net.existing[i] ? NEVER : price + net.running[i];
        servers.add(new Server(i, 1, rules.maxCopies(i), price, Server.openedIn(t)));
      }
    }
    return opening == NEVER ? NEVER : opening + service.cost(t, servers, true);
  }

  private List<Server> servers(int[] copies, int t, int failed) {
    boolean fixed = budgetTakesAllCopies() || (net.committed && net.failures > 0);
    double[] price = net.committed ? net.stageOpening[t] : net.opening;
    List<Server> servers = new ArrayList<>();
    for (int i = 0; i < net.sites; i++) {
      if (copies[i] > 0 && (failed >> i & 1) == 0) {
        int most = fixed ? copies[i] : rules.maxCopies(i);
        servers.add(new Server(i, copies[i], most, money * price[i], Server.UP_FRONT));
      }
    }
    return servers;
  }
}
