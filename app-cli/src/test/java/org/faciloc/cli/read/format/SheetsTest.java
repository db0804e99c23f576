package org.faciloc.cli.read.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.read.table.Books;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest {
  private static final String COSTS = "id,x,y,fixed cost\nA,0,0,%s\nB,1,1,%s";
  private static final String ZERO = "<c><f>B2*2</f><v>0</v></c>";

  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private Problem read(byte[] book) {
    return desk.write("b.xlsx", book).read("@b.xlsx");
  }

  private String refusal(byte[] book) {
    return desk.write("b.xlsx", book).refusal("@b.xlsx");
  }

  private static List<Double> costs(Problem problem) {
    return problem.sites().stream().map(Site::openingCost).toList();
  }

  @ParameterizedTest
  @EnumSource
  void readsEachFormatByItsContent(Spreadsheets format) {
    Problem problem =
        read(format.of("data", "Our network\nid,x,y,demand\nc,3,4,1.234\n7,0,1,20", "A1:D1"));
    assertThat(problem.clients())
        .containsExactly(
            Client.of("c", 1.234).at(new Location.Plane(3, 4)),
            Client.of("7", 20).at(new Location.Plane(0, 1)));
  }

  @ParameterizedTest
  @EnumSource
  void aMergedValueCountsForEachRow(Spreadsheets format) {
    desk.withPlaces()
        .write(
            "s.xlsx",
            format.of(
                "s",
                "scenario,client,demand,probability\nlow,c,1,0.25\n,d,2\nhigh,c,3,0.75\n,e,4",
                "A2:A3",
                "D2:D3",
                "A4:A5",
                "D4:D5"));
    Problem problem = desk.read("--sites @sites.csv --clients @clients.csv --scenarios @s.xlsx");
    assertThat(Desk.stages(problem)).containsExactly("low {c=1, d=2}", "high {c=3, e=4}");
    assertThat(problem.scenarios().get(1).probability()).isEqualTo(0.75);
  }

  @ParameterizedTest
  @EnumSource
  void aMergedValueCountsForEachColumnThatHasAHeading(Spreadsheets format) {
    desk.withPlaces()
        .write(
            "d.xlsx",
            format.of("d", "site,,c,d,e\nA,,1,,3\nB,,4,5,6", "A1:B1", "A2:B2", "A3:B3", "C2:D2"));
    assertThat(
            Desk.distances(
                desk.read("--sites @sites.csv --clients @clients.csv --distances @d.xlsx")))
        .isDeepEqualTo(new double[][] {{1, 1, 3}, {4, 5, 6}});
  }

  @ParameterizedTest
  @EnumSource
  void joinsAHeaderOfTwoRows(Spreadsheets format) {
    Problem problem =
        read(
            format.of(
                "data",
                "Plan\nDepot,Grid,,Costs\n,x,y,Variable,Fixed\nA,1,2,3,400\nB,5,6,7,800",
                "A1:E1",
                "A2:A3",
                "B2:C2",
                "D2:E2"));
    assertThat(costs(problem)).containsExactly(400.0, 800.0);
    assertThat(problem.sites()).extracting(Site::unitCost).containsExactly(3.0, 7.0);
    assertThat(problem.sites().get(1).location()).isEqualTo(new Location.Plane(5, 6));
  }

  @Test
  void keepsTheIdsBelowAMergedHeading() {
    desk.withPlaces()
        .write(
            "d.xlsx",
            Spreadsheets.XLSX.of(
                "d", "Depot,Distance to customer (km)\n,c,d,e\nA,1,2,3\nB,4,5,6", "A1:A2", "B1:D1"))
        .write(
            "p.xlsx",
            Spreadsheets.XLSX.of(
                "Periods", "Client,Demand\n,2031,2030\nc,1,2\nd,3,4", "A1:A2", "B1:C1"));
    Problem problem =
        desk.read(
            "--sites @sites.csv --clients @clients.csv --distances @d.xlsx --periods @p.xlsx");
    assertThat(Desk.distances(problem)).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    assertThat(Desk.stages(problem)).containsExactly("2030 {c=2, d=4}", "2031 {c=1, d=3}");
  }

  @Test
  void refusesFormulasThatWereNeverCalculated() {
    String empty = "<c><f>B2*2</f><v></v></c>";
    byte[] pending =
        Archives.edited(
            Spreadsheets.XLSX.of(
                "data", COSTS.formatted(ZERO, ZERO).replace("B,1,", "B,<c><f>1</f><v>1</v></c>,")),
            "</x:sheets>",
            "</x:sheets><x:calcPr fullCalcOnLoad='1'/>");
    for (byte[] book :
        List.of(
            pending,
            Spreadsheets.XLSX.of("data", COSTS.formatted(5, ZERO)),
            Spreadsheets.XLSX.of("data", COSTS.formatted(5, empty)),
            Spreadsheets.XLSX.of("data", COSTS.formatted(5, 6).replace("B,", empty + ",")),
            Spreadsheets.XLS.of("data", COSTS.formatted(5, "=B2*2")),
            Spreadsheets.ODS.of(
                "data", COSTS.formatted(5, "<table:table-cell table:formula='of:=[.B2]*2'/>")))) {
      assertThat(refusal(book)).contains("line 3", "calculate the formula");
    }
  }

  @Test
  void acceptsAZeroThatWasCalculated() {
    assertThat(
            costs(
                read(
                    Spreadsheets.XLSX.of(
                        "data", COSTS.formatted("<c><f>2+3</f><v>5</v></c>", ZERO)))))
        .containsExactly(5.0, 0.0);
    byte[] saved =
        Archives.edited(
            Spreadsheets.XLSX.of("data", COSTS.formatted(ZERO, ZERO)),
            "<x:sheets>",
            "<x:fileVersion appName='Calc'/><x:sheets>");
    assertThat(costs(read(saved))).containsExactly(0.0, 0.0);
    assertThat(desk.notes()).contains("D2 holds 0, but may never have been calculated");
  }

  @Test
  void neverPassesOverAColumnOfUncalculatedFormulas() {
    assertThat(
            refusal(
                Spreadsheets.XLSX.of(
                    "data", "id,x,y,population\nA,0,0," + ZERO + "\nB,1,1," + ZERO)))
        .contains("calculate the formula");
  }

  @Test
  void skipsAnEmptySheetThatIsNamedAfterATable() {
    byte[] book =
        Books.of(
            content -> {
              content.newWorksheet("Clients map");
              Books.sheet(content, "Sites", Desk.SITES);
              Books.sheet(content, "Clients", Desk.CLIENTS);
            });
    assertThat(Desk.demands(read(book))).containsExactly(10.0, 20.0, 30.0);
  }

  @Test
  void aMergedHeadingCountsOnlyIfItChangesTheMeaning() {
    String table = "id,x,y,%s\n,,,Capacity,Remarks\nA,0,0,12,none";
    assertThat(
            read(Spreadsheets.XLSX.of("data", table.formatted("Operations"), "D1:E1"))
                .sites()
                .get(0)
                .capacity())
        .isEqualTo(12);
    assertThat(
            read(Spreadsheets.XLSX.of("data", table.formatted("Truck"), "D1:E1")).hasCapacities())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[mm]|90", "[h]|1.5", "[ss]|5400", "[Blue][m] \"min\"|90", "0.00 \"days\"|0.0625"})
  void readsATimeInTheUnitThatIsShown(String format, double distance) {
    assertThat(
            Desk.distances(
                read(Spreadsheets.XLS.of("Distances", "site,client,time\nA,c,0.0625@" + format)))[
                0])
        .containsExactly(distance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mm:ss", "h", "mm", "[mm]:ss", "h AM/PM"})
  void takesNoOtherTimeForANumber(String format) {
    assertThat(refusal(Spreadsheets.XLS.of("Distances", "site,client,time\nA,c,0.0625@" + format)))
        .contains("1:30:00");
  }

  @Test
  void readsOpenDocumentsTypesAndRepeats() {
    String time =
        "<table:table-cell office:value-type='time' office:time-value='PT01H30M00S'><text:p>%s</text:p></table:table-cell>";
    String noted =
        "<table:table-cell><office:annotation><text:p>check</text:p></office:annotation><text:p>c<text:s/><text:span>1</text:span></text:p></table:table-cell>";
    Problem problem =
        read(
            Spreadsheets.ODS.of(
                "Distances", "site,client,time\nA," + noted + "," + time.formatted("90")));
    assertThat(Desk.ids(problem.clients())).containsExactly("c 1");
    assertThat(Desk.distances(problem)[0]).containsExactly(90);
    assertThat(
            refusal(
                Spreadsheets.ODS.of(
                    "Distances", "site,client,time\nA,c," + time.formatted("01:30"))))
        .contains("1:30:00");
    String twice =
        "<table:table-cell table:number-columns-repeated='2' office:value-type='float' office:value='4'/>";
    assertThat(read(Spreadsheets.ODS.of("data", "id,x,y,demand\nc," + twice + ",9")).clients())
        .containsExactly(Client.of("c", 9).at(new Location.Plane(4, 4)));
  }

  @Test
  void undoesEscapesAndReadsIsoDates() {
    Map<String, String> parts =
        Archives.unzip(
            Spreadsheets.XLSX.of(
                "p",
                "period,client,demand\n<c t='d'><v>2031-07-01T00:00:00Z</v></c>,c_x000D_,1\n"
                    + "<c t='d'><v>2030-01-01</v></c>,<c t='s'><v>0</v></c>,2"));
    parts.put(
        "xl/texts.xml",
        "<sst><si><r><t>d_x005F_</t></r><r><t>x0041_</t></r><rPh><t>aid</t></rPh></si></sst>");
    desk.withPlaces()
        .write("clients.csv", "id,x,y\nc,0,0\nd_x0041_,1,1\n")
        .write("p.xlsx", Archives.zip(parts));
    assertThat(
            Desk.stages(desk.read("--sites @sites.csv --clients @clients.csv --periods @p.xlsx")))
        .containsExactly("2030-01-01 {d_x0041_=2}", "2031-07-01 {c=1}");
  }
}
