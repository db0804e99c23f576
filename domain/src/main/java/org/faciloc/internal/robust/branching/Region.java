package org.faciloc.internal.robust.branching;

import java.util.BitSet;

/**
 * A node of the tree: the choices that agree with the sites decided so far, and whose threshold
 * lies in an interval. A choice's threshold is the α-th largest of its losses from single failures.
 *
 * @param open the sites that are open; never changed
 * @param undecided the sites that may still be open or closed; never changed
 * @param start where the ascent starts
 */
record Region(BitSet open, BitSet undecided, double low, double high, WarmStart start) {

  boolean isClosed(int i) {
    return !open.get(i) && !undecided.get(i);
  }

  Region deciding(BitSet opened, BitSet closed) {
    BitSet nowOpen = (BitSet) open.clone();
    BitSet left = (BitSet) undecided.clone();
    nowOpen.or(opened);
    left.andNot(opened);
    left.andNot(closed);
    return new Region(nowOpen, left, low, high, start);
  }

  Region deciding(int i, boolean opens) {
    BitSet one = new BitSet();
    one.set(i);
    return opens ? deciding(one, new BitSet()) : deciding(new BitSet(), one);
  }

  Region between(double newLow, double newHigh) {
    return new Region(open, undecided, newLow, newHigh, start);
  }

  Region startingAt(WarmStart newStart) {
    return new Region(open, undecided, low, high, newStart);
  }
}
