package org.faciloc.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  @Test
  void aListOfAnyLengthIsTheStartOfTheFullOrderWithTiesByPosition() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] rates =
          random
              .ints(1 + 17 * seed, 0, 90)
              .mapToDouble(r -> r > 80 ? Double.POSITIVE_INFINITY : r)
              .toArray();
      int[] order =
          IntStream.range(0, rates.length)
              .filter(i -> Double.isFinite(rates[i]))
              .boxed()
              .sorted(Comparator.comparingDouble(i -> rates[i]))
              .mapToInt(i -> i)
              .toArray();
      Neighbours lists = new Neighbours(rates.length, 1, (i, j) -> rates[i], () -> {});
      for (double limit : new double[] {0, 10, 45, Double.POSITIVE_INFINITY}) {
        Near near = lists.reaching(0, limit);
        int length = near.site.length;
        assertThat(near.site).isEqualTo(Arrays.copyOf(order, length));
        assertThat(near.rate[length])
            .isEqualTo(length < order.length ? rates[order[length]] : Double.POSITIVE_INFINITY)
            .isGreaterThanOrEqualTo(limit);
        assertThat(Arrays.stream(order)).allMatch(i -> rates[i] <= near.ceiling);
      }
    }
  }

  @Test
  void aListIsOnlyAsLongAsScansHaveNeeded() {
    Neighbours lists = new Neighbours(100_000, 1, (i, j) -> i, () -> {});
    assertThat(lists.reaching(0, 100).site.length).isBetween(100, 200);
  }
}
