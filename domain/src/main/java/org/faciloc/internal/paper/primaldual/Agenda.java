package org.faciloc.internal.paper.primaldual;

import java.util.Arrays;

/** A heap of numbered items whose keys can change. An infinite key takes an item out. */
final class Agenda {
  private static final int ABSENT = -1;

  private final int[] items;
  private final double[] keys;
  private final int[] position;
  private int size;

  Agenda(int count) {
    items = new int[count];
    keys = new double[count];
    position = new int[count];
    Arrays.fill(position, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int first() {
    return items[0];
  }

  /** The lowest key; infinite if there is none. */
  double firstKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  void put(int item, double key) {
    if (key == Double.POSITIVE_INFINITY) {
      remove(item);
    } else {
      settle(position[item] == ABSENT ? size++ : position[item], item, key);
    }
  }

  void remove(int item) {
    int at = position[item];
    position[item] = ABSENT;
    if (at != ABSENT && at < --size) {
      settle(at, items[size], keys[size]);
    }
  }

  private void settle(int hole, int item, double key) {
    int at = hole;
    while (at > 0 && key < keys[(at - 1) / 2]) {
      at = moveInto(at, (at - 1) / 2);
    }
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      at = moveInto(at, child);
    }
    items[at] = item;
    keys[at] = key;
    position[item] = at;
  }

  private int moveInto(int hole, int from) {
    items[hole] = items[from];
    keys[hole] = keys[from];
    position[items[hole]] = hole;
    return from;
  }
}
