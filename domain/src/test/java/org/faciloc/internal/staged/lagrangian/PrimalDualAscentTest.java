package org.faciloc.internal.staged.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.search.FirstPlan;
import org.faciloc.problem.Problem;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.faciloc.testing.MixedProblems;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class PrimalDualAscentTest {
  private final Run run = new Run(SolveOptions.defaults().withThreads(1).withClock(() -> 0));

  private PrimalDualAscent climbed(StagedInstance instance, double planCost, int passes) {
    double spread = Multipliers.spread(instance, planCost);
    PrimalDualAscent ascent =
        new PrimalDualAscent(
            instance,
            new ServiceRelaxation(instance, Workers.SERIAL),
            Multipliers.start(instance, spread),
            spread);
    while (ascent.passes() < passes) {
      ascent.pass();
    }
    return ascent;
  }

  @Test
  void theBoundStaysBelowTheOptimumAndMostlyComesNearIt() {
    int tried = 0;
    int near = 0;
    for (int seed = 0; seed < 400; seed++) {
      Network network =
          Network.of(seed % 4 == 0 ? ExtremeProblems.of(seed) : MixedProblems.tiny(seed));
      StagedInstance instance = StagedInstances.of(network, run);
      double optimum =
          PrimalDualAscent.suits(instance) ? BruteForce.optimum(network) : Double.POSITIVE_INFINITY;
      if (optimum < Double.POSITIVE_INFINITY) {
        double bound = climbed(instance, 1.3 * optimum, 150).bound() - instance.overstatement();
        assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
        tried++;
        near += bound >= 0.99 * optimum ? 1 : 0;
      }
    }
    assertThat(tried).isGreaterThan(80);
    assertThat(near).isGreaterThan(3 * tried / 4);
  }

  @Test
  void fortyPassesBeatAsManyOfTheVolumeAlgorithmInEveryShape() {
    for (Problem problem :
        List.of(
            RandomProblems.of(1, 150, 3000).certain(),
            RandomProblems.of(2, 100, 400, Feature.UNIT_COSTS).scenarios(6),
            RandomProblems.of(3, 100, 400, Feature.UNIT_COSTS).periods(4))) {
      StagedInstance instance = StagedInstances.of(Network.of(problem), run);
      double cost = FirstPlan.of(instance, run, run.random(0)).orElseThrow().cost;
      VolumeAscent volume =
          new VolumeAscent(
              new ServiceRelaxation(instance, Workers.SERIAL),
              Multipliers.start(instance, Multipliers.spread(instance, cost)),
              new VolumeAscent.Pace(0.05, 4, 0.4, 0.4, 30));
      while (volume.passes() < 40) {
        volume.pass(cost);
      }
      assertThat(climbed(instance, cost, 40).bound())
          .as("%s", problem.model())
          .isBetween(volume.bound(), cost);
    }
  }
}
