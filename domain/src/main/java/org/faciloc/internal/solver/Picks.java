package org.faciloc.internal.solver;

import org.faciloc.internal.lagrange.Averages;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Room;
import org.faciloc.internal.network.KeySort;

/** Rounds averages to a set of facilities that the rules allow. */
final class Picks {
  private Picks() {}

  /** The facilities that must be open, then those that are often open, while there is room. */
  static boolean[] of(Market market, Averages averages) {
    Room room = new Room(market);
    double[] keys = new double[market.facilities];
    int[] candidates = new int[market.facilities];
    int count = 0;
    for (int f = 0; f < market.facilities; f++) {
      if (market.least[f] > 0) {
        room.toggle(f);
      } else if (averages.open[f] >= Split.LEANS_UP) {
        keys[count] = -averages.open[f];
        candidates[count++] = f;
      }
    }
    KeySort.sort(keys, candidates, count);
    for (int k = 0; k < count; k++) {
      int f = candidates[k];
      if (!room.promotes(f) && room.admits(f, Room.NONE)) {
        room.toggle(f);
      }
    }
    return room.open();
  }
}
