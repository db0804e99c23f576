package org.faciloc.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Market.Shape;
import org.faciloc.internal.market.Room;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.market.Tariff;
import org.faciloc.internal.run.Run;
import org.faciloc.plan.Plan;

/**
 * A rough plan that needs no sorted lists, so that there is one however early a solve is stopped.
 * After Meyerson's online rule: go through the clients in random order, and open a site whenever
 * the travel since the last opening would have paid for one.
 */
public final class FirstPlan {
  private static final int MOST_OPENINGS = 200;

  /** So many rates are read even after the deadline; beyond them, any site within reach will do. */
  private static final long GRACE_STEPS = 20_000_000;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Market market;
  private final Run run;
  private final Room room;
  private final IntSet opened;
  private final int[] copies;
  // By client: the best facility among those that serve every stage.
  private final int[] nearest;
  private final double[] nearestRate;
  private final int earliestLayer;
  private long steps;

  private FirstPlan(Market market, Run run) {
    this.market = market;
    this.run = run;
    opened = new IntSet(market.facilities);
    room = new Room(market);
    copies = new int[market.facilities];
    nearest = new int[market.clients];
    nearestRate = new double[market.clients];
    Arrays.fill(nearest, Room.NONE);
    Arrays.fill(nearestRate, NEVER);
    earliestLayer = market.shape == Shape.PERIODS ? 1 : 0;
  }

  /** A plan, unless the site limit is used up before every client is in reach. */
  public static Optional<Solution> of(Market market, Run run, SplittableRandom random) {
    FirstPlan plan = new FirstPlan(market, run);
    for (int f = 0; f < market.facilities; f++) {
      if (market.least[f] > 0) {
        plan.open(f);
      }
    }
    plan.openWhereItPays(Shuffles.of(market.clients, random));
    return plan.assign();
  }

  private boolean isHurried() {
    return steps > GRACE_STEPS && run.mustStop();
  }

  private void open(int f) {
    room.toggle(f);
    opened.add(f);
    copies[f] = Math.max(1, market.least[f]);
    if (f / market.sites > earliestLayer || isHurried()) {
      return;
    }
    Tariff tariff = market.tariff(0, market.placeOf(f / market.sites, 0));
    int i = f % market.sites;
    for (int j = 0; j < market.clients; j++) {
      double rate = tariff.lists.rateAtLeast(i, j) < nearestRate[j] ? tariff.rate(i, j) : NEVER;
      if (rate < nearestRate[j]) {
        nearestRate[j] = rate;
        nearest[j] = f;
      }
    }
    steps += market.clients;
  }

  private void openWhereItPays(int[] order) {
    int from = earliestLayer * market.sites;
    double usualPrice = Arrays.stream(market.price, from, from + market.sites).average().orElse(0);
    double savings = 0;
    int attempts = 0;
    for (int k = 0; k < order.length && attempts < MOST_OPENINGS && !isHurried(); k++) {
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
    steps += market.sites;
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
    for (int k = isHurried() ? opened.size() - 1 : -1; k >= 0; k--) {
      int f = opened.get(k);
      if (market.rate(f, t, j) < NEVER) {
        nearest[j] = f / market.sites <= earliestLayer ? f : nearest[j];
        return f;
      }
    }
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
