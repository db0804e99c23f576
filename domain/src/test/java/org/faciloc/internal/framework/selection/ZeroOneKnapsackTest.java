package org.faciloc.internal.framework.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ZeroOneKnapsackTest {
  @Test
  void persistsToTheOptimumWhereProfitsFollowLoads() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] units = random.ints(40, 5, 36).toArray();
      double[] key = random.doubles(units.length, -1.05, -1).sorted().toArray();
      int room = random.nextInt(30, 190);
      double[] loadBefore = new double[units.length + 1];
      double[] bestWithin = new double[room + 1];
      int fitting = 0;
      for (int k = 0; k < units.length; k++) {
        loadBefore[k + 1] = loadBefore[k] + units[k];
        fitting += loadBefore[k + 1] <= room ? 1 : 0;
        for (int left = room; left >= units[k]; left--) {
          bestWithin[left] =
              Math.max(bestWithin[left], bestWithin[left - units[k]] - key[k] * units[k]);
        }
      }
      ZeroOneKnapsack knapsack = new ZeroOneKnapsack(true);
      knapsack.pack(1, key, loadBefore, units.length, fitting, room);
      double[] taken = new double[2];
      knapsack.forEachTaken(
          k -> {
            taken[0] += units[k];
            taken[1] -= key[k] * units[k];
          });

      assertThat(knapsack.isSolved()).isTrue();
      assertThat(taken[0]).isLessThanOrEqualTo(room);
      assertThat(taken[1]).isCloseTo(bestWithin[room], within(1e-9));
    }
  }
}
