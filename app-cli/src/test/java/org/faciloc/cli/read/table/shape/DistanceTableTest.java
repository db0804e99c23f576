package org.faciloc.cli.read.table.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.DistancePairs;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceTableTest {
  private static final double FORBIDDEN = Double.POSITIVE_INFINITY;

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
        "site,client,distance/B,e,6/A,c,1/A,d,2/B,c,4/B,d,5",
        "km,Customer ID,Warehouse ID,time/6,e,B,0/1,c,A,0/2,d,A,0/4,c,B,0/5,d,B,0/,e,A,0",
        "origin,destination,cost/e,B,6/c,A,1/d,A,2/c,B,4/d,B,5",
        "p,q,distance/e,B,6/c,A,1/d,A,2/c,B,4/d,B,5",
        ",e,c,d/B,6,4,5/A,,1,2",
        "Road km/,B,A/e,6,-/d,5,2/c,4,1",
        "c,d,e,id/1,2,,A/4,5,6,B",
        ",c,d,e,Remarks/A,1,2,,check/B,4,5,6,",
        ",c,d,e,Total/A,1,2,,3/B,4,5,6,15/Total,5,7,6,18"
      })
  void joinsEveryShapeByIdAndCountsWhatIsForbidden(String lines) {
    Problem problem = distances(lines).withPlaces().read("@");
    assertThat(Desk.distances(problem))
        .isDeepEqualTo(new double[][] {{1, 2, FORBIDDEN}, {4, 5, 6}});
    assertThat(desk.notes()).contains("1 pair of 6 missing, and so forbidden");
  }

  @Test
  void keepsAShortListSparse() {
    Problem problem = distances("site,client,distance/B,d,5/A,c,1/A,e,3").withPlaces().read("@");
    assertThat(problem.distances()).isInstanceOf(DistancePairs.class);
    assertThat(Desk.distances(problem))
        .isDeepEqualTo(new double[][] {{1, FORBIDDEN, 3}, {FORBIDDEN, 5, FORBIDDEN}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",01,1,001/A,1,2,3/B,4,5,6",
        "Customer,A,B/01,1,4/1,2,5/001,3,6",
        "from,to,km/A,01,1/A,1,2/A,001,3/B,01,4/B,1,5/B,001,6"
      })
  void namesThePlacesWhenAlone(String lines) {
    for (String line : List.of("--distances @distances.csv", "@distances.csv")) {
      Problem problem = distances(lines).read(line);
      assertThat(Desk.ids(problem.sites())).containsExactly("A", "B");
      assertThat(Desk.ids(problem.clients())).containsExactly("01", "1", "001");
      assertThat(Desk.distances(problem)).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    }
  }

  @Test
  void takesDemandsFromAPairListThatNamesTheClients() {
    assertThat(Desk.demands(distances("site,client,km,demand/A,c,1,8/A,d,2,9/B,c,3,8").read("@")))
        .containsExactly(8.0, 9.0);
    assertThat(distances("site,client,km,demand/A,c,1,8/B,c,3,9").refusal("@"))
        .contains("is 9 here, but 8 on line 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {",A,B/A,0,1/B,2,0", ",c,d/A,0,1/B,2,0"})
  void asksWhichWayRoundASquareMatrixIs(String lines) {
    assertThat(distances(lines).refusal("@")).contains("--matrix-rows sites");
    assertThat(desk.read("@ --matrix-rows sites").distances().between(0, 1)).isEqualTo(1);
    assertThat(desk.read("@ --matrix-rows clients").distances().between(0, 1)).isEqualTo(2);
  }

  @Test
  void takesTheSideOfAMatrixsLabelsFromAColumnChoice() {
    Problem problem = distances("town,A,B/A,0,1/B,2,0").read("@ --column distances.client=town");
    assertThat(problem.distances().between(0, 1)).isEqualTo(2);
  }

  @Test
  void picksSitesAndClientsFromAMatrixOfAllPlaces() {
    distances(",c,A,d/A,1,0,2/c,0,1,3/d,3,2,0")
        .write("sites.csv", "id\nA\n")
        .write("clients.csv", "id\nd\nc\n");
    assertThat(Desk.distances(desk.read("@"))).isDeepEqualTo(new double[][] {{2, 1}});
  }

  @Test
  void joinsOnTheColumnThatTheDistancesUse() {
    distances("distance,name,DestinationName/5,A,06.10/6,A,06.20")
        .write("clients.csv", "ID,NAME,POP2000\n1,06.20,8\n2,06.10,9\n");
    Problem problem = desk.read("@");
    assertThat(Desk.ids(problem.clients())).containsExactly("06.20", "06.10");
    assertThat(Desk.distances(problem)).isDeepEqualTo(new double[][] {{6, 5}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      site,client,km/A,c,1/B,c,1/A,c,2 | line 4: the pair "A", "c" is listed twice (first on line 2)
      site,client,km/A,c,1/B,C,1       | line 3, column "client": "C" is not a client; did you mean "c"?
      site,client,km/A,c,1/B,c         | line 3: the row "B" ends after 2 cells
      site,client,km/A,c,inf           | to forbid the pair, leave the cell empty
      site,client,km/A,p,1/A,q,1       | neither "p" nor any other id here is a client
      site,client,km,miles/A,c,1,2     | could each be the distance
      A,c,1/A,d,2/B,c,3                | the header is missing
      ,c,d/A,1,2/B,3,4                 | client "e" is not in distances.csv
      ,c,d,e/A,1,2,3/A,3,4,5           | "A" is listed twice
      ,c,d,e/A,1,2,3/B,3,4             | the row "B" ends after 3 cells
      1,2,3/4,5,6                      | tables are never joined by order
      """)
  void refusesBadDistances(String lines, String fault) {
    assertThat(distances(lines).withPlaces().refusal("@")).contains(fault);
  }

  @Test
  void neverJoinsByRowOrder() {
    distances("site,client,km/A,1,1/A,2,1").write("clients.csv", "demand,penalty\n5,1\n6,1\n");
    assertThat(desk.refusal("@")).contains("--column clients.id=");
  }

  @Test
  void followsRoadsFromEachPlacesNode() {
    desk.write("sites.csv", "id,node\nA,n1\n")
        .write("clients.csv", "id\nn3\nn2\n")
        .write("roads.csv", "source,target,length_km\nn1,n2,4\nn3,n2,5\nn1,n3,20\n");
    assertThat(Desk.distances(desk.read("@"))).isDeepEqualTo(new double[][] {{9, 4}});
    assertThat(Desk.ids(desk.read("--edges @roads.csv").sites())).containsExactly("n1", "n2", "n3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",c,d,Fixed cost,Supply/A,1,2,100,50/B,4,5,200,/Demand,10,20,,",
        ",A,B,Demand (t)/c,1,4,10/d,2,5,20/Capacity,50,,/Fixed cost ($),100,200,"
      })
  void readsTheMarginsOfAMatrixAsFactsAboutItsPlaces(String lines) {
    for (String line : List.of("@", "--distances @distances.csv", "@m.txt")) {
      Problem problem = distances(lines).write("m.txt", lines.replace('/', '\n')).read(line);
      assertThat(Desk.distances(problem)).isDeepEqualTo(new double[][] {{1, 2}, {4, 5}});
      assertThat(Desk.demands(problem)).containsExactly(10.0, 20.0);
      assertThat(problem.sites()).extracting(Site::openingCost).containsExactly(100.0, 200.0);
      assertThat(problem.sites())
          .extracting(Site::capacity)
          .containsExactly(50.0, Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void usesAMarginOnlyWhereItFits() {
    assertThat(distances(",c,d,Demand/A,1,2,3").refusal("@ --matrix-rows sites"))
        .contains("\"Demand\" stands beside the sites");
    assertThat(Desk.ids(distances(",Demand A,Demand 2/S,1,2").read("@").clients()))
        .containsExactly("Demand A", "Demand 2");
    Problem listed = distances(",c,d,e/A,1,2,3/B,4,5,6/Demand,7,8,9").withPlaces().read("@");
    assertThat(Desk.demands(listed)).containsExactly(10.0, 20.0, 30.0);
    assertThat(desk.notes()).contains("\"Demand\" was ignored");
  }

  @Test
  void aDashIsZeroOnlyOnTheDiagonalOfAMileageChart() {
    assertThat(Desk.distances(distances(",A,B/A,-,3/B,3,-").read("@")))
        .isDeepEqualTo(new double[][] {{0, 3}, {3, 0}});
    assertThat(Desk.distances(distances("site,1,2/1,-,3/2,3,4").read("@")))
        .isDeepEqualTo(new double[][] {{FORBIDDEN, 3}, {3, 4}});
  }

  @Test
  void suggestsTheWholeNumberForAnIdWrittenBothWays() {
    desk.write("sites.csv", "id,fixed cost\n70,1\n7,1\n");
    assertThat(distances("site,client,km/7.0,c,1/70,c,2/7,d,3").refusal("@"))
        .contains("did you mean \"7\"?");
  }

  @Test
  void namedRoadsReplaceTheFoldersDistances() {
    distances("site,client,km/A,c,9")
        .withPlaces()
        .write("r.txt", "from,to,length\nA,c,1\nc,d,1\nd,B,1\ne,A,1\n");
    assertThat(Desk.distances(desk.read("@ --edges @r.txt"))[0]).containsExactly(1, 2, 1);
  }
}
