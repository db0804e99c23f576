package org.faciloc.internal.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.Shuffles;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Site;
import org.faciloc.testing.RandomProblems;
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

  @Test
  void contingenciesReplaceTheRankingsInTheirOwnFailuresOnly() {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem =
          RandomProblems.of(seed, 5, 4, RandomProblems.Feature.CAPACITIES)
              .failures(1 + seed % 3)
              .toBuilder()
              .reassignment(Reassignment.FREE)
              .build();
      SplittableRandom random = new SplittableRandom(seed);
      int[][] rankings = new int[4][];
      Arrays.setAll(rankings, j -> Arrays.copyOf(Shuffles.of(4, random), problem.failures() + 1));
      List<int[]> failures = SiteSets.upTo(new int[] {0, 1, 2, 3, 4}, problem.failures(), 99);
      List<Contingency> contingencies = new ArrayList<>();
      Network network = Network.of(problem);
      for (int[] failure : failures.subList(1, failures.size())) {
        List<Integer> failed = Arrays.stream(failure).boxed().toList();
        Map<Integer, Integer> moves = new HashMap<>();
        for (int j = 0; j < 4; j++) {
          int client = j;
          moves.put(
              j,
              IntStream.range(0, 5)
                  .boxed()
                  .filter(i -> !failed.contains(i))
                  .min(Comparator.comparingDouble(i -> network.rate(i, client)))
                  .orElseThrow());
        }
        if (random.nextInt(4) > 0) {
          contingencies.add(new Contingency(failed, moves));
        }
      }
      Plan plan =
          Plan.ranked(problem, new int[] {1, 1, 1, 1, 1}, rankings)
              .withContingencies(contingencies);
      double worst = 0;
      for (int[] failure : failures) {
        boolean[] failed = new boolean[5];
        Arrays.stream(failure).forEach(i -> failed[i] = true);
        worst = Math.max(worst, FailureCosting.spend(network, plan, failed).total());
      }
      assertThat(Costing.of(plan).later().total())
          .as("seed %d", seed)
          .isCloseTo(worst, within(1e-9 * worst));
    }
  }

  @Test
  void aContingencyMayUseOnlyOpenSurvivors() {
    Problem problem =
        RandomProblems.of(1, 3, 1).failures(1).toBuilder().reassignment(Reassignment.FREE).build();
    Plan plan = Plan.ranked(problem, new int[] {1, 1, 0}, new int[][] {{0, 1}});
    Map.of(0, "has failed", 2, "is not open")
        .forEach(
            (site, fault) ->
                assertThatThrownBy(
                        () ->
                            Costing.of(
                                plan.withContingencies(
                                    List.of(new Contingency(List.of(0), Map.of(0, site))))))
                    .hasMessageContainingAll("contingency for s0", fault));
  }
}
