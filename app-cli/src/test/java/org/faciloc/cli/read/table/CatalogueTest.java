package org.faciloc.cli.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @Test
  void tellsFilesByNameOrElseByColumns() {
    desk.write("b.csv", Desk.SITES)
        .write("Regions 2030.TSV", Desk.CLIENTS)
        .write("shifts.csv", "warehouseID,regionID,transportationCosts\nA,c,9\n")
        .write("contacts.csv", "who,phone\nAda,1\n")
        .write("~$sites.xlsx", "lock")
        .write("empty.csv", "");
    Problem problem = desk.read("@");
    assertThat(Desk.ids(problem.sites())).containsExactly("A", "B");
    assertThat(problem.distances().between(0, 0)).isEqualTo(9);
    assertThat(desk.notes()).contains("not used: \"contacts.csv\"", "Not used: empty.csv");
  }

  @Test
  void takesLengthsBetweenNodesForRoads() {
    desk.write("sites.csv", "Our depots\nid\nA\n")
        .write("clients.csv", "id\nc\n")
        .write("map.csv", "from,to,length\nA,n,1\nn,c,2\n");
    assertThat(Desk.distances(desk.read("@"))).isDeepEqualTo(new double[][] {{3}});
  }

  @Test
  void asksWhichOfTwoTablesIsMeant() {
    desk.withPlaces().write("sites old.csv", "id,x,y\nZ,0,0\n");
    assertThat(desk.refusal("@")).contains("could hold the sites; choose with --sites");
    assertThat(Desk.ids(desk.read("@ --sites @sites.csv").sites())).containsExactly("A", "B");
  }

  @Test
  void givesALoneTableTheRolesThatAreLeft() {
    desk.withPlaces();
    assertThat(Desk.ids(desk.read("@clients.csv").sites())).containsExactly("c", "d", "e");
    Problem problem = desk.read("@clients.csv --sites @sites.csv");
    assertThat(Desk.ids(problem.sites())).containsExactly("A", "B");
    assertThat(Desk.ids(problem.clients())).containsExactly("c", "d", "e");
  }

  @Test
  void replacesOnePartOfAnInstance() {
    Draft instance = new Draft("instance");
    PlaceDraft site = new PlaceDraft(Origin.of("instance"), "S");
    site.x = 0.0;
    site.y = 0.0;
    instance.sites.add(site);
    instance.clients.add(site);
    Problem problem = desk.withPlaces().readOnTop(instance, "--clients @clients.csv");
    assertThat(Desk.ids(problem.sites())).containsExactly("S");
    assertThat(problem.distances().between(0, 0)).isEqualTo(5);
  }

  @Test
  void saysWhatIsMissing() {
    assertThat(desk.refusal("@")).contains("there is no table of sites, clients or distances");
    assertThat(desk.refusal("--sites @none.csv")).contains("none.csv", "no such file");
  }
}
