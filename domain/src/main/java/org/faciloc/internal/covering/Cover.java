package org.faciloc.internal.covering;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.faciloc.internal.framework.collections.IntSet;

/** Open sites, with what each further site would gain, kept up as they change. For one thread. */
final class Cover {
  final IntSet open;

  /** The rows that have fewer open sites than they need. */
  final IntSet lacking;

  /** By row: its open sites. */
  final int[] count;

  /** By row. It starts as the instance's, and a search may raise it. */
  final double[] weight;

  /** By site: the weight of the lacking rows that it reaches. */
  final double[] gain;

  /** The steps taken so far. */
  long work;

  private final CoverInstance instance;

  /** Starts with no site open. */
  Cover(CoverInstance instance) {
    this.instance = instance;
    open = new IntSet(instance.sites);
    lacking = new IntSet(instance.rows);
    count = new int[instance.rows];
    weight = instance.weight.clone();
    gain = new double[instance.sites];
    for (int j = 0; j < instance.rows; j++) {
      lacking.add(j);
      credit(j, weight[j]);
    }
  }

  void open(int site) {
    open.add(site);
    for (int j : instance.rowsOf[site]) {
      if (++count[j] == instance.need[j]) {
        lacking.remove(j);
        credit(j, -weight[j]);
      }
    }
    work += instance.rowsOf[site].length;
  }

  void close(int site) {
    open.remove(site);
    for (int j : instance.rowsOf[site]) {
      if (count[j]-- == instance.need[j]) {
        lacking.add(j);
        credit(j, weight[j]);
      }
    }
    work += instance.rowsOf[site].length;
  }

  /** Adds 1 to the weight of a lacking row. */
  void raise(int row) {
    weight[row]++;
    credit(row, 1);
  }

  private void credit(int row, double amount) {

    for (int i : instance.sitesOf[row]) {
      gain[i] += amount;
    }
    work += instance.sitesOf[row].length;
  }

  /** The weight of the rows that cannot spare an open site. */
  double loss(int site) {
    double loss = 0;
    for (int j : instance.rowsOf[site]) {
      loss += count[j] <= instance.need[j] ? weight[j] : 0;
    }
    work += instance.rowsOf[site].length;
    return loss;
  }

  /** Opens the sites that gain most, times their appeal, while there is room; closes idle ones. */
  void completeGreedily(IntToDoubleFunction appeal) {
    while (lacking.size() > 0 && open.size() < instance.room) {
      int best = -1;
      double most = 0;
      for (int i = 0; i < instance.sites; i++) {
        double merit = gain[i] * appeal.applyAsDouble(i);
        if (merit > most && !open.contains(i)) {
          most = merit;
          best = i;
        }
      }
      work += instance.sites;
      if (best < 0) {
        break;
      }
      open(best);
    }
    for (int i : sites()) {
      if (instance.coversAll && loss(i) == 0) {
        close(i);
      }
    }
  }

  int[] sites() {
    int[] sites = new int[open.size()];
    Arrays.setAll(sites, open::get);
    return sites;
  }
}
