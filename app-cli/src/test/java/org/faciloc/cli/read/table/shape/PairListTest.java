package org.faciloc.cli.read.table.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns of a list of pairs are the sites, the clients and the distances. */
class PairListTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private Desk distances(String lines) {
    return desk.write("distances.csv", lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from_customer,to_depot,km",
        "FromClient,ToWarehouse,minutes",
        "von Kunde,nach Lager,Entfernung",
        "cliente origen,almacén destino,distancia",
        "Village,Clinic,km",
        "home,nearest school,walk_secs",
        "Gemeinde,Filiale,Fahrzeit",
        "Neighbourhood,Fire station,drive time (min)",
        "School district,Library,miles",
        "Farm,Hospital,km"
      })
  void theHeadersShowThatClientsComeFirst(String header) {
    Problem problem = distances(header + "/c,A,1/c,B,4/d,A,2/d,B,5/e,A,3/e,B,6").read("@");
    assertThat(Desk.ids(problem.sites())).containsExactly("A", "B");
    assertThat(Desk.distances(problem)).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,destination,km",
        "from,to,km",
        "p,q,km",
        "InputID,TargetID,Distance",
        "Kiosk,Farm,km"
      })
  void manyOriginsAreNotTakenForSites(String header) {
    assertThat(distances(header + "/c,A,1/c,B,4/d,A,2/d,B,5/e,A,3").refusal("@"))
        .contains("--column distances.site=");
    assertThat(Desk.ids(desk.read("@ --column distances.site=#2").sites()))
        .containsExactly("A", "B");
  }

  @Test
  void theIdsOrTheDemandsShowWhichEndIsWhich() {
    assertThat(
            Desk.ids(
                distances("from,to,km/Tract 1,Clinic N,1/Tract 2,Clinic N,2").read("@").sites()))
        .containsExactly("Clinic N");
    Problem problem = distances("from,to,km,demand/c,A,1,8/c,B,2,8/d,A,3,9/d,B,4,9").read("@");
    assertThat(Desk.ids(problem.clients())).containsExactly("c", "d");
    assertThat(Desk.demands(problem)).containsExactly(8.0, 9.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,Kiosk,Customer,km,Road",
        "row,Kiosk,Farm,Total_Length,Surface",
        "n,from_depot,to_depot,km,note",
        "ObjectID,OriginID,DestinationID,Total_Kilometers,Name"
      })
  void theOtherTablesShowWhichColumnsHoldTheIds(String header) {
    Problem problem =
        distances(header + "/1,A,c,1,x/2,A,d,2,x/3,A,e,3,y/4,B,c,4,y/5,B,d,5,x/6,B,e,6,x")
            .withPlaces()
            .read("@");
    assertThat(Desk.distances(problem)).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OriginID,DestinationID,Total_Length",
        "IN_FID,NEAR_FID,NEAR_DIST",
        "home_ref,school_ref,walk_secs",
        "farm no,kiosk no,Total_Minutes",
        "farm,kiosk,km"
      })
  void aListWithOneRowForEachClientIsNoMatrix(String header) {
    Problem problem =
        distances(header + "/1,71,340/2,72,260/3,71,125/4,72,95")
            .write("clients.csv", "id,demand\n1,5\n2,6\n3,7\n4,8\n")
            .read("@");
    assertThat(Desk.ids(problem.sites())).containsExactly("71", "72");
    assertThat(problem.distances().between(1, 3)).isEqualTo(95);
  }

  @Test
  void asksWhetherUnfamiliarNumbersAreAListOrAMatrix() {
    assertThat(distances("farm,kiosk,effort/1,71,340/2,72,260/3,71,125/4,72,95").refusal("@"))
        .contains("--column distances.site", "--matrix-rows");
    assertThat(Desk.ids(desk.read("@ --matrix-rows clients").sites()))
        .containsExactly("kiosk", "effort");
    assertThat(
            distances("farm,kiosk,effort/1,710,25/2,725,35")
                .write("clients.csv", "id\n1\n2\n")
                .refusal("@"))
        .contains("may be a list of pairs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total cost",
        "total_transport_cost",
        "Annual freight cost",
        "Gesamtkosten",
        "Total",
        "Coût total",
        "Cost per year",
        "Lane cost (€)"
      })
  void aTotalCostIsNeverMultipliedByTheDemandAgain(String header) {
    distances("site,client," + header + "/A,c,10/B,d,60/A,e,60").withPlaces();
    assertThat(desk.refusal("@")).contains(header, "--lane-costs total");
    assertThat(desk.read("@ --lane-costs total").distances().between(1, 1)).isEqualTo(3);
    assertThat(desk.read("@ --lane-costs unit").distances().between(1, 1)).isEqualTo(60);
    desk.read("@ --column distances.distance=#3");
    assertThat(desk.notes(Note.Kind.WARNING)).contains("--lane-costs");
  }

  @Test
  void soIsThatOfAMatrix() {
    assertThat(distances("Total cost,c,d,e/A,1,2,3/B,4,5,60").withPlaces().refusal("@"))
        .contains("--lane-costs");
    assertThat(desk.read("@ --lane-costs total").distances().between(1, 2)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"site,client,cost per km", "site,client,flow"})
  void whatIsLeftIsNotAlwaysADistance(String header) {
    assertThat(distances(header + "/A,c,1/B,d,2/A,e,3").withPlaces().refusal("@"))
        .contains("--column distances.distance=");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,client,km/7.0,1.0,3/7.0,2.0,4",
        ",1.0,2.0/7.0,3,4",
        "site;client;km/7,0;1,00;3/7,0;2,00;4"
      })
  void wholeNumbersMatchWithOrWithoutDecimals(String lines) {
    distances(lines)
        .write("sites.csv", "id\n7\n")
        .write("clients.csv", "id\n2\n1\n")
        .write("scenarios.csv", "scenario,client,demand\ns,2.0,9\n");
    Problem problem = desk.read("@");
    assertThat(Desk.distances(problem)).isDeepEqualTo(new double[][] {{4, 3}});
    assertThat(Desk.stages(problem)).containsExactly("s {2=9}");
    assertThat(desk.notes()).contains("were matched with");
  }

  @Test
  void idsThatAreBothListedStayApart() {
    distances("site,client,km/7.0,c,1/7,c,2").write("sites.csv", "id\n7\n7.0\n");
    assertThat(Desk.distances(desk.read("@"))).isDeepEqualTo(new double[][] {{2}, {1}});
  }

  @Test
  void roadsMatchWholeNumbersToo() {
    desk.write("sites.csv", "id\n1\n")
        .write("clients.csv", "id\n3\n")
        .write("roads.csv", "from,to,length,oneway\n1,2.0,4,yes\n2,3.0,5,no\n");
    assertThat(desk.read("@").distances().between(0, 0)).isEqualTo(9);
    assertThat(desk.notes(Note.Kind.WARNING)).contains("every road runs both ways");
  }
}
