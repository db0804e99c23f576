package org.faciloc.cli.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.table.Desk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

/** Whatever is done to a file's bytes, it is read or refused: no other exception, and no hang. */
@org.junit.jupiter.api.Timeout(120)
class DamagedFilesTest {
  private static final int TRIES = Integer.getInteger("damaged.tries", 120);
  private static final String TABLE =
      "Site,Position,,Cost\n,x,y,Fixed,Variable\nA,1,2,3,4\nB,5,6,7";
  private static final List<String> TOKENS =
      List.of(
          "-1",
          "0",
          "2147483647",
          "1e999",
          "NaN",
          "\377\377\377\377",
          "\377\377\377\177",
          "\0\0\0\0",
          "[",
          "\"",
          "ZZZ9");

  private final Random random = new Random(7);
  private Desk desk;
  private Path folder;
  private int refused;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    this.folder = folder;
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.EnumSource
  void workbooks(Spreadsheets format) {
    byte[] book = format.of("data", TABLE, "A1:A2", "B1:C1", "D1:E1", "E3:E4");
    damage(Map.of("b.xlsx", new String(book, ISO_8859_1)), "@b.xlsx");
    for (int k = 0; k < TRIES && format != Spreadsheets.XLS; k++) {
      desk.write("b.xlsx", Archives.zip(damaged(Archives.unzip(book))));
      attempt("@b.xlsx");
    }
  }

  @Test
  void shapefiles() {
    double[][] area = {{0, 0, 0, 400, 400, 400, 400, 0, 0, 0}, {10, 10, 200, 10, 200, 300, 10, 10}};
    Map<String, String> files =
        Layers.shapefile("t", "id,demand\nA,1\nB,2", new double[][] {{5, 6}}, area);
    files.put("t.prj", Layers.UTM_32);
    damage(files, "@t.shp");
    damage(Map.of("t.zip", new String(Archives.zip(files), ISO_8859_1)), "@t.zip");
  }

  @Test
  void geoPackages() throws Exception {
    Layers.geoPackage(folder.resolve("p.gpkg"));
    damage(Map.of("p.gpkg", Files.readString(folder.resolve("p.gpkg"), ISO_8859_1)), "@p.gpkg");
  }

  @Test
  void kmlAndGeoJson() {
    damage(Map.of("m.kml", Layers.KML.formatted("Depots", "Customers")), "@m.kml");
    String features =
        """
        {"crs": {"properties": {"name": "EPSG:4283"}}, "features": [{"id": 1, "properties": {"demand": 2},
        "geometry": {"type": "MultiPolygon", "coordinates": [[[[179, 1], [-179, 1], [-179, 2], [179, 1]]]]}}]}""";
    damage(Map.of("m.geojson", features), "@m.geojson");
  }

  private void damage(Map<String, String> files, String line) {
    files.forEach((name, content) -> desk.write(name, content.getBytes(ISO_8859_1)));
    assertThat(desk.read(line).sites()).isNotEmpty();
    refused = 0;
    for (int k = 0; k < TRIES; k++) {
      damaged(files).forEach((name, content) -> desk.write(name, content.getBytes(ISO_8859_1)));
      attempt(line);
    }
    assertThat(refused).isPositive();
  }

  private void attempt(String line) {
    try {
      desk.read(line);
    } catch (BadInputException e) {
      refused++;
      assertThat(e.getMessage()).doesNotContain("Exception", "java.");
    }
  }

  private Map<String, String> damaged(Map<String, String> files) {
    Map<String, String> copy = new TreeMap<>(files);
    String name = List.copyOf(copy.keySet()).get(random.nextInt(copy.size()));
    StringBuilder bytes = new StringBuilder(copy.get(name));
    int at = random.nextInt(bytes.length());
    String token = TOKENS.get(random.nextInt(TOKENS.size()));
    Matcher number = Pattern.compile("\\d+").matcher(bytes);
    switch (random.nextInt(6)) {
      case 0 -> bytes.setLength(at);
      case 1 -> bytes.delete(at, at + 1 + random.nextInt(20));
      case 2 -> bytes.replace(at, at + token.length(), token);
      case 3 ->
          bytes.replace(
              number.find(at) ? number.start() : at, number.find(at) ? number.end() : at, token);
      default -> bytes.setCharAt(at, (char) random.nextInt(256));
    }
    copy.put(name, bytes.toString());
    return copy;
  }
}
