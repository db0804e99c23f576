package org.faciloc.internal.framework.collections;

/** Keeps the items with the smallest finite keys; of equal keys, the lower item comes first. */
public final class Smallest {
  private final int wanted;
  private final int[] items;
  private final double[] keys;
  private int size;
  private double threshold;

  /** Creates an empty collection that keeps this many items, 1 or more. */
  public Smallest(int wanted) {
    this(wanted, Double.POSITIVE_INFINITY);
  }

  /** The same, for keys below a threshold only. */
  public Smallest(int wanted, double threshold) {
    this.threshold = threshold;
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
        KeySort.select(keys, items, size, wanted - 1);
        size = wanted;
        threshold = keys[wanted - 1];
      }
    }
  }

  /** Sorts what is kept to the front of {@link #items} and {@link #keys}; returns how many. */
  public int sort() {
    KeySort.sort(keys, items, size);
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
}
