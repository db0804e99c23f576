package org.faciloc.internal.framework.collections;

import java.util.SplittableRandom;

/** Random orders. */
public final class Shuffles {
  private Shuffles() {}

  /** The numbers 0 to count - 1 in random order. */
  public static int[] of(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      int other = random.nextInt(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    return order;
  }
}
