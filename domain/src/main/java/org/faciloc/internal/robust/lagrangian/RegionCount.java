package org.faciloc.internal.robust.lagrangian;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What a node has decided about the number of open sites in a set.
 *
 * @param sites never changed
 * @param canFail whether at most α of them are open, so that all can fail at once; if not, more are
 */
public record RegionCount(int[] sites, boolean canFail) {

  /** Whether the same follows for another set. */
  boolean settles(BitSet other) {
    return countIn(other) == (canFail ? other.cardinality() : sites.length);
  }

  /** How many of its sites are in a set. */
  public int countIn(BitSet other) {
    return (int) Arrays.stream(sites).filter(other::get).count();
  }
}
