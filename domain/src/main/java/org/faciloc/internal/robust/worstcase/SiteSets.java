package org.faciloc.internal.robust.worstcase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Sets of sites that fail together. */
public final class SiteSets {
  private SiteSets() {}

  /**
   * Every set of at most so many of some sites, which are in increasing order: the empty set first,
   * and the smaller before the larger. Empty if there are more sets than the limit.
   */
  public static List<int[]> upTo(int[] sites, int most, int limit) {
    List<int[]> sets = new ArrayList<>();
    sets.add(new int[0]);
    for (int k = 0; k < sets.size(); k++) {
      int[] shorter = sets.get(k);
      for (int i : sites) {
        if (shorter.length < most && (k == 0 || i > shorter[shorter.length - 1])) {
          if (sets.size() == limit) {
            return List.of();
          }
          int[] longer = Arrays.copyOf(shorter, shorter.length + 1);
          longer[shorter.length] = i;
          sets.add(longer);
        }
      }
    }
    return sets;
  }

  /** Some sites as a set of bits. */
  public static BitSet asBits(int[] sites) {
    BitSet bits = new BitSet();
    Arrays.stream(sites).forEach(bits::set);
    return bits;
  }
}
