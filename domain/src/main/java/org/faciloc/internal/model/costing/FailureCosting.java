package org.faciloc.internal.model.costing;

import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;

/** The exact worst case of a ranked plan. */
public final class FailureCosting {
  private FailureCosting() {}

  static Cost cost(Network network, Plan plan, double upFront) {
    int[][] rankings = PlanArrays.rankings(plan);
    for (int j = 0; j < network.clients; j++) {
      requireFeasible(network, plan, j, rankings[j]);
    }
    RankedService service = new RankedService(network, rankings, Patience.ENDLESS);
    for (int i = 0; i < network.sites && network.committed; i++) {
      if (plan.copies(i) > 0) {
        Failure heaviest = service.heaviest(i);
        if (network.copiesFor(i, heaviest.cost()) > plan.copies(i)) {
          throw tooFewCopies(network, plan, i, heaviest);
        }
      }
    }
    int[] worst = service.dearest(PlanArrays.copies(plan)).sites();
    boolean[] failed = new boolean[network.sites];
    Spend normal = spend(network, plan, failed);
    Arrays.stream(worst).forEach(i -> failed[i] = true);
    return new Cost(upFront, spend(network, plan, failed), List.of(normal), ids(network, worst));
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
      Network network, Plan plan, int i, Failure heaviest) {
    List<String> failed = ids(network, heaviest.sites());
    return new InfeasiblePlanException(
        "site \""
            + network.siteId(i)
            + "\" has "
            + plan.copies(i)
            + " copies, but its load needs "
            + network.copiesFor(i, heaviest.cost())
            + (failed.isEmpty() ? "" : " after the failure of " + String.join(", ", failed)));
  }

  private static List<String> ids(Network network, int[] sites) {
    return Arrays.stream(sites).mapToObj(network::siteId).toList();
  }

  /** What is paid, beyond the up-front spend, when the marked sites have failed. */
  public static Spend spend(Network network, Plan plan, boolean[] failed) {
    Service service = new Service(network);
    for (int j = 0; j < network.clients; j++) {
      double demand = network.demand[0][j];
      int survivor = firstSurvivor(plan.ranking(j), failed);
      if (demand > 0 && survivor == Plan.UNSERVED) {
        service.leaveUnserved(j, demand);
      } else if (demand > 0) {
        service.serve(survivor, j, demand, network.travel(survivor, j), network.unit[survivor]);
      }
    }
    double opening = 0;
    for (int i = 0; i < network.sites; i++) {
      if (network.committed) {
        service.requireCopies(i, plan.copies(i));
      }
      opening += Math.max(0, service.copiesNeeded(i) - plan.copies(i)) * network.opening[i];
    }
    return service.withOpening(opening);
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
