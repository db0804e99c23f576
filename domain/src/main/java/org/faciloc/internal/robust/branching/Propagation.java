package org.faciloc.internal.robust.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** What the covering rows and the site limit decide in a region. */
final class Propagation {
  private Propagation() {}

  /** The region with those sites decided; empty if it breaks a rule. */
  static Optional<Region> applied(Frame frame, Region given) {
    BitSet needed = new BitSet();
    for (int[] row : frame.rows) {
      int[] left = Arrays.stream(row).filter(i -> !given.isClosed(i)).toArray();
      if (left.length <= frame.instance.failures) {
        return Optional.empty();
      }
      if (left.length == frame.instance.failures + 1) {
        Arrays.stream(left).forEach(needed::set);
      }
    }
    Region region = given.deciding(needed, new BitSet());
    int open = region.open().cardinality();
    int limit = frame.instance.maxSites;
    if (open > limit || open + region.undecided().cardinality() < frame.fewestSites) {
      return Optional.empty();
    }
    return Optional.of(open == limit ? region.deciding(new BitSet(), region.undecided()) : region);
  }
}
