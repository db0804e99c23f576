package org.faciloc.internal.network;

/** Keeps the items with the smallest finite keys; of equal keys, the lower item comes first. */
public final class Smallest {
  private static final int INSERTION_SORT_LENGTH = 12;

  private final int wanted;
  private final int[] items;
  private final double[] keys;
  private int size;
  private double threshold = Double.POSITIVE_INFINITY;

  /** Creates an empty collection that keeps this many items, 1 or more. */
  public Smallest(int wanted) {
    this.wanted = wanted;
    items = new int[2 * wanted];
    keys = new double[2 * wanted];
  }

  /** A key must be below this to be kept. */
  public double threshold() {
    return threshold;
  }

  /** Offers an item, which must be higher than all offered before. */
  public void offer(int item, double key) {
    if (key < threshold) {
      items[size] = item;
      keys[size++] = key;
      if (size == items.length) {
        arrange(0, size - 1, wanted - 1, wanted - 1);
        size = wanted;
        threshold = keys[wanted - 1];
      }
    }
  }

  /** Sorts what is kept to the front of {@link #items} and {@link #keys}; returns how many. */
  public int sort() {
    arrange(0, size - 1, 0, wanted - 1);
    return Math.min(size, wanted);
  }

  /** The items, in order after {@link #sort}. */
  public int[] items() {
    return items;
  }

  /** Their keys. */
  public double[] keys() {
    return keys;
  }

  /** Quicksort of low..high that leaves alone the parts outside first..last. */
  private void arrange(int low, int high, int first, int last) {
    if (high < first || low > last) {
      return;
    }
    if (high - low < INSERTION_SORT_LENGTH) {
      for (int a = low + 1; a <= high; a++) {
        for (int b = a; b > low && before(b, keys[b - 1], items[b - 1]); b--) {
          swap(b, b - 1);
        }
      }
      return;
    }
    swap((low + high) >>> 1, high);
    int split = low;
    for (int a = low; a < high; a++) {
      if (before(a, keys[high], items[high])) {
        swap(a, split++);
      }
    }
    swap(split, high);
    arrange(low, split - 1, first, last);
    arrange(split + 1, high, first, last);
  }

  private boolean before(int at, double key, int item) {
    return keys[at] < key || (keys[at] == key && items[at] < item);
  }

  private void swap(int a, int b) {
    int item = items[a];
    items[a] = items[b];
    items[b] = item;
    double key = keys[a];
    keys[a] = keys[b];
    keys[b] = key;
  }
}
