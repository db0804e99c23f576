package org.faciloc.cli.read.table.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceListTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private static List<Location> locations(Problem problem) {
    return problem.sites().stream().map(Site::location).toList();
  }

  @Test
  void readsThePlanningRules() {
    desk.write(
        "t.csv",
        "id,name,x,y,existing,capacity,penalty\nA,Arles,0,0,yes,5,\nB,,1,1,,,9\nC,,1,1,FALSE,-,\n");
    Problem problem = desk.read("@t.csv");
    assertThat(problem.sites()).extracting(Site::existing).containsExactly(true, false, false);
    assertThat(problem.sites()).extracting(Site::hasCapacity).containsExactly(true, false, false);
    assertThat(problem.sites()).extracting(Site::name).containsExactly("Arles", null, null);
    assertThat(problem.clients())
        .extracting(Client::hasPenalty)
        .containsExactly(false, true, false);
    assertThat(desk.write("t.csv", "id,x,y,existing\nA,0,0,maybe\n").refusal("@t.csv"))
        .contains("\"maybe\"; write yes or no");
  }

  @Test
  void prefersAxesToDegreesUnlessTheyRepeatThem() {
    desk.write("t.csv", "id,X,Y,lat,lon\nA,500,600,45,4\n");
    assertThat(locations(desk.read("@t.csv"))).containsExactly(new Location.Plane(500, 600));
    assertThat(locations(desk.read("@t.csv --column sites.x=")))
        .containsExactly(new Location.Geographic(45, 4));
    desk.write("t.csv", "id,X,Y,lat,lon\nA,4,45,45,4\n");
    assertThat(locations(desk.read("@t.csv"))).containsExactly(new Location.Geographic(45, 4));
  }

  @Test
  void reportsAMissingCoordinateColumnOnce() {
    desk.write("t.csv", "id,lat,east\nA,1,2\nB,3,4\n");
    assertThat(desk.refusal("@t.csv")).contains("--column sites.lon=").hasLineCount(1);
  }

  @Test
  void splitsOneTableByItsRoleColumn() {
    Problem problem =
        desk.write("t.csv", "id,type,x,y,demand\nA,Depot,0,0,\nc,customer,1,1,5\nB,both,2,2,6\n")
            .read("@t.csv");
    assertThat(Desk.ids(problem.sites())).containsExactly("A", "B");
    assertThat(Desk.ids(problem.clients())).containsExactly("c", "B");
  }

  @Test
  void takesPolygonsAtTheirCentroid() {
    desk.write(
        "t.csv", "id;WKT\nA;POINT Z (4 45 100)\nB;POLYGON ((0 0, 1 0, 2 0, 2 4, 0 4, 0 0))\n");
    assertThat(locations(desk.read("@t.csv")))
        .containsExactly(new Location.Geographic(45, 4), new Location.Geographic(2, 1));
    assertThat(desk.notes()).contains("--coordinates plane");
    assertThat(locations(desk.read("@t.csv --coordinates plane")))
        .containsExactly(new Location.Plane(4, 45), new Location.Plane(1, 2));
  }

  @Test
  void readsAllShapesInOneSystem() {
    desk.write("sites.wkt", "POINT (1 2)\n").write("clients.csv", "id,where\nc,POINT(500 2)\n");
    assertThat(desk.read("@").distances().between(0, 0)).isEqualTo(499);
  }

  @Test
  void centresAPolygonThatCrossesTheDateLine() {
    desk.write("t.csv", "id|geom\nA|\"SRID=4326;POLYGON((179 0,-177 0,-177 2,179 2,179 0))\"\n");
    assertThat(locations(desk.read("@t.csv"))).containsExactly(new Location.Geographic(1, -179));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (37 -122)|swapped?",
        "POINT (1)|not a point",
        "LINESTRING (0 0, 1 1)|not a point",
        "POINT (NaN 1)|not a point"
      })
  void refusesBadShapes(String shape, String fault) {
    assertThat(desk.write("t.csv", "id;geometry\nA;" + shape + "\n").refusal("@t.csv"))
        .contains("line 2", fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lat;lon|33.5S;70.25W",
        "lat;lon|33,5 s;w 70,25",
        "lat;lon|33°30'S;70° 15′ 0″ W",
        "lat;lon|-33°30';-70.25°",
        "Latitude (S);Longitude (°W)|33.5;70.25",
        "Latitude (S);Longitude (°W)|-33.5;-70.25",
        "Latitude (N/S);Longitude (E/W)|-33.5;70.25W"
      })
  void readsHemispheresAndMinutes(String header, String cells) {
    desk.write("t.csv", "id;" + header + "\nA;" + cells + "\n");
    assertThat(locations(desk.read("@t.csv")))
        .containsExactly(new Location.Geographic(-33.5, -70.25));
  }

  @Test
  void refusesDegreesThatContradictThemselves() {
    assertThat(desk.write("t.csv", "id,lat,lon\nA,70W,33S\nB,-33S,4°61'E\n").refusal("@t.csv"))
        .contains(
            "\"70W\"; are latitude and longitude swapped?",
            "\"-33S\", which is not",
            "\"4°61'E\", which is not");
  }

  @Test
  void notesCoordinatesThatLookWrong() {
    desk.write("t.csv", "id,lat,lon\nA,45,4\nB,0,0\n").read("@t.csv");
    assertThat(desk.notes()).contains("line 3: \"B\" is at latitude 0, longitude 0");
    desk.write("t.csv", "id,X,Y\nA,-73.61,45.52\nB,-80.19,25.76\n").read("@t.csv");
    assertThat(desk.notes()).contains("--coordinates geographic");
    desk.read("@t.csv --coordinates plane");
    assertThat(desk.notes()).doesNotContain("--coordinates");
    desk.write("s.csv", "id,lat,lon\nA,4,46\n").write("c.csv", "id,lat,lon\nc,45,3\nd,48,5\n");
    assertThat(desk.refusal("--sites @s.csv --clients @c.csv"))
        .contains("latitude and longitude swapped");
    desk.read("--sites @c.csv --clients @c.csv");
    assertThat(desk.notes()).doesNotContain("swapped");
  }

  @Test
  void neverIgnoresAStatusOfExisting() {
    desk.write("t.csv", "id,x,y,SiteStatus\nA,0,0,Existing\nB,1,1,Under review\n");
    assertThat(desk.refusal("@t.csv")).contains("\"Under review\"", "--column sites.existing=");
  }

  @Test
  void readsTheAccountingFormatsZero() {
    desk.write("t.csv", "id,x,y,fixed cost\nA,0,0, $ -   \nB,1,1,\" $ 1,200.00 \"\n");
    assertThat(desk.read("@t.csv").sites())
        .extracting(Site::openingCost)
        .containsExactly(0.0, 1200.0);
  }

  @Test
  void namesTheColumnsThatMayHoldWhatIsMissing() {
    assertThat(desk.write("t.csv", "id,Position,demand\nA,north,1\n").refusal("@t.csv"))
        .contains("\"Position\" was not recognised", "--column sites.lat=");
  }

  @Test
  void refusesATableWithNoHeader() {
    assertThat(desk.write("t.csv", "A,45.1,4.2,100\nB,46.2,5.1,200\n").refusal("@t.csv"))
        .contains("the header is missing");
  }
}
