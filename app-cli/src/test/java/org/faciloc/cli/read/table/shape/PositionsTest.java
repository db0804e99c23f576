package org.faciloc.cli.read.table.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.json.InstanceReader;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.cli.write.json.InstanceWriter;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsTest {
  private static final String BOTH = "--sites @s.csv --clients @c.csv";

  private Desk desk;
  private Path folder;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    this.folder = folder;
    desk = new Desk(folder);
  }

  private void shapes(String site, String client) {
    desk.write("s.csv", "id;geometry\nA;\"" + site + "\"\n")
        .write("c.csv", "id;geometry\nc;\"" + client + "\"\n");
  }

  private double distance(String line) {
    return Desk.distances(desk.read(line))[0][0];
  }

  private Location first(String table) {
    return desk.write("t.csv", table).read("@t.csv").sites().get(0).location();
  }

  private static void assertAt(Location location, double lat, double lon) {
    Location.Geographic point = (Location.Geographic) location;
    assertThat(new double[] {point.lat(), point.lon()})
        .containsExactly(new double[] {lat, lon}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {4283, 4674, 4267, 7844, 9755})
  void measuresAnyGeographicSystemOnTheEarth(int code) {
    shapes("SRID=" + code + ";POINT (20 30)", "SRID=" + code + ";POINT (20 31)");
    assertThat(distance(BOTH)).isCloseTo(111.19508, within(1e-5));
  }

  @Test
  void measuresOneProjectionInItsUnitAndDrawsItOnTheEarth() {
    desk.write("s.csv", "id,x,y\nA,500000,0\n").write("c.csv", "id,x,y\nc,503000,4000\n");
    Problem problem = desk.read(BOTH + " --crs EPSG:32632");
    assertThat(Desk.distances(problem)[0]).containsExactly(5000);
    assertAt(desk.geography().drawn(problem.sites().get(0).location()), 0, 9);
    assertThat(distance(BOTH + " --crs EPSG:32632 --coordinates geographic"))
        .isCloseTo(5, within(0.03));
    assertThat(desk.refusal(BOTH + " --crs UTM")).contains("--crs", "EPSG code");
  }

  @Test
  void bringsMixedSystemsTogether() {
    // Both are at 12 degrees east on the equator, and the client 1000 m north of it.
    shapes("SRID=32632;POINT (833978.557 0)", "SRID=32633;POINT (166021.443 1000)");
    assertThat(distance(BOTH)).isCloseTo(1000, within(0.1));
    shapes("SRID=4326;POINT (12 1)", "SRID=32633;POINT (166021.443 0)");
    assertThat(distance(BOTH)).isCloseTo(111.195, within(0.001));
    assertThat(desk.notes()).contains("great-circle km");
  }

  @Test
  void warnsOfAProjectionThatStretches() {
    shapes("SRID=3857;POINT (0 8399738)", "SRID=3857;POINT (1000 8399738)");
    assertThat(distance(BOTH)).isEqualTo(1000);
    assertThat(desk.notes()).contains("100% too long");
    assertThat(distance(BOTH + " --coordinates geographic")).isCloseTo(0.5, within(0.001));
  }

  @Test
  void asksWhatItCannotTell() {
    shapes("SRID=9999;POINT (200 30)", "SRID=9999;POINT (200 31)");
    assertThat(desk.refusal(BOTH)).contains("EPSG:9999", "--coordinates geographic");
    desk.write("s.csv", "id,x,y\nA,8.3,50.2\n").write("c.csv", "id,x,y\nc,460665,5549894\n");
    assertThat(desk.refusal(BOTH)).contains("degrees", "metres");
    desk.write("s.csv", "id,lon,lat\nA,9,50\n");
    assertThat(desk.refusal(BOTH)).contains("--crs");
    assertThat(distance(BOTH + " --crs 25832")).isCloseTo(40.8, within(0.1));
    desk.write("s.csv", "id,x (km),y (km)\nA,460,5549\n")
        .write("c.csv", "id,x (m),y (m)\nc,460665,5549894\n");
    assertThat(desk.refusal(BOTH)).contains("convert them to one unit");
  }

  @ParameterizedTest
  @CsvSource({
    "38.5, 97, longitude reversed",
    "-38.5, -97, latitude reversed",
    "0.672, -1.693, radians"
  })
  void refusesSitesThatASlipPutsFarAway(double lat, double lon, String cause) {
    desk.write("s.csv", "id,lat,lon\nA," + lat + "," + lon + "\n")
        .write("c.csv", "id,lat,lon\nc,38,-97.6\nd,39,-96.2\n");
    assertThat(desk.refusal(BOTH)).contains(cause);
    assertThat(distance(BOTH + " --coordinates geographic")).isGreaterThan(8000);
  }

  @Test
  void letsSitesBeFarAwayOrAcrossTheMeridian() {
    desk.write("c.csv", "id,lat,lon\nc,38,-97.6\nd,39,-96.2\n")
        .write("s.csv", "id,lat,lon\nA,50,8\n")
        .read(BOTH);
    assertThat(desk.notes()).doesNotContain("among them");
    desk.write("c.csv", "id,lat,lon\nc,-17,179.5\n").write("s.csv", "id,lat,lon\nA,-17,-179.5\n");
    assertThat(distance(BOTH)).isCloseTo(106.3, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lat_rad,lon_rad", "Latitude (radians),Longitude (radians)", "latRad,lngRad"})
  void convertsRadians(String header) {
    assertAt(first("id," + header + "\nA," + Math.PI / 4 + "," + -Math.PI / 2 + "\n"), 45, -90);
    assertThat(desk.write("t.csv", "id," + header + "\nA,45,4\n").refusal("@t.csv"))
        .contains("too large for radians");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON ((179 0, -177 0, -177 2, 179 2, 179 0))",
        "MULTIPOLYGON (((-180 0, -177 0, -177 2, -180 2, -180 0)), ((179 0, 180 0, 180 2, 179 2, 179 0)))",
        "MULTIPOINT ((179 0), (-177 2))"
      })
  void goesTheShortWayOverTheAntimeridian(String shape) {
    assertAt(first("id;wkt\nA;" + shape + "\n"), 1, -179);
    assertThat(desk.geography().outlines())
        .allSatisfy(ring -> assertThat(ring[0]).isBetween(-181.0, -177.0));
    Location flat = desk.read("@t.csv --coordinates plane").sites().get(0).location();
    assertThat(((Location.Plane) flat).x()).isBetween(-90.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Location|(44.5, -20.25)",
        "GPS|44,5; -20,25",
        "lon/lat|[-20.25, 44.5]",
        "Position|44°30'N 20°15'W",
        "lat, lon|44.5,-20.25"
      })
  void readsBothCoordinatesFromOneCell(String header, String cell) {
    assertAt(first("id\t" + header + "\tdemand\nA\t" + cell + "\t1\n"), 44.5, -20.25);
  }

  @Test
  void asksForTheOrderOfAPairThatCustomDoesNotSettle() {
    assertThat(desk.write("t.csv", "id;coordinates\nA;[4.5, 45.5]\n").refusal("@t.csv"))
        .contains("either order");
    assertAt(first("id;coordinates\nA;[104.5, 45.5]\n"), 45.5, 104.5);
  }

  @Test
  void convertKeepsTheSystem() throws IOException {
    desk.write("t.csv", "id,x,y,cost\nA,500000,0,1\n");
    Problem problem = desk.read("@t.csv --crs 32632");
    Path file = folder.resolve("i.json");
    try (OutputStream out = Files.newOutputStream(file)) {
      InstanceWriter.write(problem, desk.geography(), out);
    }
    Draft draft = new Draft("i.json");
    InstanceReader.read(TextFile.of(file, null), "i.json", draft);
    assertAt(draft.geography.drawn(problem.sites().get(0).location()), 0, 9);
  }
}
