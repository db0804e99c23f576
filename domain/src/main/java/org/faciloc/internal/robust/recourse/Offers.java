package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.KeySort;

/** What clients offer one site in one scenario, and the most that whole copies earn from them. */
final class Offers {
  // By increasing key, which is the margin per unit negated.
  private double[] key = new double[8];
  private int[] client = new int[8];
  private double[] loadBefore = new double[9];
  private double[] earnedBefore = new double[9];
  private int size;

  void clear() {
    size = 0;
  }

  void add(int c, double margin) {
    if (size == key.length) {
      key = Arrays.copyOf(key, 2 * size);
      client = Arrays.copyOf(client, 2 * size);
      loadBefore = new double[2 * size + 1];
      earnedBefore = new double[2 * size + 1];
    }
    key[size] = -margin;
    client[size++] = c;
  }

  /** Ends the adding. They need no order if they all fit the least room. */
  void close(double[] demand, double leastRoom) {
    sum(demand);
    if (load() > leastRoom) {
      KeySort.sort(key, client, size);
      sum(demand);
    }
  }

  private void sum(double[] demand) {
    for (int k = 0; k < size; k++) {
      loadBefore[k + 1] = loadBefore[k] + demand[client[k]];
      earnedBefore[k + 1] = earnedBefore[k] - key[k] * demand[client[k]];
    }
  }

  int size() {
    return size;
  }

  double load() {
    return loadBefore[size];
  }

  /** The last client that fits may be split, which only earns more. */
  double earned(double room) {
    int k = fitting(room);
    return k == size ? earnedBefore[k] : earnedBefore[k] - key[k] * (room - loadBefore[k]);
  }

  /** Takes the share served of each client from its place, from a position on. */
  void serve(double room, double[] unserved, int from) {
    int fitting = fitting(room);
    for (int k = 0; k < fitting; k++) {
      unserved[from + client[k]]--;
    }
    if (fitting < size) {
      unserved[from + client[fitting]] -=
          (room - loadBefore[fitting]) / (loadBefore[fitting + 1] - loadBefore[fitting]);
    }
  }

  /** The margin of the first client that has no room; 0 if all fit. */
  double rent(double room) {
    int k = fitting(room);
    return k == size ? 0 : -key[k];
  }

  /** What clients offer beyond a rent, which needs no order. */
  double surplus(double[] demand, double rent) {
    double surplus = 0;
    for (int k = 0; k < size; k++) {
      double margin = -key[k] - rent;
      surplus += (margin + Math.abs(margin)) * demand[client[k]];
    }
    return surplus / 2;
  }

  private int fitting(double room) {
    int k = size;
    while (loadBefore[k] > room) {
      k--;
    }
    return k;
  }
}
