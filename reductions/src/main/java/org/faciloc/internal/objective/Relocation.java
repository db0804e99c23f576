package org.faciloc.internal.objective;

import java.util.Arrays;
import java.util.BitSet;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;

/**
 * Shortens travel without taking any client's sites out of reach: opens the sites that the limit
 * still allows, and moves each site to the best place for the clients that it serves.
 */
final class Relocation {
  /** The most distances to look at: about a second's work. */
  private static final long WORK = 200_000_000;

  private final Network network;
  private final Run run;
  private final double reach;

  /** Ranks one site more than a plan needs: the one that would step in. */
  private final NearestService service;

  private long work;

  Relocation(Network network, Run run, int[] open, double reach) {
    this.network = network;
    this.run = run;
    this.reach = reach;
    service = new NearestService(network, open, network.failures + 2);
  }

  /** The plan after the moves, with at most so many sites. */
  Plan improve(int most) {
    openSpareSites(most);
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int i : service.sites()) {
        moved |= !network.mustOpen[i] && !isOver() && move(i);
      }
    }
    return service.plan();
  }

  private boolean isOver() {
    return work > WORK || run.mustStop();
  }

  /** Each goes to the client that travels most and can be helped. */
  private void openSpareSites(int most) {
    BitSet helpless = new BitSet();
    while (service.open.size() < most && !isOver()) {
      int worst = -1;
      for (int j : service.clients) {
        worst = !helpless.get(j) && (worst < 0 || travel(j) > travel(worst)) ? j : worst;
      }
      if (worst < 0) {
        return;
      }
      int site = service.nearestClosed(worst, service.distance(worst, 0));
      if (site < 0) {
        helpless.set(worst);
      } else {
        service.open(site);
      }
      work += network.sites + service.clients.length;
    }
  }

  private double travel(int j) {
    return service.site(j, 0) == Plan.UNSERVED ? 0 : network.demand[0][j] * service.distance(j, 0);
  }

  private boolean move(int site) {
    int[] own = Arrays.stream(service.clients).filter(j -> service.site(j, 0) == site).toArray();
    int[] dependants =
        Arrays.stream(service.clients)
            .filter(j -> service.distance(j, service.depth - 1) > reach)
            .filter(j -> service.placeOf(site, j) >= 0 && network.distance(site, j) <= reach)
            .toArray();
    work += service.clients.length;
    double least = Arrays.stream(own).mapToDouble(this::travel).sum() * (1 - 1e-9);
    int best = -1;
    for (int i = 0; i < network.sites && work <= WORK; i++) {
      if (network.mayOpen(i) && !service.open.contains(i) && reachesAll(i, dependants)) {
        double travel = travelFrom(i, own, least);
        if (travel < least) {
          least = travel;
          best = i;
        }
      }
    }
    if (best >= 0) {
      service.open(best);
      service.close(site);
      work += service.clients.length + (long) service.depth * own.length * service.open.size();
    }
    return best >= 0;
  }

  private boolean reachesAll(int i, int[] clients) {
    for (int j : clients) {
      work++;
      if (network.distanceAtLeast(i, j) > reach || network.distance(i, j) > reach) {
        return false;
      }
    }
    return true;
  }

  /**
   * The travel of clients whose site moves to this one; any value from the limit up if it is more.
   */
  private double travelFrom(int i, int[] clients, double limit) {
    double travel = 0;
    for (int k = 0; k < clients.length && travel < limit; k++) {
      int j = clients[k];
      travel += network.demand[0][j] * Math.min(network.distance(i, j), service.distance(j, 1));
      work += 4;
    }
    return travel;
  }
}
