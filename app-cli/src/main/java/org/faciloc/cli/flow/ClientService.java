package org.faciloc.cli.flow;

import java.util.BitSet;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;

/**
 * How a plan's clients are served, over all its stages; with failures, while nothing has failed.
 *
 * @param demand all demand, counted as the cost is
 * @param meanDistance over the demand that is served; NaN if none is
 * @param greatestDistance in any stage
 * @param shared the clients that are ever split between sites
 * @param leftOut the clients that are ever unserved, wholly or in part
 */
public record ClientService(
    double demand, double meanDistance, double greatestDistance, BitSet shared, BitSet leftOut) {
  /** Goes once through every client in every stage. */
  public static ClientService of(Flows flows) {
    Network network = flows.network();
    double demand = 0;
    double served = 0;
    double travelled = 0;
    double greatest = 0;
    BitSet shared = new BitSet();
    BitSet leftOut = new BitSet();
    for (int j = 0; j < network.clients; j++) {
      for (int t = 0; t < network.stages; t++) {
        if (network.demand[t][j] == 0) {
          continue;
        }
        int sites = 0;
        for (Share leg : flows.legs(t, j)) {
          double units = network.weight[t] * network.demand[t][j] * leg.share();
          demand += units;
          if (leg.site() == Plan.UNSERVED) {
            leftOut.set(j);
          } else {
            double distance = flows.distance(t, leg.site(), j);
            served += units;
            travelled += units * distance;
            greatest = Math.max(greatest, distance);
            sites++;
          }
        }
        shared.set(j, shared.get(j) || sites > 1);
      }
    }
    return new ClientService(demand, travelled / served, greatest, shared, leftOut);
  }
}
