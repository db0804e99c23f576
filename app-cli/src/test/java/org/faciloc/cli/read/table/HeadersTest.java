package org.faciloc.cli.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with no header, and sheets with several tables. */
class HeadersTest {
  private static final String BY_NUMBER =
      " --column clients.id=#1 --column clients.x=#2 --column clients.y=#3 --column clients.demand=#4";

  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private Desk write(String name, String lines) {
    return desk.write(name, lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c,1,2,3/d,4,5,6",
        "1,1,2,3/2,4,5,6",
        "Market,9,2,3/d,4,5,6",
        "Customer 1,1,2,3,customer/Customer 2,4,5,6,customer",
        "My export/c,1,2,3/d,4,5,6"
      })
  void aFirstRowOfDataIsKept(String lines) {
    desk.withPlaces();
    assertThat(Desk.demands(write("clients.csv", lines).read("@" + BY_NUMBER)))
        .containsExactly(3.0, 6.0);
    assertThat(desk.notes(Note.Kind.GUESS)).contains("--header clients=none");
    desk.read("@ --header clients=none" + BY_NUMBER);
    assertThat(desk.notes(Note.Kind.GUESS)).isEmpty();
    assertThat(desk.refusal("@")).contains("the header is missing");
  }

  @Test
  void soIsTheFirstPairAndTheFirstDemand() {
    write("distances.csv", "A,c,1/A,d,2");
    assertThat(
            Desk.distances(
                desk.read(
                    "@ --column distances.site=#1 --column distances.client=#2 --column distances.distance=#3")))
        .isDeepEqualTo(new double[][] {{1, 2}});
    assertThat(
            write("s.txt", "low,c,10/high,c,30/high,d,5")
                .withPlaces()
                .refusal("--sites @sites.csv --clients @clients.csv --scenarios @s.txt"))
        .contains("the header is missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,3,4,17/B,14,12,3",
        "A,3.5,4,17/B,14,12,3",
        "A,5,6,7/B,9,2,4",
        "A,300,410,770/B,90,20,40",
        "1,3,4,17/2,14,12,3",
        "Depot 1,30,41/Depot 2,14,12",
        "0,1,2/1,0,5/2,5,0"
      })
  void aMatrixWithNoHeaderIsRefused(String lines) {
    assertThat(write("distances.csv", lines).refusal("@ --matrix-rows sites"))
        .contains("the header is missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Yard,1,2,3/A,9,8,7", "Yard,10115,20095,80331/A,9,8,7", "km,3,14,15/A,9,8,7"})
  void numbersMayBeTheIdsOfColumns(String lines) {
    assertThat(Desk.distances(write("distances.csv", lines).read("@")))
        .isDeepEqualTo(new double[][] {{9, 8, 7}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,4,13/4,0,10/13,10,0",
        "0e0,1e1,13/1e1,0,10/13,10,0",
        "C,B,A/0,10,13/10,0,4/13,4,0",
        "C,0,10,13/B,10,0,4/A,13,4,0",
        "-,4,13/4,-,10/13,10,-"
      })
  void zerosDownTheDiagonalStandInForLabels(String lines) {
    write("m.txt", lines).write("p.csv", "id,demand\nA,1\nB,2\nC,3\n");
    assertThat(Desk.distances(desk.read("--sites @p.csv --clients @p.csv --distances @m.txt"))[2])
        .containsExactly(13, 10, 0);
    assertThat(desk.notes()).contains("order");
  }

  @Test
  void anyOtherBareMatrixNeedsTheUsersWord() {
    assertThat(write("distances.csv", "1,4/2,5/3,6").withPlaces().refusal("@"))
        .contains("--matrix-rows");
    assertThat(Desk.distances(desk.read("@ --matrix-rows clients")))
        .isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    assertThat(desk.refusal("@ --matrix-rows sites")).contains("the header is missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Warehouse,x,y,Fixed cost,,Customer,x,y,Demand/A,0,0,5,,c,1,1,8/,,,,,d,2,2,9",
        "id,x,y,Demand,,,id,x,y,Fixed cost/c,1,1,8,,,A,0,0,5/d,2,2,9,,,,,,",
        "Sites,,,,Clients,,,/id,x,y,,id,x,y,weight/A,0,0,,c,1,1,8/,,,,d,2,2,9",
        "Depot,Fixed cost,,Kunde,Bedarf,,,,/A,5,,c,8,,site,client,km/,,,d,9,,A,c,1/,,,,,,A,d,2",
        "Site,x,y,Fixed cost/A,0,0,5//Customers/id,x,y,Demand/c,1,1,8/d,2,2,9"
      })
  void readsSeveralTablesOnOneSheet(String lines) {
    write("n.csv", lines);
    for (String line : List.of("@n.csv", "@")) {
      Problem problem = desk.read(line);
      assertThat(Desk.ids(problem.sites())).containsExactly("A");
      assertThat(Desk.demands(problem)).containsExactly(8.0, 9.0);
    }
  }

  @Test
  void anEmptyColumnAloneSplitsNothing() {
    Problem problem =
        write("n.csv", "id,x,y,,City,Population/A,0,0,,Ash,8/B,1,1,,Elm,9").read("@n.csv");
    assertThat(Desk.ids(problem.clients())).containsExactly("A", "B");
    assertThat(Desk.demands(problem)).containsExactly(8.0, 9.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Scenario 83,Scenario 84",
        "Szenario_84,Szenario_85",
        "Scenario L,Scenario M",
        "scenario max,scenario min",
        "84,85"
      })
  void noStageIsTakenForAUnit(String header) {
    write("scenarios.csv", "client," + header + "/c,1,2/d,3,4").withPlaces();
    assertThat(desk.read("@").scenarios())
        .extracting(Scenario::id)
        .containsExactly(header.split(",", -1));
  }
}
