package org.faciloc.cli.read.table.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rows are sites, which sites exist, and what identifies them. */
class RowTypesTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private Desk places(String header, String cells) {
    StringBuilder text = new StringBuilder("id,x,y," + header + "\n");
    String[] each = cells.split(";", -1);
    for (int k = 0; k < each.length; k++) {
      text.append((char) ('A' + k))
          .append(",0,")
          .append(k)
          .append(',')
          .append(each[k])
          .append('\n');
    }
    return desk.write("t.csv", text.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "FacilityType,Candidate;Chosen;Required",
    "FacilityType,0;3;1",
    "Already open,N/A;NULL;yes",
    "Site status,Proposed;;Existing",
    "Kind,new;new;existing",
    "Phase,candidate;candidate;existing",
    "Bestehend,nein;k.A.;ja",
    "Déjà ouvert,non;non;oui",
    "Open?,-;n/a;Y",
    "In operation,not applicable;No;Yes"
  })
  void findsTheExistingSites(String header, String cells) {
    assertThat(places(header, cells).read("@t.csv").sites())
        .extracting(Site::existing)
        .containsExactly(false, false, true);
  }

  @ParameterizedTest
  @CsvSource({
    "Already open,yes;no;yes (leased)",
    "is_open,1;0;2019",
    "Open,yes;no;until May",
    "SiteStatus,Open;Closed;Sold",
    "Site status,Required;Candidate;Competitor"
  })
  void oneOddCellDoesNotDropTheColumn(String header, String cells) {
    assertThat(places(header, cells).refusal("@t.csv")).contains("line 4", header);
  }

  @Test
  void aStatusThatIsNotUnderstoodIsAWarning() {
    places("SiteStatus", "leased;owned").read("@t.csv");
    assertThat(desk.notes(Note.Kind.WARNING)).contains("\"SiteStatus\" is not used");
  }

  @ParameterizedTest
  @CsvSource({
    "type,plant;warehouse;customer,warehouse",
    "Node type,Supplier;DC;Store,dc",
    "Typ,Werk;Lager;Kunde,Lager",
    "category,port;depot;client,depot",
    "Function,plant;warehouse;customer,warehouse",
    "role,quarry;yard;customer,yard"
  })
  void asksWhichTierOfASupplyChainIsToBeChosen(String header, String cells, String sites) {
    assertThat(places(header, cells).refusal("@t.csv")).contains(header, "--site-types");
    Problem problem = desk.read("@t.csv --site-types " + sites);
    assertThat(Desk.ids(problem.sites())).containsExactly("B");
    assertThat(Desk.ids(problem.clients())).containsExactly("C");
  }

  @ParameterizedTest
  @CsvSource({
    "depot;hub;customer",
    "warehouse;warehouse;store",
    "clinic;hospital;village",
    "candidate;existing;demand point"
  })
  void tellsSitesFromClients(String cells) {
    Problem problem = places("type", cells).read("@t.csv");
    assertThat(Desk.ids(problem.sites())).containsExactly("A", "B");
    assertThat(Desk.ids(problem.clients())).containsExactly("C");
  }

  @Test
  void mereCategoriesLeaveEveryRowAPlace() {
    Problem problem = places("type", "city;town;village").read("@t.csv");
    assertThat(Desk.ids(problem.sites())).isEqualTo(Desk.ids(problem.clients())).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "name,locode,ASH1,ASH2",
    "name,slug,ash-1,ash-2",
    "City,FIPS,1001,1003",
    "Town,UN,GB-A,GB-B",
    "Customer,Account no,7,8"
  })
  void codesTellNamesakesApart(String names, String codes, String one, String other) {
    desk.write("t.csv", names + "," + codes + ",x,y\nAsh," + one + ",0,0\nAsh," + other + ",5,5\n");
    Problem problem = desk.read("@t.csv");
    assertThat(Desk.ids(problem.sites())).containsExactly(one, other);
    assertThat(problem.sites()).extracting(Site::name).containsOnly("Ash");
  }
}
