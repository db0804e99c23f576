package org.faciloc.internal.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.Test;

class FailureCostingTest {
  private static final int[][] OWN_SITE_FIRST = {{0, 1}, {1, 0}};

  private final Problem.Builder problem =
      Problem.builder()
          .site(Site.of("west", 100).at(0, 0).withCapacity(5))
          .site(Site.of("east", 30).at(10, 0).withCapacity(5))
          .client(Client.of("a", 4).at(0, 0))
          .client(Client.of("b", 3).at(10, 0))
          .failures(1);

  @Test
  void elasticCopiesCountTowardsTheWorstFailure() {
    Cost cost = cost(new int[] {1, 1}, OWN_SITE_FIRST);

    assertThat(cost.worstFailure()).containsExactly("east");
    assertThat(cost.total()).isEqualTo(130 + 100 + 3 * 10);
  }

  @Test
  void committedCopiesMustCarryEveryFailure() {
    problem.copies(CopyMode.COMMITTED);

    assertThat(cost(new int[] {2, 2}, OWN_SITE_FIRST).total()).isEqualTo(260 + 4 * 10);
    assertThatThrownBy(() -> cost(new int[] {1, 2}, OWN_SITE_FIRST))
        .isInstanceOf(InfeasiblePlanException.class)
        .hasMessage("site \"west\" has 1 copies, but its load needs 2 after the failure of east");
  }

  @Test
  void refusesARankingThatIsShortClosedOrTooFar() {
    assertThatThrownBy(() -> cost(new int[] {1, 1}, new int[][] {{0, 1}, {1}}))
        .hasMessageContaining("client \"b\" ranks 1 of the 2 sites");
    assertThatThrownBy(() -> cost(new int[] {1, 0}, OWN_SITE_FIRST))
        .hasMessage("client \"a\" ranks site \"east\", which is not open");
    problem.maxDistance(9);
    assertThatThrownBy(() -> cost(new int[] {1, 1}, OWN_SITE_FIRST))
        .hasMessage("client \"a\" ranks site \"east\", which is too far away or forbidden");
  }

  private Cost cost(int[] copies, int[][] rankings) {
    return Costing.of(Plan.ranked(problem.build(), copies, rankings));
  }
}
