package org.faciloc.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.read.InputOptions;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wording.Yardstick;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import picocli.CommandLine.Mixin;

/** A command that reads a problem, solves something and writes the results. */
abstract class SolvingCommand extends Subcommand {
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin ForecastOptions forecast = new ForecastOptions();

  @Override
  final void run(Terminal terminal, Interruption interruption) throws IOException {
    checkUsage();
    output.reserve(inputFiles(), terminal);
    Planner planner = solver.planner(terminal);
    Problem problem =
        forecast.apply(
            input.read(terminal, forecast.isGiven()), input, planner, solver.options(), terminal);
    Yardstick yardstick = new Yardstick(problem, provenance().assumptions());
    answer(
        problem, planner, terminal, new Watch(solver.options(), yardstick, terminal, interruption));
  }

  /** Refuses options that do not go together. */
  void checkUsage() {
    forecast.requireUse(false);
  }

  /** The files that no output may replace. */
  List<Path> inputFiles() {
    return input.files();
  }

  /** The input, with the options that drew scenarios for it. */
  Provenance provenance() {
    return input.provenance().with(Values.typed(forecast.spec));
  }

  /** Prints the summary, and writes the files that were asked for. */
  final void show(Outcome outcome, Terminal terminal) throws IOException {
    summarise(outcome, terminal);
    output.write(outcome, provenance(), terminal);
  }

  /** A summary walks through every demand, which a quiet run is spared. */
  final void summarise(Outcome outcome, Terminal terminal) {
    if (!terminal.isQuiet()) {
      terminal.print(outcome.summary(provenance()));
    }
  }

  abstract void answer(Problem problem, Planner planner, Terminal terminal, Watch watch)
      throws IOException;
}
