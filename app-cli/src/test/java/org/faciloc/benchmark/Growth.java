package org.faciloc.benchmark;

import static org.faciloc.benchmark.Table.number;

import java.util.concurrent.Callable;
import org.faciloc.benchmark.Contestants.Finish;
import org.faciloc.benchmark.instances.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** How time and memory grow with the clients and with the scenarios, on the same sites. */
@Command(name = "growth", description = "A base problem beside ten times the clients or scenarios.")
final class Growth implements Callable<Integer> {
  private static final int SITES = 500;
  private static final int CLIENTS = 5000;
  private static final int SCENARIOS = 10;

  @Mixin private Contestants contestants;
  private Finish startUp;
  private Finish base;

  @Override
  public Integer call() throws Exception {
    Table.note(contestants.method());
    Table.note(
        "Start-up flatters the ratios to the base; the net ones leave it out on both sides.");
    Table.header(
        "Case",
        "Size",
        "Seconds",
        "Peak resident MB",
        "Gap",
        "Time ratio",
        "Net",
        "Memory ratio",
        "Net");
    Case tiny = sized(5, 5, 2);
    Case basis = sized(SITES, CLIENTS, SCENARIOS);
    startUp = contestants.faciloc(tiny);
    base = contestants.faciloc(basis);
    print("start-up", tiny, startUp);
    print("base", basis, base);
    Case clients = sized(SITES, 10 * CLIENTS, SCENARIOS);
    print("10 x clients", clients, contestants.faciloc(clients));
    Case scenarios = sized(SITES, CLIENTS, 10 * SCENARIOS);
    print("10 x scenarios", scenarios, contestants.faciloc(scenarios));
    return 0;
  }

  private static Case sized(int sites, int clients, int scenarios) {
    return Case.large("growth", Recipe.of(sites, clients).scenarios(scenarios));
  }

  private void print(String label, Case which, Finish finish) {
    double seconds = finish.figures().seconds();
    Table.row(
        label,
        contestants.recipe(which).size(),
        number(seconds, 2),
        number(finish.megabytes(), 0),
        Table.gap(finish.figures().gap()),
        ratio(seconds, base.figures().seconds(), 0),
        ratio(seconds, base.figures().seconds(), startUp.figures().seconds()),
        ratio(finish.megabytes(), base.megabytes(), 0),
        ratio(finish.megabytes(), base.megabytes(), startUp.megabytes()));
  }

  private static String ratio(double value, double base, double overhead) {
    return number(base > overhead ? (value - overhead) / (base - overhead) : Double.NaN, 1);
  }
}
