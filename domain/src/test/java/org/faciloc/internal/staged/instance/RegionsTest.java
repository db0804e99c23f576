package org.faciloc.internal.staged.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.lagrangian.Multipliers;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class RegionsTest {
  private final Run run = new Run(SolveOptions.defaults().withThreads(1).withClock(() -> 0));

  private static double boundOf(Regions regions) {
    return regions.constant()
        + regions.regions().stream()
            .mapToDouble(region -> BruteForce.optimum(Network.of(region.problem())))
            .sum();
  }

  @Test
  void theOptimaOfAnyCutLieBetweenTheLagrangianBoundAndTheOptimum() {
    int split = 0;
    for (int seed = 0; seed < 250; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.remove(Feature.CAPACITIES);
      Network network = Network.of(RandomProblems.of(seed, 7, 12, features).certain());
      double optimum = BruteForce.optimum(network);
      if (optimum == Double.POSITIVE_INFINITY) {
        continue;
      }
      StagedInstance instance = StagedInstances.of(network, run);
      SplittableRandom random = new SplittableRandom(seed);
      double[] offers =
          Multipliers.start(
              instance, Multipliers.spread(instance, random.nextDouble(1, 1.6) * optimum));
      ServiceRelaxation relaxation = new ServiceRelaxation(instance, Workers.SERIAL);
      relaxation.project(offers);
      double[] open = random.doubles(instance.sites).toArray();
      Regions regions = Regions.of(instance, offers, open, 1 + seed % 4, 0).orElseThrow();
      double shift = random.nextDouble(-0.2, 0.2) * optimum;
      assertThat(boundOf(Regions.of(instance, offers, open, 3, shift).orElseThrow()))
          .as("seed %d at another charge", seed)
          .isLessThanOrEqualTo(optimum + 1e-9);
      assertThat(boundOf(regions))
          .as("seed %d", seed)
          .isBetween(relaxation.evaluate(offers, new double[offers.length]) - 1e-6, optimum + 1e-9);
      split += regions.regions().size() > 1 ? 1 : 0;
    }
    assertThat(split).isGreaterThan(100);
  }
}
