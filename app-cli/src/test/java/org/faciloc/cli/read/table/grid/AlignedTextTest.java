package org.faciloc.cli.read.table.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignedTextTest {
  private static final String TABLE =
      """
      name          x   y   annual demand
      ---------------------------------
      New Lyn       2   3   12,400
      Elstow       15   6      960
      Corvane       8  13    1,130
      """;

  @Test
  void cutsAtSpacesRatherThanAtCommasInNumbers(@TempDir Path folder) {
    Problem problem = new Desk(folder).write("t.txt", TABLE).read("@t.txt --decimal point");
    assertThat(Desk.ids(problem.clients())).containsExactly("New Lyn", "Elstow", "Corvane");
    assertThat(Desk.demands(problem)).containsExactly(12_400.0, 960.0, 1_130.0);
  }

  @Test
  void refusesARowThatLacksACell(@TempDir Path folder) {
    assertThat(
            new Desk(folder)
                .write("t.txt", TABLE + "Hollin        1            20\n")
                .refusal("@t.txt --decimal point"))
        .contains("line 6", "3 cells");
  }
}
