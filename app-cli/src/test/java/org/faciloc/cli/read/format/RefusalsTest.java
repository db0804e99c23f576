package org.faciloc.cli.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.Run;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.table.Desk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalsTest {
  private Desk desk;
  private Path folder;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    this.folder = folder;
    desk = new Desk(folder);
  }

  @Test
  void namesOtherFormatsAndAWayToConvertThem() {
    Map.of(
            "PAR1\025\4", "Parquet file, which is not read; convert it with pandas",
            "\037\213\b\0", "gzip, which is not read; unpack",
            "%PDF-1.7", "PDF",
            "SQLite format 3\0", "SQLite",
            "<!DOCTYPE html>\n<html><table>", "HTML",
            "<?xml version='1.0'?><Workbook xmlns='urn:x'>", "Excel 2003 XML",
            "<?xml version='1.0'?><gpx version='1.1'>",
                "GPX file, which is not read; convert it with QGIS",
            "{\"type\": \"Topology\"}", "TopoJSON",
            "{\"geometryType\": \"esriGeometryPoint\", \"features\": []}", "Esri JSON")
        .forEach(
            (start, words) ->
                assertThat(desk.write("t.csv", start.getBytes(ISO_8859_1)).refusal("@t.csv"))
                    .contains(words));
    assertThat(desk.write("t.xlsx", Archives.zip(Map.of("xl/workbook.bin", ""))).refusal("@t.xlsx"))
        .contains(".xlsb");
    assertThat(desk.write("t.zip", Archives.zip(Map.of("a.png", ""))).refusal("@t.zip"))
        .contains("no table", "a.png");
  }

  @Test
  void wordsBrokenGeoJsonAsItDoesAnyJson() {
    assertThat(desk.write("t.geojson", "{\"features\": [{\"id\": 1]}").refusal("@t.geojson"))
        .startsWith("t.geojson line 1")
        .endsWith("this is not valid JSON: Unexpected close marker ']': expected '}'.");
  }

  @Test
  void namesACodeFenceAroundJson() {
    desk.write("t.json", "```json\n{\"sites\": []}\n```");
    assertThat(Run.of("convert", folder.resolve("t.json")).refusal())
        .contains("line 1 column 1", "Markdown code fence");
  }

  @Test
  void resolvesNoEntity() {
    desk.write("secret.txt", "Secret");
    String type =
        "<!DOCTYPE x [<!ENTITY e SYSTEM '" + folder.resolve("secret.txt").toUri() + "'>]>";
    String table = "id,x,y\n&e;,0,0";
    desk.write(
            "t.kml",
            Layers.KML.formatted("a", "b").replace("<kml ", type + "<kml ").replace(">A<", ">&e;<"))
        .write(
            "t.xlsx",
            Archives.edited(
                Spreadsheets.XLSX.of("data", table), "<worksheet>", type + "<worksheet>"))
        .write(
            "t.ods",
            Archives.edited(
                Spreadsheets.ODS.of("data", table), "<office:doc", type + "<office:doc"));
    for (String file : List.of("@t.kml", "@t.xlsx", "@t.ods")) {
      assertThat(desk.refusal(file)).contains("entity").doesNotContain("Secret");
    }
  }

  @Test
  void refusesAHugeCellBeforeItIsHeld() throws IOException {
    Map<String, String> starts =
        Map.of(
            "t.csv",
            "id,x,y\n\"",
            "t.kml",
            "<kml><Placemark><name>",
            "t.geojson",
            "{\"features\": [{\"id\": \"");
    byte[] letters = "a".repeat(1_000_000).getBytes(UTF_8);
    for (Map.Entry<String, String> start : starts.entrySet()) {
      Path file = folder.resolve(start.getKey());
      try (OutputStream out = Files.newOutputStream(file)) {
        out.write(start.getValue().getBytes(UTF_8));
        for (long size = 0; size <= Limit.ROW_LENGTH.most(); size += letters.length) {
          out.write(letters);
        }
      }
      assertThat(desk.refusal("@" + start.getKey())).contains(Limit.ROW_LENGTH.exceeded());
      Files.delete(file);
    }
    assertThat(desk.write("t.csv", "id,x,y\n" + ",".repeat(2_200_000)).refusal("@t.csv"))
        .contains(Limit.COLUMNS.exceeded());
  }

  @Test
  void refusesAnArchiveThatUnpacksToFarMore() {
    byte[] archive = Archives.zip(Map.of("sites.csv", Desk.SITES));
    int entry = new String(archive, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer sizes = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
    sizes.putInt(entry + 24, 500_000_000);
    assertThat(desk.write("t.zip", archive).refusal("@t.zip"))
        .contains(Limit.PACKING_RATIO.exceeded());
    sizes.putInt(entry + 24, 5);
    assertThat(desk.write("t.zip", archive).refusal("@t.zip"))
        .contains("not of the size that it states");
  }

  @Test
  void refusesASheetThatRepeatsItselfBeyondTheLimit() {
    String rows =
        "<table:table-row table:number-rows-repeated='1000000'><table:table-cell table:number-columns-repeated='16000'>"
            + "<text:p>1</text:p></table:table-cell></table:table-row>";
    assertThat(desk.write("t.ods", Spreadsheets.ods("data", rows)).refusal("@t.ods"))
        .contains(Limit.SHEET_CELLS.exceeded());
  }

  @Test
  void refusesOneEdgeThatIsStoredAsMillions() {
    byte[] book =
        Archives.edited(
            Spreadsheets.ODS.of("Edges", "from,to,length\na,b,1"),
            "<table:table-row><table:table-cell office:value-type='string'><text:p>a<",
            "<table:table-row table:number-rows-repeated='19000000'><table:table-cell><text:p>a<");
    assertThat(desk.write("t.ods", book).refusal("@t.ods"))
        .contains("t.ods#Edges", Limit.REPEATED_ROWS.exceeded());
  }

  @Test
  void refusesALayerByItsCountOfFeatures() throws Exception {
    Layers.geoPackage(
        folder.resolve("p.gpkg"),
        "DROP TABLE depots; CREATE VIEW depots AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n");
    assertThat(desk.refusal("@p.gpkg")).contains(Limit.FEATURES.exceeded());
  }

  @Test
  void readsAPipeTooLargeToHold() throws IOException {
    byte[] content = ("x".repeat(20_000_000) + "end").getBytes(UTF_8);
    try (InputStream in = TextFile.of(new ByteArrayInputStream(content), null).stream()) {
      assertThat(Arrays.equals(in.readAllBytes(), content)).isTrue();
    }
  }
}
