package org.faciloc.internal.staged.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.collections.Shuffles;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.OpenFacilities;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.faciloc.plan.Plan;

/**
 * A rough plan that needs no sorted lists, so that there is one however early a solve is stopped.
 * After Meyerson's online rule: go through the clients in random order, and open a site whenever
 * the travel since the last opening would have paid for one.
 */
public final class FirstPlan {
  private static final int MOST_OPENINGS = 200;
  private static final int CLIENTS_PER_TASK = 4096;

  /** So many rates are read even after the deadline; beyond them, any site within reach will do. */
  private static final long GRACE_STEPS = 20_000_000;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final StagedInstance instance;
  private final Run run;
  private final OpenFacilities room;
  private final IntSet opened;
  private final int[] copies;
  // By client: the best facility among those that serve every stage.
  private final int[] nearest;
  private final double[] nearestRate;
  private final int earliestLayer;
  private long steps;

  private FirstPlan(StagedInstance instance, Run run) {
    this.instance = instance;
    this.run = run;
    opened = new IntSet(instance.facilities);
    room = new OpenFacilities(instance);
    copies = new int[instance.facilities];
    nearest = new int[instance.clients];
    nearestRate = new double[instance.clients];
    Arrays.fill(nearest, OpenFacilities.NONE);
    Arrays.fill(nearestRate, NEVER);
    earliestLayer = instance.shape == Shape.PERIODS ? 1 : 0;
  }

  /** A plan, unless the site limit is used up before every client is in reach. */
  public static Optional<Solution> of(StagedInstance instance, Run run, SplittableRandom random) {
    FirstPlan plan = new FirstPlan(instance, run);
    for (int f = 0; f < instance.facilities; f++) {
      if (instance.least[f] > 0
          || (f < instance.sites && instance.closesOverTime() && instance.most[f] > 0)) {
        plan.open(f);
      }
    }
    plan.openWhereItPays(Shuffles.of(instance.clients, random));
    plan.room.repair(f -> !plan.room.open()[f], instance::setUp, plan::open);
    return plan.assign();
  }

  private boolean isHurried() {
    return steps > GRACE_STEPS && run.mustStop();
  }

  private void open(int f) {
    room.toggle(f);
    opened.add(f);
    copies[f] =
        f < instance.sites && instance.shape == StagedInstance.Shape.PERIODS
            ? instance.most[f]
            : Math.max(1, instance.least[f]);
    if (f / instance.sites > earliestLayer || isHurried()) {
      return;
    }
    ServiceCosts costs = instance.costs(0, instance.placeOf(f / instance.sites, 0));
    run.workers()
        .forRanges(instance.clients, CLIENTS_PER_TASK, (from, to) -> offer(f, costs, from, to));
    steps += instance.clients;
  }

  private void offer(int f, ServiceCosts costs, int from, int to) {
    int i = f % instance.sites;
    for (int j = from; j < to; j++) {
      double rate = costs.lists.rateAtLeast(i, j) < nearestRate[j] ? costs.rate(i, j) : NEVER;
      if (rate < nearestRate[j]) {
        nearestRate[j] = rate;
        nearest[j] = f;
      }
    }
  }

  private void openWhereItPays(int[] order) {
    int from = earliestLayer * instance.sites;
    double usualPrice =
        Arrays.stream(instance.price, from, from + instance.sites).average().orElse(0);
    double savings = 0;
    int attempts = 0;
    for (int k = 0; k < order.length && attempts < MOST_OPENINGS && !isHurried(); k++) {
      int j = order[k];
      double weight = 0;
      for (int t = 0; t < instance.stages; t++) {
        weight += instance.weight(t, j);
      }
      double now = Math.min(nearestRate[j], instance.network.penalty[j]);
      savings += weight > 0 ? weight * now : 0;
      if (weight > 0 && savings > 2 * usualPrice) {
        savings = 0;
        attempts++;
        int f = cheapest(earliestLayer, 0, j, 1e-3 / weight);
        if (f != OpenFacilities.NONE && !room.open()[f] && instance.rate(f, 0, j) < now) {
          open(f);
        }
      }
    }
  }

  /** The facility of a layer with the lowest rate plus, if it is closed, a share of its price. */
  private int cheapest(int layer, int t, int j, double priceShare) {
    int best = OpenFacilities.NONE;
    double lowest = NEVER;
    for (int f = layer * instance.sites; f < (layer + 1) * instance.sites; f++) {
      double value = instance.rate(f, t, j) + (room.open()[f] ? 0 : priceShare * instance.price[f]);
      if (value < lowest
          && (room.open()[f] || (!room.promotes(f) && room.admits(f, OpenFacilities.NONE)))) {
        lowest = value;
        best = f;
      }
    }
    steps += instance.sites;
    return best;
  }

  private Optional<Solution> assign() {
    int[] site = new int[instance.demands()];
    Arrays.fill(site, Plan.UNSERVED);
    for (int t = 0; t < instance.stages; t++) {
      for (int j = 0; j < instance.clients; j++) {
        if (instance.amount[t][j] == 0) {
          continue;
        }
        int f = nearest[j];
        double penalty = instance.network.penalty[j];
        if (f == OpenFacilities.NONE || instance.rate(f, t, j) >= penalty) {
          f = penalty < NEVER ? OpenFacilities.NONE : reach(t, j);
        }
        if (f == OpenFacilities.NONE && penalty == NEVER) {
          return Optional.empty();
        }
        site[t * instance.clients + j] =
            f == OpenFacilities.NONE ? Plan.UNSERVED : f % instance.sites;
      }
    }
    return Solution.completed(instance, copies, site).ifFeasible();
  }

  /** Finds or opens a facility for a demand that none serves yet. */
  private int reach(int t, int j) {
    for (int k = isHurried() ? opened.size() - 1 : -1; k >= 0; k--) {
      int f = opened.get(k);
      if (instance.rate(f, t, j) < NEVER) {
        nearest[j] = f / instance.sites <= earliestLayer ? f : nearest[j];
        return f;
      }
    }
    for (int layer : instance.serving[t]) {
      int f = cheapest(layer, t, j, 1 / instance.weight(t, j));
      if (f != OpenFacilities.NONE) {
        if (!room.open()[f]) {
          open(f);
        }
        return f;
      }
    }
    return OpenFacilities.NONE;
  }
}
