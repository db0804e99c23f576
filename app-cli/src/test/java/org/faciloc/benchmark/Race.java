package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.faciloc.benchmark.Contestants.Finish;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Faciloc beside the textbook MIP. Each side's bound is also checked against the other's cost. */
@Command(name = "race", description = "Faciloc beside the textbook MIP on OR-Tools' SCIP.")
final class Race implements Callable<Integer> {
  @Mixin private Contestants contestants;

  @Option(
      names = "--mip-seconds",
      paramLabel = "N",
      description = "The MIP's time limit for each case (default: 120).")
  private int mipSeconds = 120;

  @Parameters(paramLabel = "CASE", description = "The cases to run (default: all).")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws Exception {
    List<Case> cases = Case.select(Case.RACE, names);
    Table.note(contestants.method());
    Table.note(
        "The MIP is --algorithm mip, run once and timed alike, with a limit of "
            + mipSeconds
            + " s. Both sides stop at the target gap. The ratios are MIP over Faciloc.");
    Table.header(
        "Case",
        "Size",
        "Target",
        "Faciloc s",
        "Cost",
        "Gap",
        "MB",
        "MIP s",
        "Cost",
        "Gap",
        "MB",
        "Time ratio",
        "Cost ratio");
    List<String> contradictions = new ArrayList<>();
    for (Case which : cases) {
      Finish faciloc = contestants.faciloc(which);
      Finish mip = contestants.mip(which, mipSeconds);
      print(which, faciloc, mip);
      if (faciloc.figures().contradicts(mip.figures())) {
        contradictions.add(
            which.name() + ": Faciloc " + faciloc.figures() + ", MIP " + mip.figures());
      }
    }
    if (!contradictions.isEmpty()) {
      throw new BenchmarkFailure(
          "A BOUND EXCEEDS THE OTHER SIDE'S COST\n" + String.join("\n", contradictions));
    }
    return 0;
  }

  private void print(Case which, Finish faciloc, Finish mip) {
    List<String> cells =
        new ArrayList<>(
            List.of(which.name(), contestants.recipe(which).size(), Table.gap(which.gap())));
    for (Finish side : List.of(faciloc, mip)) {
      Figures figures = side.figures();
      boolean hasPlan = Double.isFinite(figures.cost());
      cells.add(number(figures.seconds(), 2));
      cells.add(hasPlan ? number(figures.cost(), 0) : "no plan");
      cells.add(hasPlan ? Table.gap(figures.gap()) : "-");
      cells.add(number(side.megabytes(), 0));
    }
    cells.add(timeRatio(faciloc.figures(), mip.figures(), which.gap()));
    cells.add(number(mip.figures().cost() / faciloc.figures().cost(), 4));
    Table.row(cells.toArray(String[]::new));
  }

  /** A side that stopped short of the target would have needed longer than it ran. */
  private static String timeRatio(Figures faciloc, Figures mip, double target) {
    String ratio = number(mip.seconds() / faciloc.seconds(), 1);
    if (faciloc.proves(target)) {
      return mip.proves(target) ? ratio : "> " + ratio;
    }
    return mip.proves(target) ? "< " + ratio : "-";
  }
}
