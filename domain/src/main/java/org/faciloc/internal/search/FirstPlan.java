package org.faciloc.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Market.Shape;
import org.faciloc.internal.market.Room;
import org.faciloc.internal.market.Solution;
import org.faciloc.plan.Plan;

/**
 * A rough plan that needs no sorted lists, so that there is one however early a solve is stopped.
 * After Meyerson's online rule: go through the clients in random order, and open a site whenever
 * the travel since the last opening would have paid for one.
 */
public final class FirstPlan {
  private static final int MOST_OPENINGS = 200;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Market market;
  private final Room room;
  private final int[] copies;
  // By client: the best facility among those that serve every stage.
  private final int[] nearest;
  private final double[] nearestRate;
  private final int earliestLayer;

  private FirstPlan(Market market) {
    this.market = market;
    room = new Room(market);
    copies = new int[market.facilities];
    nearest = new int[market.clients];
    nearestRate = new double[market.clients];
    Arrays.fill(nearest, Room.NONE);
    Arrays.fill(nearestRate, NEVER);
    earliestLayer = market.shape == Shape.PERIODS ? 1 : 0;
  }

  /** A plan, unless the site limit is used up before every client is in reach. */
  public static Optional<Solution> of(Market market, SplittableRandom random) {
    FirstPlan plan = new FirstPlan(market);
    for (int f = 0; f < market.facilities; f++) {
      if (market.least[f] > 0) {
        plan.open(f);
      }
    }
    plan.openWhereItPays(Shuffles.of(market.clients, random));
    return plan.assign();
  }

  private void open(int f) {
    room.toggle(f);
    copies[f] = Math.max(1, market.least[f]);
    for (int j = 0; j < market.clients && f / market.sites <= earliestLayer; j++) {
      double rate = market.rate(f, 0, j);
      if (rate < nearestRate[j]) {
        nearestRate[j] = rate;
        nearest[j] = f;
      }
    }
  }

  private void openWhereItPays(int[] order) {
    int from = earliestLayer * market.sites;
    double usualPrice = Arrays.stream(market.price, from, from + market.sites).average().orElse(0);
    double savings = 0;
    int attempts = 0;
    for (int k = 0; k < order.length && attempts < MOST_OPENINGS; k++) {
      int j = order[k];
      double weight = 0;
      for (int t = 0; t < market.stages; t++) {
        weight += market.weight(t, j);
      }
      double now = Math.min(nearestRate[j], market.network.penalty[j]);
      savings += weight > 0 ? weight * now : 0;
      if (weight > 0 && savings > 2 * usualPrice) {
        savings = 0;
        attempts++;
        int f = cheapest(earliestLayer, 0, j, 1e-3 / weight);
        if (f != Room.NONE && !room.open()[f] && market.rate(f, 0, j) < now) {
          open(f);
        }
      }
    }
  }

  /** The facility of a layer with the lowest rate plus, if it is closed, a share of its price. */
  private int cheapest(int layer, int t, int j, double priceShare) {
    int best = Room.NONE;
    double lowest = NEVER;
    for (int f = layer * market.sites; f < (layer + 1) * market.sites; f++) {
      double value = market.rate(f, t, j) + (room.open()[f] ? 0 : priceShare * market.price[f]);
      if (value < lowest && (room.open()[f] || (!room.promotes(f) && room.admits(f, Room.NONE)))) {
        lowest = value;
        best = f;
      }
    }
    return best;
  }

  private Optional<Solution> assign() {
    int[] site = new int[market.demands()];
    Arrays.fill(site, Plan.UNSERVED);
    for (int t = 0; t < market.stages; t++) {
      for (int j = 0; j < market.clients; j++) {
        if (market.amount[t][j] == 0) {
          continue;
        }
        int f = nearest[j];
        double penalty = market.network.penalty[j];
        if (f == Room.NONE || market.rate(f, t, j) >= penalty) {
          f = penalty < NEVER ? Room.NONE : reach(t, j);
        }
        if (f == Room.NONE && penalty == NEVER) {
          return Optional.empty();
        }
        site[t * market.clients + j] = f == Room.NONE ? Plan.UNSERVED : f % market.sites;
      }
    }
    return Optional.of(Solution.completed(market, copies, site));
  }

  /** Finds or opens a facility for a demand that none serves yet. */
  private int reach(int t, int j) {
    for (int layer : market.serving[t]) {
      int f = cheapest(layer, t, j, 1 / market.weight(t, j));
      if (f != Room.NONE) {
        if (!room.open()[f]) {
          open(f);
        }
        return f;
      }
    }
    return Room.NONE;
  }
}
