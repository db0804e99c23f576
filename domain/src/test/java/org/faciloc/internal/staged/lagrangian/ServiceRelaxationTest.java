package org.faciloc.internal.staged.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.MixedProblems;
import org.junit.jupiter.api.Test;

class ServiceRelaxationTest {
  @Test
  void anyMultipliersGiveABoundBelowTheOptimum() {
    try (Run run = new Run(SolveOptions.defaults().withClock(() -> 0))) {
      for (int seed = 1000; seed < 1300; seed++) {
        Network network = Network.of(MixedProblems.tiny(seed));
        double optimum = BruteForce.optimum(network);
        StagedInstance instance = StagedInstances.of(network, run);
        ServiceRelaxation relaxation = new ServiceRelaxation(instance, Workers.SERIAL);
        SplittableRandom random = new SplittableRandom(seed);
        for (int draw = 0; draw < 20; draw++) {
          double[] multipliers =
              Multipliers.start(
                  instance, Multipliers.spread(instance, random.nextDouble(0.5, 2) * optimum));
          Arrays.setAll(
              multipliers,
              k -> multipliers[k] * random.nextDouble(0.8, 1.2) + random.nextDouble(-3, 3));
          relaxation.project(multipliers);
          assertThat(relaxation.evaluate(multipliers, new double[multipliers.length]))
              .as("seed %d", seed)
              .isLessThanOrEqualTo(optimum);
        }
      }
    }
  }
}
