package org.faciloc.cli.read.table.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Customers, north\n\nid,x,y,demand\nA,0,0,5\nB,1,1,6\n",
        "Name,Acme\nDate,2024-01-02\nid,x,y,demand\nA,0,0,5\nB,1,1,6\n",
        "Place,Location,,Volume\nid,x,y,demand\nA,0,0,5\nB,1,1,6\n",
        "id,x,y,demand\n,km,km,(boxes)\nA,0,0,5\nB,1,1,6\n",
        "id,x,y,demand\nA,0,0,5\nB,1,1,6\nTotal,,,11\n",
        "sep=;\nid;x;y;demand\nA;0;0;5\n;;;\nB;1;1;6",
        ",,,,,\n,id,x,,y,demand,\n,A,0,,0,5,\n   \n,B,1,,1,6,\n",
        "```csv\nid, x, y, demand\n \"A\" , 0, 0, 5\n=\"B\", 1, 1, 6\n```\n"
      })
  void findsTheDataAmongTitlesUnitsAndTotals(String text) {
    Problem problem = desk.write("t.csv", text).read("@t.csv");
    assertThat(Desk.ids(problem.clients())).containsExactly("A", "B");
    assertThat(Desk.demands(problem)).containsExactly(5.0, 6.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                         | t.csv: it is empty
      id,x,y/                                    | t.csv line 1: there are no rows
      id,x,y,demand/A,0,0,5/B,1,1,6,5            | t.csv line 3: there are 5 cells, but the header has 4
      id,x,y,demand/A,0,0,5/"B,1,1,6/C,1,1,1     | t.csv line 3: a cell opens with a quote
      id,x,y,demand/A,0,0,5/B,0,0,5/Total,1,1,99 | t.csv line 4: "Total" looks like a row of totals
      id,x,y,name/A,0,0,"two/lines"//,1,1,b      | t.csv line 5, column "id": the id is empty
      id,x,y/A,0,0/A,1,1                         | t.csv line 3: site "A" is listed twice
      id,lat,lon/A,-122.4,37.7                   | swapped?
      """)
  void refusesMalformedTables(String lines, String fault) {
    assertThat(desk.write("t.csv", lines.replace('/', '\n')).refusal("@t.csv")).contains(fault);
  }

  @Test
  void mindsTheCodePageOnlyWhereItMatters() throws IOException {
    desk.write("t.csv", "id,x,y,remark\nA,0,0,Łódź\n".getBytes("windows-1250"));
    assertThat(Desk.ids(desk.read("@t.csv").sites())).containsExactly("A");
    desk.write("t.csv", "id,x,y\nŁódź,0,0\n".getBytes("windows-1250"));
    assertThat(desk.refusal("@t.csv")).contains("line 2", "\"Łódź\" (windows-1250)", "--encoding");
    assertThat(Desk.ids(desk.read("@t.csv --encoding 1250").sites())).containsExactly("Łódź");
  }

  @Test
  void reportsTheFaultsOfAllTablesAtOnceUpToALimit() {
    desk.write("sites.csv", "id,x,y,fixed cost\nA,0,0,-1\nA,1,1,1\n")
        .write("clients.csv", "id,x,y,demand\nc,0,0,lots\n");
    assertThat(desk.refusal("@")).contains("is -1", "\"lots\"", "listed twice").hasLineCount(3);
    desk.write("clients.csv", "id,x,y,demand\n" + "c,0,0,lots\n".repeat(100));
    assertThat(desk.refusal("@")).hasLineCount(Faults.MOST + 1);
  }

  @Test
  void refusesMoreSitesThanTheLimit() {
    desk.write("t.csv", "id,x,y\n" + "A,0,0\n".repeat((int) Limit.SITES.most() + 1));
    assertThat(desk.refusal("@t.csv")).contains(Limit.SITES.exceeded());
  }
}
