package org.faciloc.cli.read.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.faciloc.cli.Run;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.format.Archives;
import org.faciloc.cli.read.format.Layers;
import org.faciloc.cli.read.format.Spreadsheets;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Location;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files with one outsize part, on which work that grows with its square would hang. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SwollenInputTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @Test
  void aLongCellWithASpaceIsNoCode() {
    String table = "name,note,x,y\nLyon,%s a,1,2\nNice,b c,3,4\n".formatted("7".repeat(400_000));
    assertThat(Desk.ids(desk.write("t.csv", table).read("@t.csv").sites()))
        .containsExactly("Lyon", "Nice");
  }

  @Test
  void aLongHeaderOverPairsIsJudgedByItsStart() {
    String table = "id;position %s\nA;(44.12, -120.55)\n".formatted("lat ".repeat(100_000));
    assertThat(desk.write("t.csv", table).read("@t.csv").sites().get(0).location())
        .isEqualTo(new Location.Geographic(44.12, -120.55));
  }

  @Test
  void aLinkToAPartWithALongNameIsPassedOver() {
    Map<String, String> parts = Archives.unzip(Spreadsheets.XLSX.of("data", Desk.CLIENTS));
    parts.replaceAll((name, xml) -> xml.replace("styles.xml", "s".repeat(400_000)));
    assertThat(Desk.demands(desk.write("b.xlsx", Archives.zip(parts)).read("@b.xlsx")))
        .containsExactly(10.0, 20.0, 30.0);
  }

  @Test
  void hundredsOfSheetsWithOneRoleAreRefused() {
    Map<String, String> parts = Archives.unzip(Spreadsheets.XLSX.of("Sites", Desk.SITES));
    String sheet = "<x:sheet name='Sites' r:id='worksheet'/>";
    String namesake = sheet.replace("Sites", "Sites" + " of a".repeat(39));
    parts.replaceAll((name, xml) -> xml.replace(sheet, namesake.repeat(600)));
    assertThat(desk.write("b.xlsx", Archives.zip(parts)).refusal("--sites @b.xlsx"))
        .contains("could each hold the sites");
  }

  @Test
  void aFolderWithThousandsOfNamesGoesByTheFirst() {
    String map = Layers.KML.formatted("Depots" + "</name><name>x".repeat(30_000), "Customers");
    assertThat(Desk.ids(desk.write("m.kml", map).read("@m.kml").sites())).containsExactly("A");
  }

  @Test
  void aMissingPartIsNamedByItsStart() {
    Map<String, String> parts = Archives.unzip(Spreadsheets.XLSX.of("data", Desk.CLIENTS));
    parts.replaceAll((name, xml) -> xml.replace("/xl/sheet.xml", "a/".repeat(9_000)));
    assertThat(desk.write("b.xlsx", Archives.zip(parts)).refusal("@b.xlsx"))
        .contains("the part \"xl/a/a/", "...\" is missing")
        .hasSizeLessThan(300);
  }

  @Test
  void aDefinitionTooLongForAnInstanceIsNoKnownSystem() {
    Map<String, String> files =
        Layers.shapefile("t", "id,demand\nA,1", new double[][] {{5e5, 6e6}});
    files.put("t.prj", Layers.UTM_32.replace("Zone", "Zone".repeat(3_000)));
    files.forEach((name, content) -> desk.write(name, content.getBytes(ISO_8859_1)));
    desk.read("@t.shp");
    assertThat(desk.geography()).isEqualTo(Geography.NONE);
  }

  @ParameterizedTest
  @CsvSource({"sweep, --vary, budget=", "convert, --group, north=", "convert, --header, sites="})
  void aLongValueIsCutShortInItsRefusal(String command, String option, String start) {
    assertThat(
            Run.of(command, "../examples/clinics.csv", option, start + "9".repeat(9_000)).refusal())
        .contains(option + " " + start + "999", "...: ")
        .hasSizeLessThan(1_500);
  }
}
