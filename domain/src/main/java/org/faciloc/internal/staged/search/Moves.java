package org.faciloc.internal.staged.search;

import static org.faciloc.internal.staged.instance.OpenFacilities.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.faciloc.internal.framework.collections.Partition;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;

/** Finds the best add, drop or swap among those looked at since the last {@link #reset}. */
final class Moves {
  /** With more scenarios than this, an opening in one of them does not replace one up front. */
  private static final int FEW_SCENARIOS = 8;

  private final Openings state;
  private final StagedInstance instance;
  // By facility: how much of the leaving facility's loss it would make good.
  private final double[] relief;
  private final int[] touched;
  private int touchedCount;

  int entering = NONE;
  int leaving = NONE;
  double change;

  /** By layer: the closed facility that was best by itself, room or no room. */
  private final int[] outsider;

  Moves(Openings state) {
    this.state = state;
    instance = state.instance;
    relief = new double[instance.facilities];
    touched = new int[instance.facilities];
    outsider = new int[instance.layers()];
    Arrays.fill(outsider, NONE);
  }

  /** Forgets the best move; from now on only one with a lower change than this counts. */
  void reset(double worstChange) {
    entering = NONE;
    leaving = NONE;
    change = worstChange;
  }

  boolean found() {
    return entering != NONE || leaving != NONE;
  }

  /** Looks at opening each closed facility of a layer that may move. */
  void lookAtAdds(int layer, IntPredicate mayMove) {
    outsider[layer] = NONE;
    double lowest = Double.POSITIVE_INFINITY;
    for (int f = layer * instance.sites; f < (layer + 1) * instance.sites; f++) {
      double alone = entryChange(f, NONE);
      if ((alone < lowest || alone < change) && !state.isOpen(f) && mayMove.test(f)) {
        if (alone < lowest && state.room.allows(f, NONE)) {
          lowest = alone;
          outsider[layer] = f;
        }
        consider(f, NONE, alone);
      }
    }
    state.work += instance.sites;
  }

  /** Looks at closing an open facility, alone or for another that may move. */
  void lookAtClosing(int r, IntPredicate mayMove) {
    double alone = state.loss[r] - state.setUp[r];
    if (alone < change && state.room.releases(r)) {
      entering = NONE;
      leaving = r;
      change = alone;
    }
    if (instance.shape == StagedInstance.Shape.SCENARIOS
        && r < instance.sites
        && instance.stages > FEW_SCENARIOS) {
      addUpFrontRelief(r);
    } else {
      for (int q = state.served.first(r); q != Partition.END; q = state.served.next(q)) {
        addRelief(q);
      }
    }
    int far = outsider[r / instance.sites];
    if (far != NONE && relief[far] == 0) {
      touched[touchedCount++] = far;
    }
    for (int k = 0; k < touchedCount; k++) {
      int f = touched[k];
      double swap = alone + entryChange(f, r) - relief[f];
      relief[f] = 0;
      if (swap < change && !state.isOpen(f) && mayMove.test(f)) {
        consider(f, r, swap);
      }
    }
    state.work += 2L * touchedCount;
    touchedCount = 0;
  }

  private void consider(int f, int r, double moveChange) {
    if (moveChange < change && state.room.admits(f, r)) {
      entering = f;
      leaving = r;
      change = moveChange;
    }
  }

  /** A site bought up front also saves its later openings, other than the one leaving anyway. */
  private double entryChange(int f, int r) {
    double entry = state.setUp[f] - state.gain[f];
    if (state.room.promotes(f)) {
      entry -= state.laterSpend[f] - (r != NONE && r % instance.sites == f ? state.setUp[r] : 0);
    }
    return entry;
  }

  /** Reads a client's list once for all the scenarios in which it sees the same two rates. */
  private void addUpFrontRelief(int r) {
    for (int q = state.served.first(r); q != Partition.END; ) {
      int leader = q;
      int firstOfClient = q - q % instance.stages;
      ServiceCosts costs = instance.costs(q - firstOfClient, 0);
      double weight = 0;
      do {
        weight += state.weight[q];
        state.work++;
        q = state.served.next(q);
      } while (q >= firstOfClient
          && q < firstOfClient + instance.stages
          && state.secondRate[q] == state.secondRate[leader]
          && costs.equals(instance.costs(q - firstOfClient, 0)));
      addRelief(leader, weight, costs, 0);
    }
  }

  private void addRelief(int q) {
    int t = q % instance.stages;
    for (int k = 0; k < instance.serving[t].length; k++) {
      addRelief(q, state.weight[q], instance.costs(t, k), instance.serving[t][k] * instance.sites);
    }
  }

  private void addRelief(int q, double weight, ServiceCosts costs, int offset) {
    double first = state.firstRate[q];
    double second = state.secondRate[q];
    Near near = costs.lists.reaching(q / instance.stages, second);
    int e = 0;
    for (; near.rate[e] < second; e++) {
      double rate = near.rate[e] + costs.surcharge[near.site[e]];
      double saved = weight * (second - (rate > first ? rate : first));
      if (saved > 0) {
        int f = offset + near.site[e];
        if (relief[f] == 0) {
          touched[touchedCount++] = f;
        }
        relief[f] += saved;
      }
    }
    state.work += e + 4;
  }
}
