package org.faciloc.internal.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.Test;

/** Every figure here is worked out by hand. */
class CostingTest {
  private static final Site A = Site.of("A", 100).withUnitCost(1).at(0, 0);
  private static final Site B = Site.of("B", 60).at(10, 0);

  private static Problem.Builder line(Site first) {
    return Problem.builder()
        .site(first)
        .site(B)
        .client(Client.of("x", 8).at(2, 0))
        .client(Client.of("y", 3).withPenalty(20).at(7, 0));
  }

  private static int[] of(int... values) {
    return values;
  }

  private static void assertRefused(Plan plan, String reason) {
    assertThatThrownBy(() -> Costing.of(plan))
        .isInstanceOf(InfeasiblePlanException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void certainDemandPaysCopiesTravelHandlingAndPenalties() {
    Problem problem = line(A.withCapacity(5).withExisting(true)).costPerDistance(2).build();
    Cost cost = Costing.of(Plan.assigned(problem, of(2, 0), of(0, Plan.UNSERVED)));
    assertThat(cost.upFront()).isEqualTo(100);
    assertThat(cost.later()).isEqualTo(new Spend(0, 32, 8, 60, 3));
    assertThat(cost.total()).isEqualTo(200);
  }

  @Test
  void aTopUpCostsTheFirstPriceOnlyIfCopiesAreElastic() {
    Problem.Builder problem =
        line(A.withCapacity(5))
            .scenario(Scenario.of("quiet", 0.75, Map.of()))
            .scenario(
                Scenario.of("busy", 0.25, Map.of("x", 8, "y", 4))
                    .withInflation(3)
                    .withUnitCost(Amounts.of(Map.of("A", 50, "B", 2)))
                    .withDistances(DistanceMatrix.of(new double[][] {{50, 50}, {50, 5}})));
    int[][] added = {of(0, 0), of(1, 1)};
    int[][] sites = {of(-1, -1), of(0, 1)};

    Cost elastic = Costing.of(Plan.staged(problem.build(), of(1, 0), added, sites));
    Cost committed =
        Costing.of(Plan.staged(problem.copies(CopyMode.COMMITTED).build(), of(1, 0), added, sites));

    assertThat(elastic.stages().get(1)).isEqualTo(new Spend(100 + 180, 16 + 20, 8 + 8, 0, 0));
    assertThat(elastic.total()).isEqualTo(100 + 332 / 4);
    assertThat(committed.total()).isEqualTo(100 + 532 / 4);
  }

  @Test
  void aSiteOpenedAgainServesAtTheLowerUnitCost() {
    Problem problem =
        line(A)
            .period(Period.of("now", Map.of("x", 1)).withUnitCost(Amounts.of(Map.of("A", 9))))
            .period(Period.of("soon", Map.of("x", 10)).withInflation(0.5))
            .period(Period.of("late", Map.of("x", 100)).withUnitCost(Amounts.of(Map.of("A", 0))))
            .build();
    int[][] added = {of(1, 0), of(1, 0), of(0, 0)};
    int[][] sites = {of(0, -1), of(0, -1), of(0, -1)};
    assertThat(Costing.of(Plan.staged(problem, of(0, 0), added, sites)).stages())
        .extracting(Spend::total)
        .containsExactly(100 + 11.0, 50 + 30.0, 300.0);
  }

  @Test
  void failuresCostTheWorstCase() {
    Problem problem = line(A).failures(1).build();
    Cost cost = Costing.of(Plan.ranked(problem, of(1, 1), new int[][] {of(0, 1), of(1)}));
    assertThat(cost.stages().get(0).total()).isEqualTo(24 + 9);
    assertThat(cost.worstFailure()).containsExactly("B");
    assertThat(cost.total()).isEqualTo(160 + 24 + 60);
  }

  @Test
  void aPlanThatBreaksARuleHasNoCost() {
    assertRefused(Plan.assigned(line(A).build(), of(0, 1), of(0, 1)), "site \"A\" has 0 copies");
    assertRefused(Plan.assigned(line(A.withCapacity(10)).build(), of(1, 0), of(0, 0)), "needs 2");
    assertRefused(
        Plan.assigned(line(A).build(), of(1, 0), of(-1, 0)), "client \"x\" is left unserved");
    assertRefused(
        Plan.assigned(line(A).maxDistance(6).build(), of(1, 0), of(0, 0)),
        "may not serve client \"y\"");
    assertRefused(Plan.assigned(line(A).maxSites(1).build(), of(1, 1), of(0, 1)), "maxSites is 1");
    assertRefused(Plan.assigned(line(A.withExisting(true)).build(), of(0, 1), of(1, 1)), "exists");
  }
}
