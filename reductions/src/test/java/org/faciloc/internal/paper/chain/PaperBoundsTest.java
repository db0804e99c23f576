package org.faciloc.internal.paper.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.faciloc.internal.paper.chain.PaperRuns.BACKENDS;
import static org.faciloc.internal.paper.chain.PaperRuns.PAPER;
import static org.faciloc.internal.paper.chain.PaperRuns.SLACK;

import java.util.Set;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Problem;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class PaperBoundsTest {
  private final Run run = new Run(PAPER);

  @Test
  void twoStageLpIsBelowTheOptimumAndTheSameOnEitherBackEnd() {
    for (int seed = 0; seed < 80; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      Network network = Network.of(RandomProblems.of(seed, 4, 5, features).scenarios(2));
      double optimum = BruteForce.optimum(network);
      if (Double.isFinite(optimum)) {
        assertThat(lp(network, 0))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(optimum * SLACK)
            .isCloseTo(lp(network, 1), withinPercentage(1e-4));
      }
    }
  }

  /** With late service no cheaper, the two relaxations have the same value. */
  @Test
  void lagrangianBoundClimbsToTheTwoStageLpAndNoHigher() {
    int fractional = 0;
    for (int seed = 0; seed < 30; seed++) {
      Feature feature = seed % 3 == 0 ? Feature.OWN_DISTANCES : Feature.NOT_METRIC;
      Set<Feature> features = seed % 2 == 0 ? Set.of(feature) : Set.of(feature, Feature.UNIT_COSTS);
      Problem problem = RandomProblems.of(seed, 8, 20, features).scenarios(2);
      Network network = Network.of(problem);
      double lp = lp(network, 0);
      double optimum = BruteForce.optimum(network);
      assertThat(PaperBounds.lagrangian(network, new double[2 * 20], 1.05 * optimum, 3000, run))
          .as("seed %d", seed)
          .isBetween(0.998 * lp, lp * SLACK);
      assertThat(PaperRuns.solve(problem, BACKENDS.get(0)).lowerBound())
          .isCloseTo(lp, withinPercentage(1e-5));
      fractional += lp < 0.9999 * optimum ? 1 : 0;
    }
    assertThat(fractional).isPositive();
  }

  private double lp(Network network, int backend) {
    return PaperBounds.twoStageLp(network, BACKENDS.get(backend), run).orElseThrow();
  }
}
