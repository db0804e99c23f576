package org.faciloc.cli.command;

import java.io.IOException;
import java.util.function.Function;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import org.faciloc.solve.SolveOptions;
import picocli.CommandLine.Command;

@Command(
    description = "Show what planning for scenarios saves, or what surviving failures costs.",
    footer = {
      "  faciloc compare examples/us-cities --report comparison.html",
      "  faciloc compare network.json --failures 3 --output frontier.json"
    })
final class CompareCommand extends SolvingCommand {
  @Override
  void answer(Problem problem, Planner planner, Terminal terminal, Interruption interruption)
      throws IOException {
    Analyst analyst = new Analyst(planner);
    Function<SolveOptions, Outcome> compare =
        switch (problem.uncertainty()) {
          case SCENARIOS -> options -> Outcome.of(analyst.compareScenarios(problem, options));
          case FAILURES -> options -> Outcome.of(analyst.frontier(problem, options));
          case PERIODS ->
              throw new BadInputException(
                  "faciloc compare",
                  "it needs scenarios or failures, but the input has periods; use solve or evaluate");
          case FAILURE_PROBABILITIES ->
              throw new BadInputException(
                  "faciloc compare",
                  "it needs scenarios or failures, but the input has failure probabilities; draw scenarios from them with --sample 50");
          case NONE ->
              throw new BadInputException(
                  "faciloc compare",
                  "it needs scenarios or failures, but the input has neither; add --failures 1,"
                      + " --scenarios FILE or --sample 50 --variation 0.3");
        };
    show(solver.watch(terminal, interruption, compare), terminal);
  }
}
