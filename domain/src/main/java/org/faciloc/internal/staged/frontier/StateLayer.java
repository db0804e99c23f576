package org.faciloc.internal.staged.frontier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ways to decide the sites so far, as a hash table. Of those that leave the frontier in one
 * state only the cheapest is kept, since whatever completes one completes the others.
 */
final class StateLayer {
  /** The sites that a way has opened, the last first. */
  record Opened(int site, @Nullable Opened earlier) {}

  /** By way, then by slot: the client's cost so far; 0 once no site ahead can lower it. */
  double[] states = {};

  /** By way: nothing that completes it costs less. */
  double[] value = {};

  long[] hash = {};
  @Nullable Opened[] opened = {};

  private final int slots;

  /** By hash: a way, counted from 1. */
  private int[] table = {};

  private int mask;
  private int size;

  StateLayer(int slots) {
    this.slots = slots;
  }

  /** What a slot's cost adds to the hash of a state. */
  static long hashOf(int slot, double cost) {
    long bits = Double.doubleToRawLongBits(cost) * (2L * slot + 1);
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return bits ^ (bits >>> 29);
  }

  int size() {
    return size;
  }

  /** Empties it, to take up to so many ways. */
  void clear(int expected) {
    int capacity = 2 * Integer.highestOneBit(expected);
    if (value.length < capacity) {
      states = new double[slots * capacity];
      value = new double[capacity];
      hash = new long[capacity];
      opened = new Opened[capacity];
      table = new int[2 * capacity];
    }
    size = 0;
    mask = 2 * capacity - 1;
    Arrays.fill(table, 0, mask + 1, 0);
  }

  /** Takes in the state that was written after the last, unless it is here at no more cost. */
  void add(long stateHash, double stateValue, @Nullable Opened sites) {
    int at = (int) (stateHash >>> 32) & mask;
    for (; table[at] != 0; at = (at + 1) & mask) {
      int way = table[at] - 1;
      if (hash[way] == stateHash
          && Arrays.equals(
              states, way * slots, (way + 1) * slots, states, size * slots, (size + 1) * slots)) {
        if (stateValue < value[way]) {
          value[way] = stateValue;
          opened[way] = sites;
        }
        return;
      }
    }
    hash[size] = stateHash;
    value[size] = stateValue;
    opened[size] = sites;
    table[at] = ++size;
  }
}
