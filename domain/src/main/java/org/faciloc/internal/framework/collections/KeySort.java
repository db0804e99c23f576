package org.faciloc.internal.framework.collections;

/** Quicksort of two parallel arrays by increasing key, and then by increasing item. */
public final class KeySort {
  private static final int INSERTION_SORT_LENGTH = 16;

  private KeySort() {}

  /** Sorts the first {@code size} entries. */
  public static void sort(double[] keys, int[] items, int size) {
    arrange(keys, items, 0, size - 1, 0, size - 1);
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
