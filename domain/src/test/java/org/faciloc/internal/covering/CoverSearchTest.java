package org.faciloc.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;

/** The covering kernel against trying every set of sites. */
class CoverSearchTest {
  private static final int SITES = 13;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void theTreeAloneFindsAndProvesTheOptimum() {
    for (long seed = 0; seed < 150; seed++) {
      CoverInstance instance = instance(seed);
      double optimum = optimum(instance);
      if (optimum == NEVER || instance.rows == 0) {
        continue;
      }
      try (Run run = new Run(SolveOptions.defaults().withThreads(1))) {
        CoverTree tree = new CoverTree(instance, run);
        int[] best = tree.advance(new int[0], 2 * optimum + 1, Long.MAX_VALUE / 2);

        assertThat(instance.valueOf(best)).as("seed %d", seed).isCloseTo(optimum, within(1e-9));
        assertThat(tree.bound()).as("seed %d", seed).isBetween(optimum - 1e-6, optimum + 1e-9);
      }
    }
  }

  @Test
  void eachLocalSearchAloneFindsTheOptimum() {
    for (long seed = 0; seed < 60; seed++) {
      CoverInstance instance = instance(seed);
      double optimum = optimum(instance);
      if (optimum == NEVER) {
        continue;
      }
      try (Run run = new Run(SolveOptions.defaults().withThreads(1))) {
        Cover poor = new Cover(instance);
        poor.completeGreedily(i -> 1 / (1 + poor.gain[i] * poor.gain[i]));
        CoverHeuristic search =
            instance.coversAll
                ? new RowWeighting(instance, poor.sites(), run, run.random(0))
                : new HeatBath(instance, new SiteRuns(instance), run, run.random(0));

        int[] best = poor.sites();
        for (int round = 0; round < 30 && instance.valueOf(best) > optimum + 1e-9; round++) {
          best = search.improve(best, NEVER, optimum, 100_000);
        }

        assertThat(instance.valueOf(best)).as("seed %d", seed).isCloseTo(optimum, within(1e-9));
      }
    }
  }

  @Test
  void theBoundIsValidAfterEveryRound() {
    for (long seed = 0; seed < 100; seed++) {
      CoverInstance instance = instance(seed);
      double optimum = optimum(instance);
      try (Run run = new Run(SolveOptions.defaults().withThreads(1))) {
        CoverSearch search = new CoverSearch(instance, new int[0], run);
        while (search.bound() < search.value() * (1 - 1e-7)) {
          search.advance(search.value(), 0);
          assertThat(search.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-9);
        }
        assertThat(search.value()).as("seed %d", seed).isBetween(optimum - 1e-9, optimum + 1e-9);
      }
    }
  }

  private static CoverInstance instance(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] reach = new int[45][];
    Arrays.setAll(
        reach, j -> random.ints(0, SITES).distinct().limit(random.nextInt(2, 5)).toArray());
    byte[] fixings = new byte[SITES];
    fixings[0] = (byte) random.nextInt(3);
    double[] weights =
        random.doubles(reach.length, 1, 9).map(w -> seed % 8 < 4 ? Math.rint(w) : w).toArray();
    return seed % 2 == 0
        ? CoverInstance.maximal(reach, weights, fixings, random.nextInt(2, 6))
        : CoverInstance.complete(reach, seed % 4 == 1 ? 1 : 2, fixings);
  }

  private static double optimum(CoverInstance instance) {
    return IntStream.range(0, 1 << SITES)
        .mapToDouble(
            set ->
                instance.valueOf(
                    IntStream.range(0, SITES).filter(i -> (set >> i & 1) == 1).toArray()))
        .min()
        .orElseThrow();
  }
}
