package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.faciloc.benchmark.Contestants.Finish;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Problems too large for the MIP. */
@Command(name = "scale", description = "Large problems, to a proven 1%% or for at most 60 s.")
final class Scale implements Callable<Integer> {
  @Mixin private Contestants contestants;

  @Parameters(paramLabel = "CASE", description = "The cases to run (default: all).")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws Exception {
    List<Case> cases = Case.select(Case.SCALE, names);
    Table.note(contestants.method());
    Table.header("Case", "Size", "Seconds", "Peak resident MB", "Gap");
    for (Case which : cases) {
      Finish finish = contestants.faciloc(which);
      Table.row(
          which.name(),
          contestants.recipe(which).size(),
          number(finish.figures().seconds(), 1),
          number(finish.megabytes(), 0),
          Table.gap(finish.figures().gap()));
    }
    return 0;
  }
}
