package org.faciloc.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.faciloc.internal.costing.Costing;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.plan.Plan;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class TimelyCostingTest {
  @Test
  void planTooSlowToCostGivesWayToAFeasibleOne() {
    Network network = Network.of(RandomProblems.of(1, 150, 400, Feature.CAPACITIES).failures(25));
    int[][] rankings = new int[network.clients][];
    Arrays.setAll(
        rankings,
        j ->
            IntStream.range(0, network.sites)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> network.rate(i, j)))
                .limit(network.failures + 1L)
                .mapToInt(i -> i)
                .toArray());
    Plan plan = new RobustUnitCostReduction().lift(network, rankings);
    try (Run run = new Run(PaperRuns.PAPER.withTimeLimit(Duration.ZERO))) {
      Score score = new Score(run);
      assertThat(TimelyCosting.offer(network, plan, run, score)).isFalse();
      assertThat(Costing.of(score.plan().orElseThrow()).total())
          .isCloseTo(score.cost(), withinPercentage(1e-9));
    }
  }
}
