package org.faciloc.cli.command;

import java.util.function.Function;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.ProgressLine;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wording.Yardstick;
import org.faciloc.solve.SolveOptions;

/** Lets the user follow a solve, and stop it. */
record Watch(
    SolveOptions asked, Yardstick yardstick, Terminal terminal, Interruption interruption) {
  /** Does some solving while progress shows and Ctrl-C can stop it. */
  <T> T over(Function<SolveOptions, T> work) {
    SolveOptions options = asked.withCancellation(interruption.listen());
    terminal.log(
        () ->
            "solving: algorithm "
                + options.algorithm()
                + ", gap "
                + options.gap()
                + ", time limit "
                + options.timeLimit().toMillis()
                + " ms, seed "
                + options.seed()
                + ", threads "
                + options.threads());
    try (ProgressLine progress = ProgressLine.start(terminal, yardstick::standing)) {
      T outcome = work.apply(options.withListener(progress));
      terminal.log(() -> "solved");
      return outcome;
    }
  }
}
