package org.faciloc.internal.model.costing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Site;

/** The exact worst case of a plan's rankings and contingencies. */
public final class FailureCosting {
  private FailureCosting() {}

  /** Checks the rankings, and serves the clients while nothing has failed. */
  static Service normalDay(Network network, Plan plan) {
    for (int j = 0; j < network.clients; j++) {
      requireFeasible(network, plan, j, plan.ranking(j));
    }
    return serve(network, plan, new boolean[network.sites]);
  }

  /**
   * Checks that every failure leaves enough copies, and marks the sites of the dearest. Where a
   * site's copies are limited, it notes the greatest load that a failure brings.
   */
  static boolean[] worstFailure(Network network, Plan plan, double[] peakLoad) {
    int[][] rankings = PlanArrays.rankings(plan);
    RankedService service = new RankedService(network, rankings, Patience.ENDLESS);
    Set<BitSet> planned = new HashSet<>();
    plan.contingencies()
        .forEach(
            one -> planned.add(SiteSets.asBits(one.failed().stream().mapToInt(i -> i).toArray())));
    service.exempt(planned, PlanArrays.copies(plan));
    for (int i = 0; i < network.sites && network.capacitated; i++) {
      int most = network.committed ? plan.copies(i) : network.limits.maxCopies[i];
      if (plan.copies(i) > 0 && most < Site.ANY_COPIES) {
        Failure heaviest = service.heaviest(i);
        peakLoad[i] = heaviest.cost();
        if (network.copiesFor(i, heaviest.cost()) > most) {
          throw tooFewCopies(network, most, i, heaviest);
        }
      }
    }
    boolean priced = network.objective == Objective.COST;
    Failure dearest =
        service.dearest(
            priced ? PlanArrays.copies(plan) : ObjectiveCosting.freeCopies(network, plan));
    boolean[] worst = marked(network, Arrays.stream(dearest.sites()).boxed().toList());
    double highest = dearest.cost();
    for (Contingency one : plan.contingencies()) {
      double cost = checkedCost(network, plan, one);
      if (cost > highest) {
        highest = cost;
        worst = marked(network, one.failed());
      }
    }
    boolean byTrip =
        network.objective == Objective.SITES || network.objective == Objective.FARTHEST;
    return byTrip ? marked(network, new LongestTrip(network, plan).failure()) : worst;
  }

  private static double checkedCost(Network network, Plan plan, Contingency one) {
    try {
      for (int i : one.failed()) {
        requireOpen(network, plan, i);
      }
      for (int i : one.moves().values()) {
        if (one.failed().contains(i)) {
          throw new InfeasiblePlanException(
              "site \"" + network.siteId(i) + "\" has failed, but is given clients");
        }
        if (i != Plan.UNSERVED) {
          requireOpen(network, plan, i);
        }
      }
      Service service = serve(network, plan, marked(network, one.failed()));
      for (int i = 0; i < network.sites; i++) {
        service.requireCopies(i, network.limits.maxCopies[i]);
      }
      return network.objective == Objective.COST
          ? service.spend().total()
          : service.spend().penalty();
    } catch (InfeasiblePlanException fault) {
      String failed = one.failed().stream().map(network::siteId).collect(Collectors.joining(", "));
      throw new InfeasiblePlanException(
          "in the contingency for " + failed + ", " + fault.getMessage());
    }
  }

  private static void requireOpen(Network network, Plan plan, int i) {
    if (plan.copies(i) == 0) {
      throw new InfeasiblePlanException("site \"" + network.siteId(i) + "\" is not open");
    }
  }

  private static boolean[] marked(Network network, List<Integer> sites) {
    boolean[] marked = new boolean[network.sites];
    sites.forEach(i -> marked[i] = true);
    return marked;
  }

  /** Every place in a ranking is reached by some failure, and so is the end of a short one. */
  private static void requireFeasible(Network network, Plan plan, int j, int[] ranking) {
    boolean needsService = network.demand[0][j] > 0;
    for (int i : ranking) {
      if (plan.copies(i) == 0) {
        throw badRanking(network, j, "site \"" + network.siteId(i) + "\", which is not open");
      }
      if (needsService && network.travel(i, j) == Double.POSITIVE_INFINITY) {
        throw badRanking(
            network, j, "site \"" + network.siteId(i) + "\", which is too far away or forbidden");
      }
    }
    boolean canRunOut = needsService && ranking.length <= network.failures;
    if (canRunOut && network.penalty[j] == Double.POSITIVE_INFINITY) {
      throw badRanking(
          network,
          j,
          ranking.length
              + " of the "
              + (network.failures + 1)
              + " sites that it needs, as it has no penalty for going unserved");
    }
  }

  private static InfeasiblePlanException badRanking(Network network, int j, String fault) {
    return new InfeasiblePlanException("client \"" + network.clientId(j) + "\" ranks " + fault);
  }

  private static InfeasiblePlanException tooFewCopies(
      Network network, int copies, int i, Failure heaviest) {
    List<String> failed = ids(network, heaviest.sites());
    return new InfeasiblePlanException(
        "site \""
            + network.siteId(i)
            + (network.committed ? "\" has " : "\" may have ")
            + copies
            + " copies, but its load needs "
            + network.copiesFor(i, heaviest.cost())
            + (failed.isEmpty() ? "" : " after the failure of " + String.join(", ", failed)));
  }

  private static List<String> ids(Network network, int[] sites) {
    return Arrays.stream(sites).mapToObj(network::siteId).toList();
  }

  /** What is paid, beyond the up-front spend, when the marked sites have failed. */
  public static Spend spend(Network network, Plan plan, boolean[] failed) {
    return serve(network, plan, failed).spend();
  }

  private static Service serve(Network network, Plan plan, boolean[] failed) {
    Service service = new Service(network);
    int[] sites =
        plan.sitesAfter(IntStream.range(0, network.sites).filter(i -> failed[i]).boxed().toList());
    for (int j = 0; j < network.clients; j++) {
      double demand = network.demand[0][j];
      int survivor = sites[j];
      if (demand > 0 && survivor == Plan.UNSERVED) {
        service.leaveUnserved(j, demand);
      } else if (demand > 0) {
        service.serve(survivor, j, demand, network.distance(survivor, j), network.unit[survivor]);
      }
    }

    for (int i = 0; i < network.sites; i++) {
      if (network.committed) {
        service.requireCopies(i, plan.copies(i));
      }
      service.opening += Math.max(0, service.copiesNeeded(i) - plan.copies(i)) * network.opening[i];
    }
    return service;
  }
}
