package org.faciloc.internal.staged.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class KnapsackTest {
  private static final int CLIENTS = 9;

  /** The lowest price x copies - profit over all sets of whole clients. */
  private static double bruteForce(
      double[] amount, double[] margin, double capacity, double price) {
    double best = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << CLIENTS; set++) {
      double load = 0;
      double profit = 0;
      for (int j = 0; j < CLIENTS; j++) {
        load += (set >> j & 1) * amount[j];
        profit += (set >> j & 1) * amount[j] * margin[j];
      }
      double copies = Math.max(1, Math.ceil(load / capacity));
      best = copies <= 3 ? Math.min(best, price * copies - profit) : best;
    }
    return best;
  }

  @Test
  void findsTheBestWholeClientsAndCopiesAndTakesWhatItPriced() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] amount = random.doubles(CLIENTS, 0.5, 10).toArray();
      double[] margin = random.doubles(CLIENTS, 0.1, 5).toArray();
      double capacity = random.nextDouble(2, 30);
      double price = random.nextDouble(4 * capacity);
      Knapsack knapsack =
          new Knapsack(
              capacity,
              amount,
              seed % 2 == 0 ? Knapsack.Precision.QUICK : Knapsack.Precision.EXACT);
      knapsack.clear(0);
      for (int j = 0; j < CLIENTS; j++) {
        knapsack.add(j, margin[j]);
      }
      double best = bruteForce(amount, margin, capacity, price);

      assertThat(knapsack.best(0, 1, 3, price, 0)).isLessThanOrEqualTo(best + 1e-6);
      assertThat(knapsack.best(0, 1, 3, price, Double.NEGATIVE_INFINITY))
          .isLessThanOrEqualTo(best + 1e-6);
      assertThat(knapsack.best(0, 1, 3, price, Double.POSITIVE_INFINITY))
          .isCloseTo(best, within(1e-6));
      double[] value = {price * knapsack.chosen()};
      knapsack.forEachTaken(
          0, knapsack.chosen(), (i, j, share) -> value[0] -= share * amount[j] * margin[j]);
      assertThat(value[0]).isCloseTo(best, within(1e-6));
    }
  }

  @Test
  void aPackingTooHardToSettleErrsOnTheHighSide() {
    // Even loads of one margin never fill an odd capacity, so nothing can be pruned.
    double[] amount =
        new SplittableRandom(1).ints(60, 1, 40).mapToDouble(half -> 2 * half).toArray();
    Knapsack knapsack = new Knapsack(501, amount, Knapsack.Precision.QUICK);
    knapsack.clear(0);
    for (int j = 0; j < amount.length; j++) {
      knapsack.add(j, 1);
    }
    assertThat(knapsack.best(1, 0, 0, 0, Double.POSITIVE_INFINITY)).isCloseTo(-501, within(1e-3));
  }
}
