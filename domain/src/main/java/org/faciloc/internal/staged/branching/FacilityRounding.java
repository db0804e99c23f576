package org.faciloc.internal.staged.branching;

import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.Holdings;
import org.faciloc.internal.staged.instance.OpenFacilities;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;

/**
 * Rounds the average solution of a relaxation to facilities and copies, within the limits if it
 * can.
 */
final class FacilityRounding {
  private FacilityRounding() {}

  /** The facilities that must be open, then those that are often open, while there is room. */
  static OpenFacilities opened(StagedInstance instance, double[] open) {
    OpenFacilities room = new OpenFacilities(instance);
    double[] keys = new double[instance.facilities];
    int[] candidates = new int[instance.facilities];
    int count = 0;
    for (int f = 0; f < instance.facilities; f++) {
      if (instance.least[f] > 0) {
        room.toggle(f);
      } else if (open[f] >= Branching.LEANS_UP) {
        keys[count] = -open[f];
        candidates[count++] = f;
      }
    }
    KeySort.sort(keys, candidates, count);
    for (int k = 0; k < count; k++) {
      int f = candidates[k];
      if (!room.promotes(f) && room.admits(f, OpenFacilities.NONE)) {
        room.toggle(f);
      }
    }
    room.repair(f -> instance.least[f] == 0, f -> -open[f], room::toggle);
    return room;
  }

  /**
   * The copies of the facilities that a tree decides, from how often each is open and its mean
   * copies.
   */
  static int[] decisions(StagedInstance instance, double[] open, double[] mean) {
    int[] copies =
        instance.shape == Shape.PERIODS
            ? overPeriods(instance, mean)
            : upFront(instance, open, mean);
    boolean mustFit =
        instance.shape != Shape.SCENARIOS
            && instance.network.capacitated
            && instance.isConstrained();
    for (int t = 0; t < instance.stages && mustFit; t++) {
      addRoom(instance, t, mean, copies);
    }
    return copies;
  }

  private static int[] upFront(StagedInstance instance, double[] open, double[] mean) {
    boolean[] picked = opened(instance, open).open();
    int[] copies = new int[instance.sites];
    for (int i = 0; i < instance.sites; i++) {
      long usual = Math.round(mean[i] / Math.max(open[i], Branching.LEANS_UP));
      copies[i] = picked[i] ? within(instance, i, Math.max(1, usual)) : 0;
    }
    for (int i = 0;
        i < instance.sites && Holdings.spend(instance, copies) > instance.limits.budget;
        i++) {
      copies[i] = within(instance, i, Math.min(1, copies[i]));
    }
    return copies;
  }

  /**
   * Rounds what each site has bought so far, so that a copy spread over several periods is not
   * lost.
   */
  private static int[] overPeriods(StagedInstance instance, double[] mean) {
    int[] copies = new int[instance.facilities];
    for (int i = 0; i < instance.sites; i++) {
      copies[i] = within(instance, i, Math.round(mean[i]));
      double owed = 0;
      for (int t = 0, f = instance.sites + i; t < instance.stages; t++, f += instance.sites) {
        owed += mean[f];
        copies[f] =
            t < Holdings.closingPeriod(instance, copies, i)
                ? within(instance, f, Math.round(owed))
                : 0;
        owed -= copies[f];
      }
    }
    return copies;
  }

  private static int within(StagedInstance instance, int f, long copies) {
    return (int) Math.max(instance.least[f], Math.min(instance.most[f], copies));
  }

  /**
   * Adds copies, those that the relaxation misses most first, until those who must be served could
   * fit.
   */
  private static void addRoom(StagedInstance instance, int t, double[] mean, int[] copies) {
    Network network = instance.network;
    int from = instance.shape == Shape.PERIODS ? (1 + t) * instance.sites : 0;
    double lacking = 0;
    for (int j = 0; j < instance.clients; j++) {
      lacking +=
          network.penalty[j] < Double.POSITIVE_INFINITY
              ? 0
              : instance.amount[t][j] * (1 - Network.LOAD_SLACK);
    }
    double[] keys = new double[instance.sites];
    int[] order = IntStream.range(0, instance.sites).toArray();
    for (int i = 0; i < instance.sites; i++) {
      int held = Holdings.in(instance, copies, t, i);
      lacking -= held > 0 ? held * network.capacity[i] : 0;
      for (int f = from + i; f >= (from > 0 ? instance.sites : 0); f -= instance.sites) {
        keys[i] += copies[f] - mean[f];
      }
    }
    KeySort.sort(keys, order, order.length);
    for (int k = 0; k < 2 * order.length && lacking > 0; k++) {
      int i = order[k % order.length];
      // One copy each at first, and then as many as it takes.
      int more =
          Math.min(
              instance.most[from + i] - copies[from + i],
              k < order.length ? 1 : network.copiesFor(i, lacking));
      boolean obeyed = Holdings.cost(instance, copies) < Double.POSITIVE_INFINITY;
      copies[from + i] += more;
      if (more > 0 && obeyed && Holdings.cost(instance, copies) < Double.POSITIVE_INFINITY) {
        lacking -= more * network.capacity[i];
      } else {
        copies[from + i] -= more;
      }
    }
  }
}
