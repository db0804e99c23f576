package org.faciloc.internal.costing;

import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.network.Network;
import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;

/** The exact worst case of a ranked plan. */
public final class FailureCosting {
  private FailureCosting() {}

  static Cost cost(Network network, Plan plan, double upFront) {
    boolean[] worst = worst(network, plan, new boolean[network.sites], 0, network.failures);
    List<String> failed =
        IntStream.range(0, network.sites).filter(i -> worst[i]).mapToObj(network::siteId).toList();
    Spend normal = spend(network, plan, new boolean[network.sites]);
    return new Cost(upFront, spend(network, plan, worst), List.of(normal), failed);
  }

  private static boolean[] worst(Network network, Plan plan, boolean[] failed, int from, int left) {
    boolean[] worst = failed.clone();
    double highest = spend(network, plan, failed).total();
    for (int i = from; i < network.sites && left > 0; i++) {
      if (plan.copies(i) > 0) {
        failed[i] = true;
        boolean[] candidate = worst(network, plan, failed, i + 1, left - 1);
        failed[i] = false;
        double total = spend(network, plan, candidate).total();
        if (total > highest) {
          highest = total;
          worst = candidate;
        }
      }
    }
    return worst;
  }

  /** What is paid, beyond the up-front spend, when the marked sites have failed. */
  public static Spend spend(Network network, Plan plan, boolean[] failed) {
    Service service = new Service(network);
    for (int j = 0; j < network.clients; j++) {
      double demand = network.demand[0][j];
      int survivor = firstSurvivor(network, plan, j, failed);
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

  private static int firstSurvivor(Network network, Plan plan, int j, boolean[] failed) {
    for (int i : plan.ranking(j)) {
      if (plan.copies(i) == 0) {
        throw new InfeasiblePlanException(
            "client \"" + network.clientId(j) + "\" ranks site \"" + network.siteId(i)
                + "\", which is not open");
      }
      if (!failed[i]) {
        return i;
      }
    }
    return Plan.UNSERVED;
  }
}
