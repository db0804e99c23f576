package org.faciloc.internal.model.costing;

import org.faciloc.internal.model.Network;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Spend;

/** Adds up the service of one stage or one failure, client by client. */
final class Service {
  private final Network network;
  private final double[] load;
  private double travel;
  private double handling;
  private double penalty;
  private double unserved;

  Service(Network network) {
    this.network = network;
    load = new double[network.sites];
  }

  void serve(int i, int j, double demand, double travelRate, double unitRate) {
    if (travelRate + unitRate == Double.POSITIVE_INFINITY) {
      throw new InfeasiblePlanException(
          "site \""
              + network.siteId(i)
              + "\" may not serve client \""
              + network.clientId(j)
              + "\": it is closed then, too far away, or the pair is forbidden");
    }
    load[i] += demand;
    travel += demand * travelRate;
    handling += demand * unitRate;
  }

  void leaveUnserved(int j, double demand) {
    if (network.penalty[j] == Double.POSITIVE_INFINITY) {
      throw new InfeasiblePlanException(
          "client \"" + network.clientId(j) + "\" is left unserved, but has no penalty");
    }
    penalty += demand * network.penalty[j];
    unserved += demand;
  }

  int copiesNeeded(int i) {
    return network.copiesFor(i, load[i]);
  }

  void requireCopies(int i, long copies) {
    if (copies < copiesNeeded(i)) {
      throw new InfeasiblePlanException(
          "site \""
              + network.siteId(i)
              + "\" has "
              + copies
              + " copies, but its load needs "
              + copiesNeeded(i));
    }
  }

  Spend withOpening(double opening) {
    return new Spend(opening, travel, handling, penalty, unserved);
  }
}
