package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Distances;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.problem.StraightLines;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnywhereTest {
  private static final Site FREE = Site.of("any", 0);
  private final Planner planner = new Planner(new CommonsMathBackend());

  private static Problem.Builder plane(double... xy) {
    Problem.Builder builder = Problem.builder().anywhere(FREE);
    for (int k = 0; k < xy.length; k += 2) {
      builder.client(Client.of("c" + k / 2, 1).at(xy[k], xy[k + 1]));
    }
    return builder;
  }

  private static Problem.Builder triangle() {
    return plane(0, 0, 2, 0, 1, Math.sqrt(3)).maxSites(1);
  }

  private double cost(Problem.Builder problem) {
    return planner.solve(problem.build()).cost().total();
  }

  @Test
  void findsTheFermatPointAndProvesNothing() {
    Result result = planner.solve(triangle().build());
    assertThat(result.cost().total()).isCloseTo(2 * Math.sqrt(3), within(1e-9));
    assertThat(result.lowerBound()).isZero();
    assertThat(result.plan().problem().newSites())
        .singleElement()
        .satisfies(added -> assertThat(added.distance()).isCloseTo(2 / Math.sqrt(3), within(1e-5)));
    assertThat(planner.solve(plane(3, 4).maxSites(1).build()).status()).isEqualTo(Status.FINISHED);
  }

  @Test
  void findsThePoleAndCrossesTheAntimeridian() {
    Problem.Builder problem = Problem.builder().anywhere(FREE).maxSites(2);
    double[][] places = {{80, 0}, {80, 120}, {80, -120}, {1, 180}, {-1, 180}, {0, 179}, {0, -179}};
    for (double[] at : places) {
      problem.client(Client.of(Arrays.toString(at), 1).at(new Location.Geographic(at[0], at[1])));
    }
    assertThat(cost(problem))
        .isCloseTo(Math.toRadians(3 * 10 + 4) * StraightLines.EARTH_RADIUS_KM, within(1e-4));
  }

  @Test
  void reachesFromPointsThatAreNoClients() {
    assertThat(cost(triangle().maxDistance(1.2))).isCloseTo(2 * Math.sqrt(3), within(1e-6));
    assertThat(cost(triangle().maxDistance(1.2).objective(Objective.COVERAGE))).isZero();
    assertThat(cost(triangle().withoutMaxSites().maxDistance(1.2).objective(Objective.SITES)))
        .isEqualTo(1);
    assertThat(cost(triangle().objective(Objective.FARTHEST)))
        .isCloseTo(2 / Math.sqrt(3), within(1e-9));
  }

  @Test
  void standsBesideExistingSitesAndWithinCapacities() {
    Problem.Builder problem =
        plane(0, 0, 2, 0, 1, Math.sqrt(3), 100, 1)
            .site(Site.of("new-1", 0).withExisting(true).at(100, 0))
            .maxSites(2);
    assertThat(cost(problem)).isCloseTo(2 * Math.sqrt(3) + 1, within(1e-9));
    assertThat(cost(problem.anywhere(FREE.withCapacity(2).withMaxCopies(1))))
        .isCloseTo(2 + 98 + 1, within(1e-6));
  }

  @Test
  void findingNoPlanProvesNothing() {
    assertThatThrownBy(() -> cost(triangle().maxDistance(1.1)))
        .isInstanceOf(NoPlanFoundException.class)
        .hasMessageContaining("may exist at others");
  }

  @Test
  void refusesWhatNeedsListedSites() {
    assertThatThrownBy(
            () ->
                planner.solve(
                    triangle().build(), SolveOptions.defaults().withAlgorithm(Algorithm.PAPER)))
        .hasMessageContaining("listed sites");
    assertThatThrownBy(
            () ->
                triangle()
                    .site(Site.of("A", 1))
                    .distances(DistanceMatrix.of(new double[][] {{1, 2, 3}}))
                    .build())
        .hasMessageContaining("straight lines");
  }

  @ParameterizedTest
  @EnumSource(
      value = Uncertainty.class,
      names = {"NONE", "SCENARIOS", "PERIODS", "FAILURES"})
  void beatsTheClientsOwnPointsAndRepeatsItself(Uncertainty kind) {
    for (int seed = 0; seed < 3; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Site terms = Site.of("any", 60).withCapacity(seed == 1 ? 9 : Double.POSITIVE_INFINITY);
      Problem.Builder builder =
          plane(random.doubles(12, 0, 100).toArray()).anywhere(terms).maxSites(3);
      List<Client> clients = builder.build().clients();
      for (int t = 0; t < 2; t++) {
        Amounts.Builder demand = Amounts.builder();
        clients.forEach(client -> demand.add(client.id(), random.nextInt(1, 4)));
        if (kind == Uncertainty.SCENARIOS) {
          builder.scenario(Scenario.of("s" + t, 0.5, demand.build()));
        } else if (kind == Uncertainty.PERIODS) {
          builder.period(Period.of("p" + t, demand.build()));
        }
      }
      Problem problem = builder.failures(kind == Uncertainty.FAILURES ? 1 : 0).build();
      Result result = planner.solve(problem, SolveOptions.defaults().withThreads(1));
      builder
          .withoutAnywhere()
          .sites(
              clients.stream()
                  .map(client -> terms.withId(client.id()).at(client.location()))
                  .toList());
      assertThat(result.cost().total()).isLessThanOrEqualTo(cost(builder) * (1 + 1e-9));
      assertThat(
              planner
                  .solve(problem, SolveOptions.defaults().withThreads(2))
                  .plan()
                  .problem()
                  .newSites())
          .isEqualTo(result.plan().problem().newSites());
    }
  }

  @Test
  void takesItsOwnStraightLinesBackButNoOthers() {
    Distances own = triangle().build().distances();
    assertThat(cost(triangle().distances(own))).isCloseTo(2 * Math.sqrt(3), within(1e-9));
    assertThatThrownBy(() -> plane(0, 0, 2, 0, 1, 5).distances(own).build())
        .hasMessageContaining("given distances or edges say nothing of a new point");
  }
}
