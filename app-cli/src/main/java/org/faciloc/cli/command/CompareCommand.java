package org.faciloc.cli.command;

import java.io.IOException;
import java.util.function.Function;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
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
  void answer(Problem problem, Planner planner, Terminal terminal, Watch watch) throws IOException {
    Analyst analyst = new Analyst(planner);
    Function<SolveOptions, Outcome> compare =
        switch (problem.uncertainty()) {
          case SCENARIOS -> options -> Outcome.of(analyst.compareScenarios(problem, options));
          case FAILURES -> options -> Outcome.of(analyst.frontier(problem, options));
          case NONE, PERIODS, FAILURE_PROBABILITIES ->
              throw new BadInputException("faciloc compare", whatIsMissing(problem));
        };
    show(watch.over(compare), terminal);
  }

  /** Only cost can be weighed over scenarios, so no other objective is told to draw some. */
  private static String whatIsMissing(Problem problem) {
    boolean chances = problem.uncertainty() == Uncertainty.FAILURE_PROBABILITIES;
    if (problem.objective() != Objective.COST) {
      return "with this objective it needs a number of failures; "
          + (chances ? "leave out the failure probabilities, and " : "")
          + "add --failures 1";
    }
    String lack = "it needs scenarios or failures, but the input has ";
    if (chances) {
      return lack + "failure probabilities; draw scenarios from them with --sample 50";
    }
    return problem.periods().isEmpty()
        ? lack + "neither; add --failures 1, --scenarios FILE or --sample 50 --variation 0.3"
        : lack + "periods; use solve or evaluate";
  }
}
