package org.faciloc.internal.model.costing;

import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Site;

/** The exact worst case of a ranked plan. */
public final class FailureCosting {
  private FailureCosting() {}

  /** Checks the rankings, and serves the clients while nothing has failed. */
  static Service normalDay(Network network, Plan plan) {
    for (int j = 0; j < network.clients; j++) {
      requireFeasible(network, plan, j, plan.ranking(j));
    }
    return serve(network, plan, new boolean[network.sites]);
  }

  /** Checks that every failure leaves enough copies, and marks the sites of the dearest. */
  static boolean[] worstFailure(Network network, Plan plan) {
    int[][] rankings = PlanArrays.rankings(plan);
    RankedService service = new RankedService(network, rankings, Patience.ENDLESS);
    for (int i = 0; i < network.sites && network.capacitated; i++) {
      int most = network.committed ? plan.copies(i) : network.limits.maxCopies[i];
      if (plan.copies(i) > 0 && most < Site.ANY_COPIES) {
        Failure heaviest = service.heaviest(i);
        if (network.copiesFor(i, heaviest.cost()) > most) {
          throw tooFewCopies(network, most, i, heaviest);
        }
      }
    }
    int[] worst = service.dearest(PlanArrays.copies(plan)).sites();
    boolean[] failed = new boolean[network.sites];

    Arrays.stream(worst).forEach(i -> failed[i] = true);
    return failed;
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
    for (int j = 0; j < network.clients; j++) {
      double demand = network.demand[0][j];
      int survivor = firstSurvivor(plan.ranking(j), failed);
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

  private static int firstSurvivor(int[] ranking, boolean[] failed) {
    for (int i : ranking) {
      if (!failed[i]) {
        return i;
      }
    }
    return Plan.UNSERVED;
  }
}
