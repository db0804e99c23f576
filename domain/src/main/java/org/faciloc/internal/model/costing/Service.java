package org.faciloc.internal.model.costing;

import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.plan.Spend;

/** Adds up the service of one stage or one failure, client by client. */
final class Service {
  /** Shares that miss 1 by no more than this make a whole. */
  private static final double SHARE_SLACK = 1e-7;

  /** Receives the units of client j that site i serves. */
  @FunctionalInterface
  interface Flow {
    void accept(int i, int j, double units);
  }

  // What the caller finds the sites to cost.
  double opening;
  double running;
  double closing;

  private final Network network;
  private final double[] load;
  private double travel;
  private double handling;
  private double penalty;
  private double unserved;
  private double near;
  private double total;
  private double longestTrip;

  Service(Network network) {
    this.network = network;
    load = new double[network.sites];
  }

  /** Goes through a stage's clients: hands on what is served, and charges for the rest. */
  void serveAll(Plan plan, int t, Flow flow) {
    for (int j = 0; j < network.clients; j++) {
      double demand = network.demand[t][j];
      if (demand == 0) {
        continue;
      }
      if (plan.isShared(t, j)) {
        share(j, demand, plan.sharesOf(t, j), flow);
      } else if (plan.siteOf(t, j) == Plan.UNSERVED) {
        leaveUnserved(j, demand);
      } else {
        flow.accept(plan.siteOf(t, j), j, demand);
      }
    }
  }

  private void share(int j, double demand, List<Share> parts, Flow flow) {
    double rest = 1 - parts.stream().mapToDouble(Share::share).sum();
    if (!network.split || rest < -SHARE_SLACK) {
      throw new InfeasiblePlanException(
          "client \""
              + network.clientId(j)
              + (network.split
                  ? "\" has shares that add up to more than 1"
                  : "\" is split, but the problem does not allow that"));
    }
    parts.forEach(part -> flow.accept(part.site(), j, part.share() * demand));
    if (rest > SHARE_SLACK) {
      leaveUnserved(j, rest * demand);
    }
  }

  void serve(int i, int j, double demand, double distance, double unitRate) {
    serveAtRate(i, j, demand, network.priced(distance), unitRate);
    near += distance <= network.limits.nearDistance ? demand : 0;
    longestTrip = demand > 0 ? Math.max(longestTrip, distance) : longestTrip;
  }

  void serveAtRate(int i, int j, double demand, double travelRate, double unitRate) {
    if (travelRate + unitRate == Double.POSITIVE_INFINITY) {
      throw new InfeasiblePlanException(
          "site \""
              + network.siteId(i)
              + "\" may not serve client \""
              + network.clientId(j)
              + "\": it is closed then, too far away, or the pair is forbidden");
    }
    load[i] += demand;
    total += demand;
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
    total += demand;
  }

  double load(int i) {
    return load[i];
  }

  /** The share of all demand that is served from within the service level's distance. */
  double nearShare() {
    return total > 0 ? near / total : 1;
  }

  double longestTrip() {
    return longestTrip;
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

  static InfeasiblePlanException reopened(Network network, int i) {
    return new InfeasiblePlanException(
        "site \"" + network.siteId(i) + "\" is closed, and cannot open again");
  }

  Spend spend() {
    return new Spend(opening, travel, handling, penalty, unserved, running, closing);
  }
}
