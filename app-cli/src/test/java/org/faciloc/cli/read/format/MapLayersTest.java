package org.faciloc.cli.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.cli.wiring.Formats;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapLayersTest {
  private static final double[][] POINT = {{500_000, 5_500_000}};

  private Desk desk;
  private Path folder;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    this.folder = folder;
    desk = new Desk(folder);
  }

  private void write(Map<String, String> files) {
    files.forEach((name, content) -> desk.write(name, content.getBytes(ISO_8859_1)));
  }

  @Test
  void readsAShapefileLooseOrZipped() {
    double[][] withHoleAndIsland = {
      {0, 0, 0, 400, 400, 400, 400, 0, 0, 0},
      {0, 0, 200, 0, 200, 400, 0, 400, 0, 0},
      {600, 0, 600, 400, 800, 400, 800, 0, 600, 0}
    };
    Map<String, String> files =
        Layers.shapefile(
            "towns",
            "NAME,OPENING_CO,POP\nA,1.250,7\n*B,1,1\nC,********,9",
            POINT,
            POINT,
            withHoleAndIsland);
    files.put("towns.prj", Layers.UTM_32);
    write(files);
    Map<String, String> nested =
        new TreeMap<>(Map.of("__MACOSX/._towns.shp", "junk", "readme.txt", "hello"));
    files.forEach(
        (name, content) -> nested.put("../data/" + name.toUpperCase(Locale.ROOT), content));
    desk.write("towns.zip", Archives.zip(nested));
    for (String line : List.of("@towns.shp", "@towns.dbf", "@towns.zip", "@")) {
      Problem problem = desk.read(line);
      assertThat(problem.clients())
          .containsExactly(
              Client.of("A", 7).at(new Location.Plane(500_000, 5_500_000)),
              Client.of("C", 9).at(new Location.Plane(500, 200)));
      assertThat(problem.sites()).extracting(Site::openingCost).containsExactly(1.25, 7.0);
      assertThat(desk.geography().outlines()).hasSize(2);
    }
  }

  @Test
  void takesAShapefilesCodePageFromItsCpgOrAsks() {
    write(
        Layers.shapefile(
            "t",
            "id\n" + new String("Łódź".getBytes(Charset.forName("windows-1250")), ISO_8859_1),
            POINT));
    assertThat(desk.refusal("@t.shp")).contains("--encoding");
    assertThat(Desk.ids(desk.read("@t.shp --encoding 1250").sites())).containsExactly("Łódź");
    assertThat(Desk.ids(desk.write("t.cpg", "ANSI 1250\r\n").read("@t.shp").sites()))
        .containsExactly("Łódź");
  }

  @Test
  void refusesAShapefileWhoseFilesDoNotBelongTogether() throws IOException {
    write(Layers.shapefile("t", "id\nA", POINT, POINT));
    assertThat(desk.refusal("@t.shp")).contains("differ in their number of records");
    Files.delete(folder.resolve("t.shx"));
    assertThat(desk.refusal("@t.shp")).contains("more records than the .dbf");
    Files.delete(folder.resolve("t.dbf"));
    assertThat(desk.refusal("@t.shp")).contains(".dbf file of the same name");
  }

  @Test
  void inAFolderALayerGivesWayToATable() {
    write(Layers.shapefile("customers", "id\nZ", POINT));
    desk.withPlaces().write("backup.zip", "PK\3\4").write("sites.parquet", "PAR1\025\0");
    assertThat(Desk.ids(desk.read("@").clients())).containsExactly("c", "d", "e");
    assertThat(desk.write("scenarios.parquet", "PAR1\025\0").refusal("@")).contains("Parquet");
  }

  @Test
  void readsTheLayersOfAGeoPackage() throws Exception {
    Layers.geoPackage(folder.resolve("plan.gpkg"));
    Files.move(folder.resolve("plan.gpkg"), folder.resolve("what%41.gpkg"));
    Problem problem = desk.read("@what%41.gpkg");
    assertThat(Desk.ids(problem.clients())).containsExactly("c", "d");
    assertThat(problem.sites().get(0).openingCost()).isEqualTo(1.234);
    assertThat(Desk.distances(problem)[0])
        .containsExactly(new double[] {5000, Math.hypot(10, 100)}, within(1e-6));
    assertThat(desk.geography().plane()).isEqualTo(CoordinateSystem.of("EPSG:25832"));
  }

  @Test
  void readsAGeoPackagesTableOfDistances() throws Exception {
    Layers.geoPackage(
        folder.resolve("p.gpkg"),
        "CREATE TABLE distances (fid, site, c, d); INSERT INTO distances VALUES (1, 'A', 2, 3.5)",
        "INSERT INTO gpkg_contents VALUES ('distances', 'attributes')");
    assertThat(Desk.distances(desk.read("@p.gpkg"))[0]).containsExactly(2, 3.5);
  }

  @Test
  void readsKmlFoldersThatAreNamedForRolesAsTables() {
    String kml = Layers.KML.formatted("Depots", "Customers");
    desk.write("m.kml", kml)
        .write("m.kmz", Archives.zip(Map.of("doc.kml", kml, "images/pin.png", "x")));
    for (String line : List.of("@m.kml", "@m.kmz")) {
      Problem problem = desk.read(line);
      assertThat(problem.sites())
          .containsExactly(Site.of("A", 900).at(new Location.Geographic(45, 4)));
      assertThat(problem.clients())
          .containsExactly(Client.of("c", 12).at(new Location.Geographic(46, 7)));
    }
  }

  @Test
  void readsOtherKmlFoldersAsOneTableUnlessOneIsNamed() {
    desk.write("m.kml", Layers.KML.formatted("North", "South"));
    Problem problem = desk.read("--sites @m.kml --clients @m.kml#South");
    assertThat(Desk.ids(problem.sites())).containsExactly("A", "c");
    assertThat(Desk.ids(problem.clients())).containsExactly("c");
  }

  @Test
  void knowsGeoJsonWhoseTypeComesLast() {
    String features =
        "{\"note\": \""
            + "x".repeat(9000)
            + "\", \"features\": [{\"properties\": {\"id\": \"A\", \"demand\": 2%s},"
            + " \"geometry\": {\"coordinates\": [4, 45], \"type\": \"Point\"}}], \"type\": \"FeatureCollection\"}";
    desk.write("towns.json", features.formatted(", \"demand\": 2"));
    assertThat(Formats.tables().isTable(folder.resolve("towns.json"))).isTrue();
    assertThat(Desk.demands(desk.read("@towns.json"))).containsExactly(2.0);
    assertThat(
            desk.write("towns.json", features.formatted(", \"demand\": 20")).refusal("@towns.json"))
        .contains("\"demand\" is given twice", "\"20\"");
    desk.write("towns.json", "{\"description\": \"\\\"features\\\"\", \"sites\": []}");
    assertThat(Formats.tables().isTable(folder.resolve("towns.json"))).isFalse();
  }
}
