package org.faciloc.cli.command;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faciloc.cli.wiring.Formats;
import org.faciloc.cli.wiring.backends.Backends;
import org.faciloc.lp.LpBackend;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;

/**
 * Has a second thread load and link the code that a command will need, while the first parses the
 * options and reads the input. That, and not the solving, is most of a short run.
 */
final class WarmUp {
  private static final Set<String> SOLVING = Set.of("solve", "evaluate", "compare", "sweep");
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  /** Returns at once. Nothing waits for the thread, or uses what it works out. */
  static void startFor(String command) {
    if (STARTED.getAndSet(true) || Runtime.getRuntime().availableProcessors() == 1) {
      return;
    }
    Runnable load =
        () -> {
          Formats.instanceReaders();
          if (SOLVING.contains(command)) {
            solveToy(Backends.select(null, warning -> {}));
          }
        };
    Thread thread = new Thread(load, "faciloc-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** The toy must need no LP, or every run would pay for loading a back end. */
  static Result solveToy(LpBackend unused) {
    Problem toy =
        Problem.builder()
            .site(Site.of("west", 3).at(0, 0))
            .site(Site.of("east", 4).at(9, 0))
            .client(Client.of("a", 1).at(1, 1))
            .client(Client.of("b", 1).at(8, 1))
            .scenario(Scenario.of("low", 0.5, Map.of("a", 1)).withInflation(2))
            .scenario(Scenario.of("high", 0.5, Map.of("a", 1, "b", 2)).withInflation(3))
            .build();
    return new Planner(unused).solve(toy, SolveOptions.defaults().withThreads(1));
  }
}
