package org.faciloc.internal.paper.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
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
    Plan plan = KernelForms.ranked(network, rankings);
    try (Run run = new Run(PaperRuns.PAPER.withTimeLimit(Duration.ZERO))) {
      Bounds bounds = new Bounds(run);
      assertThat(TimelyCosting.offer(network, plan, run, bounds)).isFalse();
      assertThat(Costing.of(bounds.plan().orElseThrow()).total())
          .isCloseTo(bounds.cost(), withinPercentage(1e-9));
    }
  }
}
