package org.faciloc.cli.read.table.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.Books;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @Test
  void findsSheetsByName() {
    desk.write(
        "b.xlsx",
        Books.of(
            book -> {
              Books.sheet(book, "Read me", "Prepared for the board\nin spring");
              Books.sheet(book, "Old sites", "id,x,y\nZ,0,0")
                  .setVisibilityState(VisibilityState.HIDDEN);
              Books.sheet(book, "Customers", Desk.CLIENTS);
              Books.sheet(book, "Warehouses", Desk.SITES);
              Books.sheet(book, "Sheet5", "");
            }));
    for (String line : List.of("@b.xlsx", "@", "--sites @b.xlsx --clients @b.xlsx#customers")) {
      Problem problem = desk.read(line);
      assertThat(Desk.ids(problem.sites())).containsExactly("A", "B");
      assertThat(Desk.demands(problem)).containsExactly(10.0, 20.0, 30.0);
    }
    assertThat(desk.refusal("@b.xlsx#Depots")).contains("no sheet \"Depots\"", "\"Warehouses\"");
  }

  @Test
  void takesTheFirstTableIfTheNamesSayNothing() {
    desk.write(
        "b.xlsx",
        Books.of(
            book -> {
              Books.sheet(book, "Notes", "Prepared for the board\nin spring");
              Books.sheet(book, "data", Desk.CLIENTS);
              Books.sheet(book, "more", Desk.SITES);
            }));
    assertThat(Desk.ids(desk.read("@b.xlsx").sites())).containsExactly("c", "d", "e");
    assertThat(desk.notes()).contains("not used", "b.xlsx#more");
  }

  @Test
  void readsFormatsOnlyWhereTheyChangeTheMeaning() {
    desk.write(
        "b.xlsx",
        Books.of(
            book -> {
              Worksheet places = Books.sheet(book, "data", "id,x,y,demand\n501,0,0,1.234");
              places.style(1, 0).format("00000").set();
              places.style(1, 3).format("#,##0 \"days\"").set();
              Worksheet scenarios =
                  Books.sheet(book, "scenarios", "date,client,demand,probability\n47484,00501,2,1");
              scenarios.style(1, 0).format("dd/mm/yyyy").set();
              scenarios.style(1, 3).format("0%").set();
            }));
    Problem problem = desk.read("@b.xlsx");
    assertThat(Desk.demands(problem)).containsExactly(1.234);
    assertThat(Desk.stages(problem)).containsExactly("2030-01-01 {00501=2}");
  }

  @Test
  void refusesDatesAndUncalculatedFormulasAsNumbers() {
    desk.write(
        "b.xlsx",
        Books.of(
            book -> {
              Worksheet sheet = Books.sheet(book, "data", "id,x,y,capacity\nA,0,0,47484\nB,0,0");
              sheet.style(1, 3).format("d-mmm").set();
              sheet.formula(2, 3, "D2*2");
            }));
    assertThat(desk.refusal("@b.xlsx"))
        .contains("b.xlsx#data line 2", "\"2030-01-01\"", "line 3", "calculate the formula");
  }

  @Test
  void refusesAWorkbookThatIsTooLargeOrLiesAboutItsSize() {
    assertThat(desk.write("b.xlsx", statingSize(Integer.MAX_VALUE)).refusal("@b.xlsx"))
        .contains(Limit.UNPACKED_BYTES.exceeded());
    assertThat(desk.write("b.xlsx", statingSize(10)).refusal("@b.xlsx")).contains("damaged");
  }

  /** A sound workbook, but for the unpacked size that its directory gives for the last part. */
  private static byte[] statingSize(int size) {
    byte[] book = Books.of(content -> Books.sheet(content, "data", Desk.CLIENTS));
    int entry = new String(book, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, size);
    return book;
  }

  @Test
  void aTimeIsNotTakenForAFractionOfADay() {
    for (String format : List.of("h:mm", "[h]:mm:ss")) {
      desk.write(
          "b.xlsx",
          Books.of(
              book ->
                  Books.sheet(book, "Distances", "site,client,time\nA,c,0.0625")
                      .style(1, 2)
                      .format(format)
                      .set()));
      assertThat(desk.refusal("@b.xlsx")).contains("\"1:30:00\"", "minutes or hours");
    }
  }
}
