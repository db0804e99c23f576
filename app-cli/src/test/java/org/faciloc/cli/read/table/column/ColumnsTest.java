package org.faciloc.cli.read.table.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;lat;lon;openingCost;capacity;unitCost;demand;penalty",
        "ID;LATITUDE;LONGITUDE;FIXED_COST;CAPACITY;UNIT_COST;DEMAND;PENALTY",
        "warehouseID;gglLat;gglLong;fixedCosts;maxCapacity;variableCost;POP2000;shortageCost",
        "Site;Lat (°);Lng (°);Fixed cost (€/year);Capacity [t];Cost (€/t);Weight kg;Penalty per unit",
        "City;lat_deg;long_deg;setup cost USD;capacity_tons;cost per unit;Annual demand;Unmet demand cost",
        "Standort;Breitengrad;Längengrad;Fixkosten;Kapazität;unit cost;Nachfrage;penalty"
      })
  void recognisesUsualHeaders(String header) {
    Problem problem = desk.write("t.csv", header + "\n007;1;2;3;4;5;6;8\n").read("@t.csv");
    Location at = new Location.Geographic(1, 2);
    assertThat(problem.sites()).containsExactly(new Site("007", 3, 4, 5, false, at, null));
    assertThat(problem.clients()).containsExactly(new Client("007", 6, 8, at, null));
  }

  @Test
  void saysWhatWasTakenAndWhatWasIgnored() {
    Problem problem =
        desk.write("t.csv", "id,demand,emergency_cost,failable,fixed_cost,lat,lon\n1,2,3,1,5,6,7\n")
            .read("@t.csv");
    assertThat(problem.clients().get(0).hasPenalty()).isFalse();
    assertThat(desk.notes())
        .contains("opening cost = \"fixed_cost\"", "ignored: \"emergency_cost\", \"failable\"");
  }

  @Test
  void leavesATieToTheUser() {
    desk.write("t.csv", "id,x,y,population,weight\nA,0,0,5,6\n");
    assertThat(desk.refusal("@t.csv"))
        .contains(
            "\"population\" and \"weight\" could each be the demand", "--column clients.demand=");
    assertThat(Desk.demands(desk.read("@t.csv --column clients.demand=WEIGHT")))
        .containsExactly(6.0);
    assertThat(Desk.demands(desk.read("@t.csv --column clients.demand="))).containsExactly(1.0);
  }

  @Test
  void picksOneOfTwoColumnsWithOneNameByNumber() {
    desk.write("t.csv", "id,x,y,demand,demand\nA,0,0,5,6\n");
    assertThat(desk.refusal("@t.csv --column clients.demand=demand")).contains("clients.demand=#4");
    assertThat(Desk.demands(desk.read("@t.csv --column clients.demand=#5"))).containsExactly(6.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"capacty", "capactiy", "Cappacity", "capasity"})
  void doesNotDropAMisspeltColumn(String header) {
    desk.write("t.csv", "id,x,y," + header + "\nA,0,0,5\n");
    assertThat(desk.refusal("@t.csv")).contains("did you mean \"capacity\"?");
    assertThat(desk.read("@t.csv --column sites.capacity=").hasCapacities()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      demand=x           | write TABLE.FIELD=HEADER
      client.demand=x    | did you mean "clients"?
      clients.demnad=x   | did you mean "demand"?
      clients.demand=pop | names "pop", but the columns are "id", "x", "y", "demand"
      scenarios.id=x     | there is no such table
      """)
  void refusesAChoiceThatFitsNothing(String choice, String fault) {
    assertThat(desk.withPlaces().refusal("@ --column " + choice)).contains(fault);
  }

  @Test
  void readsOneTableTwiceIfItsSidesUseDifferentColumns() {
    desk.write("t.csv", "id,x,y,east,north\nA,0,0,3,4\n");
    Problem problem =
        desk.read(
            "@t.csv --column sites.x=x --column sites.y=y --column clients.x=east --column clients.y=north");
    assertThat(problem.distances().between(0, 0)).isEqualTo(5);
  }
}
