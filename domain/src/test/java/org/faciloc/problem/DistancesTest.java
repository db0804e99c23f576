package org.faciloc.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faciloc.problem.RoadNetwork.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistancesTest {
  @ParameterizedTest
  @CsvSource({
    "0,0,0,90,90",
    "10,179.5,-20,179.5,30",
    "0,179,0,-179,2",
    "90,0,-90,0,180",
    "0,350,0,-10,0"
  })
  void greatCirclesAreArcsOfTheMeanRadius(
      double lat1, double lon1, double lat2, double lon2, double degrees) {
    Distances distances =
        Problem.builder()
            .site(Site.of("s", 1).at(new Location.Geographic(lat1, lon1)))
            .client(Client.of("c", 1).at(new Location.Geographic(lat2, lon2)))
            .build()
            .distances();
    double distance = distances.between(0, 0);
    assertThat(distance).isCloseTo(6371.0088 * Math.toRadians(degrees), within(1e-6));
    assertThat(distances.atLeast(0, 0)).isBetween(distance / 2, distance);
  }

  @Test
  void roadsRunBothWaysByTheShortestPath() {
    List<Edge> edges =
        List.of(
            new Edge("a", "b", 9),
            new Edge("b", "a", 2),
            new Edge("c", "b", 0),
            new Edge("a", "c", 5),
            new Edge("x", "y", 1));
    RoadNetwork roads = RoadNetwork.of(edges, List.of("a"), List.of("a", "c", "y"));
    assertThat(roads.between(0, 0)).isZero();
    assertThat(roads.between(0, 1)).isEqualTo(2);
    assertThat(roads.between(0, 2)).isInfinite();
    assertThatThrownBy(() -> RoadNetwork.of(edges, List.of("q"), List.of("a")))
        .hasMessageContaining("node \"q\"");
  }

  @Test
  void pairsMayComeInAnyOrderAndTheRestAreForbidden() {
    DistancePairs pairs =
        DistancePairs.of(3, 2, new int[] {2, 1, 0}, new int[] {1, 0, 1}, new double[] {7, 8, 9});
    assertThat(new double[] {pairs.between(2, 1), pairs.between(1, 0), pairs.between(0, 1)})
        .containsExactly(7, 8, 9);
    assertThat(pairs.between(1, 1)).isInfinite();
    assertThatThrownBy(() -> DistancePairs.of(1, 1, new int[2], new int[2], new double[2]))
        .hasMessage("pair 2 repeats an earlier pair");
  }

  @Test
  void aMatrixIsCopiedAndChecked() {
    double[][] rows = {{1, 2}, {3, 4}};
    DistanceMatrix matrix = DistanceMatrix.of(rows);
    rows[1][0] = -1;
    assertThat(matrix.between(1, 0)).isEqualTo(3);
    assertThatThrownBy(() -> DistanceMatrix.of(rows)).hasMessageContaining("row 2, column 1 is -1");
  }

  @Test
  void aProblemsOwnStraightLinesFollowLaterChanges() {
    Problem.Builder builder =
        Problem.builder().site(Site.of("s", 1).at(0, 1)).client(Client.of("c", 1).at(0, 0));
    Problem given = builder.distances(builder.build().distances()).build();
    Problem grown = given.toBuilder().site(Site.of("t", 1).at(3, 4)).build();
    assertThat(grown.distances().between(1, 0)).isEqualTo(5);
  }
}
