package org.faciloc.internal.staged.branching;

import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.staged.instance.OpenFacilities;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Averages;

/** Rounds averages to a set of facilities that the rules allow. */
final class FacilityRounding {
  private FacilityRounding() {}

  /** The facilities that must be open, then those that are often open, while there is room. */
  static boolean[] of(StagedInstance instance, Averages averages) {
    OpenFacilities room = new OpenFacilities(instance);
    double[] keys = new double[instance.facilities];
    int[] candidates = new int[instance.facilities];
    int count = 0;
    for (int f = 0; f < instance.facilities; f++) {
      if (instance.least[f] > 0) {
        room.toggle(f);
      } else if (averages.open[f] >= Branching.LEANS_UP) {
        keys[count] = -averages.open[f];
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
    return room.open();
  }
}
