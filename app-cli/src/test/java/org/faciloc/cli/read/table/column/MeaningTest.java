package org.faciloc.cli.read.table.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faciloc.cli.Run;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A header is read by all of its words. */
class MeaningTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private Desk withColumn(String header) {
    return desk.write("t.csv", "id;x;y;" + header + "\nA;0;0;15\nB;1;1;25\n");
  }

  private Site site(String header) {
    return withColumn(header).read("@t.csv").sites().get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Storage capacity",
        "capacity_max",
        "Warehouse capacity (pallets)",
        "Capacity per day",
        "Bed capacity",
        "Annual throughput capacity",
        "Lagerkapazität",
        "Capacité de stockage",
        "Capacidad máxima",
        "Capacity 2030",
        "Capacity (sq ft)"
      })
  void harmlessWordsLeaveACapacity(String header) {
    assertThat(site(header).capacity()).isEqualTo(15);
    assertThat(desk.notes(Note.Kind.WARNING)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "truck capacity",
        "VehicleCapacity",
        "capacity per van",
        "Capacity used (%)",
        "capacity_utilisation",
        "Parking capacity",
        "LKW-Kapazität",
        "Fahrzeugkapazität",
        "Capacité camion",
        "Capacidad por vehículo",
        "Mindestkapazität",
        "rent per sq ft",
        "Rent ($/m²)",
        "rent_psf",
        "RentPerSqm",
        "Rent sqft",
        "Cost per km",
        "cost/hour",
        "Fixed cost per truck",
        "Truck fixed cost",
        "Miete pro m²",
        "Loyer par m2",
        "Rent index",
        "Cost (m2)",
        "Variable cost per mile",
        "Labour cost",
        "Total cost"
      })
  void anotherThingIsLeftWithAWarning(String header) {
    assertThat(site(header)).isEqualTo(Site.of("A", 7).at(0, 0));
    assertThat(desk.notes(Note.Kind.WARNING)).contains('"' + header + "\" is not used");
    desk.read("@t.csv --column sites.ignore=#4");
    assertThat(desk.notes(Note.Kind.WARNING)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min capacity",
        "Capacity min",
        "Capacity (min)",
        "Minimum_Capacity",
        "capacidad mínima",
        "Spare capacity",
        "Cold capacity",
        "Capacity (trucks)",
        "Rent deposit",
        "Demand charge",
        "Unmet demand"
      })
  void aDoubtIsAQuestion(String header) {
    assertThat(withColumn(header).refusal("@t.csv")).contains(header, "--column");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Demand per capita",
        "Population/km2",
        "Sales tax",
        "Orders per truck",
        "Demand growth",
        "Pupils"
      })
  void whatIsNoDemandIsNotDroppedInSilence(String header) {
    assertThat(Desk.demands(withColumn(header).read("@t.csv"))).containsExactly(1.0, 1.0);
    assertThat(desk.notes(Note.Kind.WARNING)).contains(header, "--column clients.demand=");
  }

  @Test
  void theGoodsInADemandsHeaderMakeItAGuess() {
    assertThat(Desk.demands(withColumn("Water demand").read("@t.csv"))).containsExactly(15.0, 25.0);
    assertThat(desk.notes(Note.Kind.GUESS)).contains("\"Water demand\" was taken for the demand");
  }

  @Test
  void aPlainColumnBeatsADoubtfulOne() {
    desk.write("t.csv", "id,x,y,truck capacity,spare capacity,storage capacity\nA,0,0,1,2,3\n");
    assertThat(desk.read("@t.csv").sites().get(0).capacity()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NULL",
        "N/A",
        "n/a",
        "NA",
        "NaN",
        "None",
        "\\N",
        "—",
        "k.A.",
        "(null)",
        "unlimited"
      })
  void wordsForNoValueAreEmptyCells(String cell) {
    desk.write(
        "t.csv", "id,x,y,max capacity\nA,0,0,?\nB,1,1,?\nC,2,2,?\nD,3,3,25\n".replace("?", cell));
    assertThat(desk.read("@t.csv").sites())
        .extracting(Site::hasCapacity)
        .containsExactly(false, false, false, true);
  }

  @Test
  void aFailedLookUpIsNoEmptyCell() {
    assertThat(desk.write("t.csv", "id,x,y,capacity\nA,0,0,#N/A\n").refusal("@t.csv"))
        .contains("\"#N/A\", which is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Capacity (t);Demand (kg)",
        "Daily capacity;Annual demand",
        "Fixed cost (€);Unit cost (USD)"
      })
  void twoUnitsForOneThingAreAWarning(String headers) {
    desk.write("t.csv", "id;x;y;" + headers + "\nA;0;0;5;6\n").read("@t.csv");
    assertThat(desk.notes(Note.Kind.WARNING)).contains("units are never converted");
  }

  @Test
  void unitsAndColumnsAreKeptForTheReport() {
    Draft draft = new Draft("input");
    desk.write("sites.csv", "id,Fixed cost (EUR/year)\nA,5\n")
        .write("clients.csv", "id,demand\nc,4 t\n")
        .write("distances.csv", "site,client,Total_Miles\nA,c,3\n");
    Assumptions assumed = draft.notes.assumptions(desk.readOnTop(draft, "@"));
    assertThat(assumed)
        .extracting(Assumptions::currency, Assumptions::demandUnit, Assumptions::distanceUnit)
        .containsExactly("€", "t", "miles");
    assertThat(assumed.columns())
        .anyMatch(use -> use.field().equals("distance") && use.header().equals("Total_Miles"));
  }

  @Test
  void quietKeepsWarningsAndStrictRefusesThem(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "id,x,y,cost,Water demand,truck capacity\nA,0,0,1,2,3\n");
    assertThat(Run.of("convert", table, "--quiet").err())
        .contains("Warning:", "truck capacity")
        .hasLineCount(1);
    assertThat(Run.of("convert", table, "--strict").refusal())
        .contains("Water demand", "truck capacity")
        .hasLineCount(2);
    assertThat(
            Run.of(
                    "convert",
                    table,
                    "--strict",
                    "--column",
                    "clients.demand=#5",
                    "--column",
                    "sites.capacity=")
                .result())
        .contains("\"demand\": 2");
  }
}
