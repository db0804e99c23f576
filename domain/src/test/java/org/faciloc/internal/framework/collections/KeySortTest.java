package org.faciloc.internal.framework.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeySortTest {
  @Test
  void sortsByKeyAndThenByItemHoweverTheKeysAreSpread() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] given = new double[seed];
      int kind = seed % 5;
      Arrays.setAll(
          given,
          k ->
              switch (kind) {
                case 0 -> random.nextDouble(-1, 1);
                case 1 -> random.nextInt(3);
                case 2 -> Math.pow(10, random.nextInt(-300, 300));
                case 3 -> random.nextInt(9) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble();
                default -> Double.MIN_VALUE * random.nextInt(4);
              });
      int[] items = Shuffles.of(seed, random);
      double[] keys = Arrays.stream(items).mapToDouble(item -> given[item]).toArray();
      KeySort.sort(keys, items, seed);
      assertThat(items)
          .isEqualTo(
              IntStream.range(0, seed)
                  .boxed()
                  .sorted(Comparator.comparingDouble(item -> given[item]))
                  .mapToInt(item -> item)
                  .toArray());
      assertThat(keys).isSorted();
    }
  }
}
