package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Progress;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.MixedProblems;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final SolveOptions UNHURRIED = SolveOptions.defaults().withClock(() -> 0);
  private static final Problem ROUGH = RandomProblems.of(1, 150, 400, Feature.NOT_METRIC).certain();

  private final LpBackend backend = mock(LpBackend.class);
  private final Planner planner = new Planner(backend);

  @Test
  void everyModelUnderAnyRulesGetsAnHonestAnswerWithNoLpEngine() {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem =
          seed % 4 == 0
              ? RandomProblems.of(seed, 4, 5, RandomProblems.anyFeatures(seed)).failures(1)
              : MixedProblems.tiny(seed);
      double optimum = BruteForce.optimum(problem);
      if (Double.isInfinite(optimum)) {
        assertThatThrownBy(() -> planner.solve(problem, UNHURRIED))
            .as("seed %d", seed)
            .isInstanceOf(InfeasibleProblemException.class);
        continue;
      }
      Result result = planner.solve(problem, UNHURRIED);
      assertThat(optimum)
          .as("seed %d", seed)
          .isBetween(result.lowerBound() - 1e-7, result.cost().total() + 1e-7);
      assertThat(planner.cost(result.plan()).total())
          .isCloseTo(result.cost().total(), within(1e-9));
      if (result.guarantee() instanceof Guarantee.Holds holds) {
        assertThat(result.cost().total()).isLessThanOrEqualTo(holds.factor() * optimum + 1e-7);
      }
    }
    verifyNoInteractions(backend);
  }

  @Test
  void theStatusSaysWhyTheSolveEnded() {
    Problem small = RandomProblems.of(1, 6, 12).certain();
    assertThat(planner.solve(small, UNHURRIED.withAlgorithm(Algorithm.EXACT)).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(planner.solve(ROUGH, UNHURRIED.withGap(0.2)).status()).isEqualTo(Status.GAP_REACHED);
    assertThat(planner.solve(ROUGH, UNHURRIED.withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
    assertThat(planner.solve(ROUGH, UNHURRIED.withCancellation(() -> true)).status())
        .isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void interruptingTheThreadEndsTheSolveAndStaysVisible() {
    Thread.currentThread().interrupt();
    Status status = planner.solve(ROUGH, UNHURRIED).status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void aFactorIsNotClaimedBeforeTheBoundProvesIt() {
    Problem metric = RandomProblems.of(1, 20, 50).certain();
    assertThat(planner.solve(metric, UNHURRIED).guarantee())
        .isEqualTo(new Guarantee.Holds(1.86, false));
    assertThat(planner.solve(metric, UNHURRIED.withTimeLimit(Duration.ZERO)).guarantee())
        .isInstanceOf(Guarantee.None.class);
  }

  @Test
  void progressOnlyEverImproves() {
    List<Progress> reports = new ArrayList<>();
    Result result = planner.solve(ROUGH, UNHURRIED.withGap(0.2).withListener(reports::add));
    assertThat(reports)
        .hasSizeGreaterThan(2)
        .isSortedAccordingTo(Comparator.comparingDouble(Progress::lowerBound))
        .isSortedAccordingTo(Comparator.comparingDouble(Progress::cost).reversed());
    assertThat(reports.get(reports.size() - 1).gap()).isCloseTo(result.gap(), within(1e-9));
  }

  @Test
  void runningOutOfTimeIsNoProofThatThereIsNoPlan() {
    Problem.Builder row = Problem.builder().maxDistance(1);
    for (int k = 0; k < 9; k++) {
      row.site(Site.of("s" + k, 1).at(k, 0)).client(Client.of("c" + k, 1).at(k, 0));
    }
    Problem tooFew = row.maxSites(2).build();
    assertThatThrownBy(() -> planner.solve(tooFew, UNHURRIED.withTimeLimit(Duration.ZERO)))
        .isInstanceOf(NoPlanFoundException.class);
    assertThatThrownBy(() -> planner.solve(tooFew, UNHURRIED))
        .isInstanceOf(InfeasibleProblemException.class)
        .hasMessageContaining(
            "maxSites is 2, and maxDistance is 1; raise maxSites to 3, raise maxDistance to 2,");
    assertThat(planner.solve(row.maxSites(3).build(), UNHURRIED).plan().open())
        .containsOnlyKeys("s1", "s4", "s7");
  }

  @Test
  void onePlannerServesManyThreads() {
    List<Problem> problems =
        IntStream.range(0, 12)
            .mapToObj(seed -> MixedProblems.of(seed, 12, 40, Set.of(Feature.UNIT_COSTS)))
            .toList();
    assertThat(problems.parallelStream().map(p -> planner.solve(p, UNHURRIED).cost()).toList())
        .isEqualTo(problems.stream().map(p -> planner.solve(p, UNHURRIED).cost()).toList());
  }

  @Test
  void straightLinesBetweenOtherLocationsCountAsGiven() {
    Client client = Client.of("c", 1).at(0, 0);
    Problem drawn =
        Problem.builder()
            .site(Site.of("cheap", 1).at(0, 1))
            .site(Site.of("dear", 9).at(0, 2))
            .client(client)
            .build();
    Problem moved =
        Problem.builder()
            .site(Site.of("cheap", 1).at(0, 100))
            .site(Site.of("dear", 9).at(0, 2))
            .client(client)
            .distances(drawn.distances())
            .maxDistance(5)
            .build();
    for (Algorithm algorithm : Algorithm.values()) {
      Result result =
          new Planner(new CommonsMathBackend())
              .solve(moved, SolveOptions.defaults().withAlgorithm(algorithm));
      assertThat(result.lowerBound()).as("%s", algorithm).isLessThanOrEqualTo(2);
      assertThat(result.cost().total()).as("%s", algorithm).isEqualTo(2);
    }
  }
}
