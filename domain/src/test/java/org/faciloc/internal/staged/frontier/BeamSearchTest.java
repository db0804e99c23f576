package org.faciloc.internal.staged.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.lagrangian.Multipliers;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class BeamSearchTest {
  private static final int EVERY_WAY = 1 << 9;

  private final Run run = new Run(SolveOptions.defaults().withThreads(1).withClock(() -> 0));

  private BeamSearch searched(StagedInstance instance, double[] offers, double cutoff, int width) {
    BeamSearch beam = new BeamSearch(instance, offers, cutoff);
    beam.search(width, run);
    return beam;
  }

  private static double costOf(StagedInstance instance, boolean[] open) {
    int[] sites = IntStream.range(0, open.length).filter(i -> open[i]).toArray();
    double cost = IntStream.of(sites).mapToDouble(instance::setUp).sum();
    for (int j = 0; j < instance.clients; j++) {
      double rate = instance.network.penalty[j];
      for (int i : sites) {
        rate = Math.min(rate, instance.rate(i, 0, j));
      }
      cost += instance.weight(0, j) > 0 ? instance.weight(0, j) * rate : 0;
    }
    return cost;
  }

  @Test
  void atAnyOffersAWideBeamFindsTheOptimumAndANarrowOneBoundsIt() {
    int solved = 0;
    int narrowed = 0;
    for (int seed = 0; seed < 400; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.remove(Feature.CAPACITIES);
      Network network = Network.of(RandomProblems.of(seed, 9, 14, features).certain());
      StagedInstance instance = StagedInstances.of(network, run);
      double optimum = instance.limited() ? 0 : BruteForce.optimum(network);
      if (optimum == 0 || optimum == Double.POSITIVE_INFINITY) {
        continue;
      }
      SplittableRandom random = new SplittableRandom(seed);
      double[] offers = Multipliers.start(instance, Multipliers.spread(instance, optimum));
      for (int j = 0; j < offers.length; j++) {
        offers[j] *= random.nextDouble(0.7, 1.4);
      }
      double error = 1e-8 * optimum;
      double cutoff = optimum * random.nextDouble(1, 1.2);

      BeamSearch wide = searched(instance, offers, cutoff, EVERY_WAY);
      assertThat(wide.bound()).as("seed %d", seed).isBetween(optimum - error, optimum);
      assertThat(costOf(instance, wide.openings().orElseThrow())).isCloseTo(optimum, within(error));
      solved++;

      BeamSearch tooLow = searched(instance, offers, 0.99 * optimum, EVERY_WAY);
      assertThat(tooLow.bound()).as("seed %d", seed).isBetween(0.99 * optimum, optimum);
      assertThat(tooLow.openings()).isEmpty();

      BeamSearch narrow = searched(instance, offers, cutoff, 1 + seed % 3);
      assertThat(narrow.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      narrowed += narrow.bound() < optimum - error ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(150);
    assertThat(narrowed).isGreaterThan(50);
  }
}
