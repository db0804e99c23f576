package org.faciloc.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import org.faciloc.internal.costing.Costing;
import org.faciloc.internal.network.Neighbours;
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
    Neighbours neighbours = new Neighbours(network);
    Arrays.setAll(rankings, j -> Arrays.copyOf(neighbours.of(j).site, network.failures + 1));
    Plan plan = new RobustUnitCostReduction().lift(network, rankings);
    try (Run run = new Run(PaperRuns.PAPER.withTimeLimit(Duration.ZERO))) {
      Score score = new Score(run);
      assertThat(TimelyCosting.offer(network, plan, run, score)).isFalse();
      assertThat(Costing.of(score.plan().orElseThrow()).total())
          .isCloseTo(score.cost(), withinPercentage(1e-9));
    }
  }
}
