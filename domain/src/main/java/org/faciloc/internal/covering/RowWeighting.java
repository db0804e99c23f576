package org.faciloc.internal.covering;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;

/**
 * Row weighting local search for set covering, after Gao, Yao, Weise and Li. It holds one site too
 * few, swaps towards a lacking row, and makes each row that stays lacking weigh more, which tells
 * apart the many covers that are equal by count.
 */
final class RowWeighting implements CoverHeuristic {
  private final CoverInstance instance;
  private final Run run;
  private final SplittableRandom random;
  private final Cover cover;

  /** By open site: {@link Cover#loss}, kept up. */
  private final double[] loss;

  /** By row: the sum of its open sites' positions, which names the site when there is one. */
  private final int[] holders;

  private final long[] lastMoved;
  private long moves;
  private int entered = -1;

  RowWeighting(CoverInstance instance, int[] start, Run run, SplittableRandom random) {
    this.instance = instance;
    this.run = run;
    this.random = random;
    cover = new Cover(instance);
    loss = new double[instance.sites];
    holders = new int[instance.rows];
    lastMoved = new long[instance.sites];
    Arrays.stream(start).forEach(this::open);
  }

  @Override
  public int[] improve(int[] best, double cutoff, double goal, long work) {
    int[] found = best;
    int size = (int) Math.min(best.length, Math.ceil(cutoff - instance.settled)) - 1;
    long end = cover.work + work;
    for (int step = 1;
        size > 0 && cover.work < end && (step % 64 != 0 || !run.mustStop());
        step++) {
      if (cover.open.size() > size) {
        close(cheapestToClose(-1));
      } else if (cover.lacking.size() > 0) {
        swap(size);
      } else {
        found = cover.sites();
        size = instance.settled + found.length <= goal ? 0 : found.length - 1;
      }
    }
    return found;
  }

  private void swap(int size) {
    int left = cover.open.size() == size ? cheapestToClose(entered) : -1;
    if (left >= 0) {
      close(left);
    }
    int row = cover.lacking.get(random.nextInt(cover.lacking.size()));
    entered = -1;
    for (int i : instance.sitesOf[row]) {
      if (i != left
          && !cover.open.contains(i)
          && (entered < 0 || beats(i, cover.gain[i], entered, cover.gain[entered]))) {
        entered = i;
      }
    }
    entered = entered < 0 ? left : entered;
    open(entered);
    cover.work += 3L * instance.sitesOf[row].length;
    for (int k = 0; k < cover.lacking.size(); k++) {
      int j = cover.lacking.get(k);
      cover.raise(j);
      charge(j, 1);
    }
  }

  private int cheapestToClose(int kept) {
    int best = -1;
    for (int k = 0; k < cover.open.size(); k++) {
      int i = cover.open.get(k);
      if (i != kept && (best < 0 || beats(i, -loss[i], best, -loss[best]))) {
        best = i;
      }
    }
    cover.work += 3L * cover.open.size() + 20;
    return best < 0 ? kept : best;
  }

  /** Of equal sites, the one that has rested longer. */
  private boolean beats(int site, double merit, int rival, double rivalMerit) {
    return merit > rivalMerit || (merit == rivalMerit && lastMoved[site] < lastMoved[rival]);
  }

  private void open(int site) {
    for (int j : instance.rowsOf[site]) {
      if (cover.count[j] == instance.need[j]) {
        charge(j, -cover.weight[j]);
      }
      holders[j] += site;
    }
    cover.open(site);
    loss[site] = cover.loss(site);
    lastMoved[site] = ++moves;
  }

  private void close(int site) {
    cover.close(site);
    for (int j : instance.rowsOf[site]) {
      holders[j] -= site;
      if (cover.count[j] == instance.need[j]) {
        charge(j, cover.weight[j]);
      }
    }
    lastMoved[site] = ++moves;
  }

  /** Changes the loss of a row's open sites. That of a closed one is set afresh when it opens. */
  private void charge(int row, double amount) {
    if (cover.count[row] == 1) {
      loss[holders[row]] += amount;
    } else if (cover.count[row] > 1) {
      for (int i : instance.sitesOf[row]) {
        loss[i] += amount;
      }
      cover.work += instance.sitesOf[row].length;
    }
  }
}
