package org.faciloc.cli.read.table.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoJsonTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private static final String FEATURES =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "id": 0, "properties": {"id": "007", "population": 1.234, "tags": [1]},
         "geometry": {"coordinates": [4, 45, 170], "type": "Point"}},
        {"type": "Feature", "properties": {"population": "8", "x": 99}, "id": "B", "geometry": {"type": "Polygon",
         "coordinates": [[[0, 0], [4, 0], [4, 4], [0, 4], [0, 0]], [[0, 0], [2, 0], [2, 4], [0, 4], [0, 0]]]}}]%s}
      """;

  @Test
  void readsPointsAndPolygonsWithTheirProperties() {
    Problem problem = desk.write("t.geojson", FEATURES.formatted("")).read("@t.geojson");
    assertThat(problem.clients())
        .containsExactly(
            Client.of("007", 1.234).at(new Location.Geographic(45, 4)),
            Client.of("B", 8).at(new Location.Geographic(2, 3)));
  }

  @Test
  void takesAProjectedSystemForAPlane() {
    desk.write(
        "t.geojson", FEATURES.formatted(", \"crs\": {\"properties\": {\"name\": \"EPSG:27700\"}}"));
    assertThat(desk.read("@t.geojson").sites().get(0).location())
        .isEqualTo(new Location.Plane(4, 45));
  }

  @Test
  void refusesBrokenAndDeepFiles() {
    assertThat(desk.write("t.geojson", FEATURES.substring(0, 160)).refusal("@t.geojson"))
        .contains("line 3", "is the file cut short?");
    assertThat(desk.write("t.geojson", "{\"a\":" + "[".repeat(100)).refusal("@t.geojson"))
        .contains(Limit.JSON_NESTING.exceeded());
    assertThat(desk.write("t.geojson", "{}").refusal("@t.geojson")).contains("no features");
  }
}
