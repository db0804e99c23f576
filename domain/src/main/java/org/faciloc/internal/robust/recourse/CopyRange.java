package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import java.util.BitSet;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;

/**
 * The fewest and the most copies of each server or site; both are 0 where it has failed or is
 * closed. Immutable.
 */
final class CopyRange {
  final int[] low;
  final int[] high;

  CopyRange(int[] low, int[] high) {
    this.low = low;
    this.high = high;
  }

  /** All that the rules allow and the demand can use. */
  static CopyRange widest(OpenSites sites) {
    Network network = sites.instance.network;
    int[] low = Arrays.stream(sites.site).map(network::leastCopies).toArray();
    return new CopyRange(
        low, Arrays.stream(sites.site).map(i -> mostUseful(sites.instance, i)).toArray());
  }

  /** The most copies of an open site that are allowed and of use. */
  static int mostUseful(RobustInstance plain, int i) {
    Network network = plain.network;
    return Math.max(
        network.leastCopies(i),
        Math.min(network.copiesFor(i, plain.totalDemand), network.limits.maxCopies[i]));
  }

  CopyRange with(int s, int fewest, int most) {
    CopyRange other = new CopyRange(low.clone(), high.clone());
    other.low[s] = fewest;
    other.high[s] = most;
    return other;
  }

  /** What is left after a failure of some sites. */
  CopyRange without(OpenSites sites, BitSet failed) {
    CopyRange other = new CopyRange(low.clone(), high.clone());
    for (int s = 0; s < low.length; s++) {
      if (failed.get(sites.site[s])) {
        other.low[s] = 0;
        other.high[s] = 0;
      }
    }
    return other;
  }

  boolean isFixed() {
    return Arrays.equals(low, high);
  }
}
