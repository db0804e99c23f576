package org.faciloc.internal.robust.recourse;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.selection.ZeroOneKnapsack;

/** The whole offers that earn most in some room. Each packing replaces the last. */
final class OfferPacking {
  private final ZeroOneKnapsack knapsack = new ZeroOneKnapsack(false);
  private int fitting;
  private boolean allFit;
  private double greedy;

  /**
   * Packs offers that are sorted by key, their negated margin.
   *
   * @return whether it found the best within its steps; if not, what it earns bounds nothing
   */
  boolean pack(double[] key, double[] loadBefore, int size, double room) {
    greedy = 0;
    for (fitting = 0; fitting < size && loadBefore[fitting + 1] <= room; fitting++) {
      greedy -= key[fitting] * (loadBefore[fitting + 1] - loadBefore[fitting]);
    }
    allFit = fitting == size;
    if (!allFit) {
      knapsack.pack(0, key, loadBefore, size, fitting, room);
    }
    return allFit || knapsack.isSolved();
  }

  double earned() {
    return allFit ? greedy : greedy + knapsack.gain();
  }

  /** Visits the positions of the offers taken. */
  void forEachTaken(IntConsumer visitor) {
    if (allFit) {
      IntStream.range(0, fitting).forEach(visitor);
    } else {
      knapsack.forEachTaken(visitor);
    }
  }

  long work() {
    return 20 + 4L * fitting + (allFit ? 0 : 12L * knapsack.steps());
  }
}
