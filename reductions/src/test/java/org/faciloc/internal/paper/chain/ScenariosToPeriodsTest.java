package org.faciloc.internal.paper.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.internal.paper.chain.PaperRuns.PAPER;
import static org.faciloc.internal.paper.chain.PaperRuns.SLACK;

import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.paper.primaldual.PrimalDual;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.internal.paper.primaldual.TravelAndUnitCosts;
import org.faciloc.problem.Problem;
import org.faciloc.reduction.CapacityReduction;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class ScenariosToPeriodsTest {
  private final Run run = new Run(PAPER);

  @Test
  void aScheduleLiftsForNoMore() {
    for (int seed = 0; seed < 100; seed++) {
      Feature extra = seed % 2 == 0 ? Feature.OWN_DISTANCES : Feature.CAPACITIES;
      Problem problem = RandomProblems.of(seed, 5, 7, Feature.UNIT_COSTS, extra).scenarios(3);
      Network network = Network.of(new CapacityReduction().reduce(problem));
      ScenariosToPeriods reduction =
          new ScenariosToPeriods(network, new TravelAndUnitCosts(network));
      PrimalDual.Outcome outcome = PrimalDual.solve(reduction.reduce(), run);
      Schedule schedule = outcome.schedule();
      double optimum = BruteForce.optimum(network);
      assertThat(outcome.bound()).isLessThanOrEqualTo(optimum * SLACK);
      assertThat(schedule.openingCost() + schedule.serviceCost())
          .isBetween(Costing.of(reduction.lift(schedule)).total() / SLACK, 1.853 * optimum);
    }
  }
}
