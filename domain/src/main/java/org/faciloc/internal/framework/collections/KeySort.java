package org.faciloc.internal.framework.collections;

import java.util.Arrays;

/** Sorts two parallel arrays by increasing key, and then by increasing item. */
public final class KeySort {
  private static final int INSERTION_SORT_LENGTH = 16;

  private KeySort() {}

  /** Sorts the first {@code size} entries. */
  public static void sort(double[] keys, int[] items, int size) {
    if (size < 2 * INSERTION_SORT_LENGTH || !distribute(keys, items, size)) {
      arrange(keys, items, 0, size - 1, 0, size - 1);
    }
  }

  /**
   * Sorts by way of buckets of equal width, which spares most of the comparisons whose outcome the
   * processor cannot guess. False, with nothing done, if the keys have no finite spread.
   */
  private static boolean distribute(double[] keys, int[] items, int size) {
    double lowest = keys[0];
    double highest = keys[0];
    for (int k = 1; k < size; k++) {
      lowest = keys[k] < lowest ? keys[k] : lowest;
      highest = keys[k] > highest ? keys[k] : highest;
    }
    int buckets = 2 * size;
    double perKey = (buckets - 1) / (highest - lowest);
    if (!(perKey > 0 && perKey < Double.POSITIVE_INFINITY)) {
      return false;
    }
    double[] oldKeys = Arrays.copyOf(keys, size);
    int[] oldItems = Arrays.copyOf(items, size);
    int[] next = new int[buckets + 1];
    int fullest = 0;
    for (double key : oldKeys) {
      fullest = Math.max(fullest, ++next[1 + (int) ((key - lowest) * perKey)]);
    }
    for (int bucket = 0; bucket < buckets; bucket++) {
      next[bucket + 1] += next[bucket];
    }
    for (int k = 0; k < size; k++) {
      int place = next[(int) ((oldKeys[k] - lowest) * perKey)]++;
      keys[place] = oldKeys[k];
      items[place] = oldItems[k];
    }
    for (int bucket = 0, from = 0;
        bucket < buckets && fullest > INSERTION_SORT_LENGTH;
        from = next[bucket++]) {
      if (next[bucket] - from > INSERTION_SORT_LENGTH) {
        arrange(keys, items, from, next[bucket] - 1, 0, size);
      }
    }
    insertionSort(keys, items, 0, size - 1);
    return true;
  }

  /** Brings the {@code count} smallest of the first {@code size} entries to the front, in order. */
  public static void sortFirst(double[] keys, int[] items, int size, int count) {
    arrange(keys, items, 0, size - 1, 0, count - 1);
  }

  /** Puts the entry of this rank in its place, with the smaller ones before it in any order. */
  public static void select(double[] keys, int[] items, int size, int rank) {
    arrange(keys, items, 0, size - 1, rank, rank);
  }

  /** Sorts low..high, but leaves alone the parts outside first..last. */
  private static void arrange(double[] keys, int[] items, int low, int high, int first, int last) {
    if (high < first || low > last) {
      return;
    }
    if (high - low < INSERTION_SORT_LENGTH) {
      insertionSort(keys, items, low, high);
      return;
    }
    // A scrambled position, so that no ordinary order of the input is a bad case.
    int pivot = low + (((31 * low + high) * 0x9E3779B1) >>> 8) % (high - low + 1);
    double key = keys[pivot];
    int item = items[pivot];
    int a = low;
    int b = high;
    while (a <= b) {
      while (keys[a] < key || (keys[a] == key && items[a] < item)) {
        a++;
      }
      while (keys[b] > key || (keys[b] == key && items[b] > item)) {
        b--;
      }
      if (a <= b) {
        swap(keys, items, a++, b--);
      }
    }
    arrange(keys, items, low, b, first, last);
    arrange(keys, items, a, high, first, last);
  }

  private static void insertionSort(double[] keys, int[] items, int low, int high) {
    for (int a = low + 1; a <= high; a++) {
      double key = keys[a];
      int item = items[a];
      int b = a;
      for (; b > low && (keys[b - 1] > key || (keys[b - 1] == key && items[b - 1] > item)); b--) {
        keys[b] = keys[b - 1];
        items[b] = items[b - 1];
      }
      keys[b] = key;
      items[b] = item;
    }
  }

  private static void swap(double[] keys, int[] items, int a, int b) {
    int item = items[a];
    items[a] = items[b];
    items[b] = item;
    double key = keys[a];
    keys[a] = keys[b];
    keys[b] = key;
  }
}
