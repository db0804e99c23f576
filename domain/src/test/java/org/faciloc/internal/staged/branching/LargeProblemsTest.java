package org.faciloc.internal.staged.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

/** The parts of the search that only large problems reach. */
class LargeProblemsTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withClock(() -> 0);

  /** The cost and the bound after the root and two stints of four strands. */
  private static List<Double> searched(Problem problem, SolveOptions options) {
    try (Run run = new Run(options)) {
      StagedInstance instance = StagedInstances.of(Network.of(problem), run);
      Incumbent incumbent =
          new Incumbent(Incumbent.SMALLEST_GAP, Double.POSITIVE_INFINITY, ignored -> {});
      StagedSearch search = new StagedSearch(instance, incumbent, 4, run, run.random(1));
      search.startCold(() -> false);
      for (int stint = 0; stint < 2 && instance.searchesByMoves() && !search.isOver(); stint++) {
        search.advance(200_000);
      }
      Solution best = incumbent.best().orElseThrow();
      assertThat(Costing.of(instance.network, best.toPlan(instance)).total())
          .isCloseTo(best.cost, within(1e-9 * best.cost));
      return List.of(incumbent.cost(), incumbent.bound());
    }
  }

  @Test
  void regionsAndStrandsGiveOnePlanOnAnyNumberOfThreads() {
    Problem.Builder grid = Problem.builder().maxSites(130);
    for (int k = 0; k < 1024; k++) {
      int row = k / 32;
      grid.site(Site.of("s" + k, 0).at(k % 32, row))
          .client(Client.of("c" + k, 1 + k % 3).at(k % 32, row));
    }
    List<Double> alone = searched(grid.build(), OPTIONS);
    assertThat(alone.get(1)).isBetween(0.98 * alone.get(0), alone.get(0));
    assertThat(searched(grid.build(), OPTIONS.withThreads(3))).isEqualTo(alone);
  }

  @Test
  void aStripOfAGridIsProvedThoughItsRootLeavesAGap() {
    Problem.Builder strip = Problem.builder();
    for (int k = 0; k < 200; k++) {
      int row = k / 40;
      strip.site(Site.of("s" + k, 4).at(k % 40, row)).client(Client.of("c" + k, 1).at(k % 40, row));
    }
    try (Run run = new Run(OPTIONS)) {
      Incumbent incumbent =
          new Incumbent(Incumbent.SMALLEST_GAP, Double.POSITIVE_INFINITY, ignored -> {});
      StagedInstance instance = StagedInstances.of(Network.of(strip.build()), run);
      StagedSearch search = new StagedSearch(instance, incumbent, 1, run, run.random(1));
      search.startCold(() -> false);
      assertThat(incumbent.bound()).isLessThan(0.999 * incumbent.cost());
      for (int stint = 0; stint < 10 && !search.isOver(); stint++) {
        search.advance(2_000_000);
      }
      assertThat(incumbent.isProved()).isTrue();
    }
  }

  @Test
  void aDiveAmongThePromisingSitesGivesAPlanOfTheWholeProblem() {
    List<Double> figures =
        searched(
            RandomProblems.of(5, 30, 1500, Feature.CAPACITIES, Feature.UNIT_COSTS).scenarios(2),
            OPTIONS);
    assertThat(figures.get(1)).isBetween(0.97 * figures.get(0), figures.get(0));
  }

  @Test
  void strandsGrowWithTheClients() {
    try (Run run = new Run(OPTIONS)) {
      assertThat(
              IntStream.of(100, 5000, 10_000, 50_000)
                  .map(
                      clients ->
                          StagedSolver.strands(
                              StagedInstances.of(
                                  Network.of(RandomProblems.of(1, 3, clients).certain()), run))))
          .containsExactly(2, 4, 8, 16);
    }
  }
}
