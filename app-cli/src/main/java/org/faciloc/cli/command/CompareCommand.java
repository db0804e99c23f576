package org.faciloc.cli.command;

import java.io.IOException;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.write.json.ComparisonWriter;
import org.faciloc.cli.write.report.Report;
import org.faciloc.cli.write.summary.ComparisonSummary;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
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
    switch (problem.uncertainty()) {
      case SCENARIOS ->
          showScenarios(
              solver.watch(
                  terminal, interruption, options -> analyst.compareScenarios(problem, options)),
              terminal);
      case FAILURES ->
          showFrontier(
              solver.watch(terminal, interruption, options -> analyst.frontier(problem, options)),
              terminal);
      case PERIODS ->
          throw new BadInputException(
              "faciloc compare",
              "it needs scenarios or failures, but the input has periods; use solve or evaluate");
      case NONE ->
          throw new BadInputException(
              "faciloc compare",
              "it needs scenarios or failures, but the input has neither; add --failures 1,"
                  + " --scenarios FILE or --sample 50 --variation 0.3");
    }
  }

  private void showScenarios(ScenarioComparison comparison, Terminal terminal) throws IOException {
    terminal.print(ComparisonSummary.of(comparison));
    output.write(
        out -> ComparisonWriter.write(comparison, out),
        out -> Report.of(input.title(), comparison).writeTo(out),
        comparison.stochasticPlan(),
        terminal);
  }

  private void showFrontier(Frontier frontier, Terminal terminal) throws IOException {
    terminal.print(ComparisonSummary.of(frontier));
    output.write(
        out -> ComparisonWriter.write(frontier, out),
        out -> Report.of(input.title(), frontier).writeTo(out),
        frontier.mostResilient(),
        terminal);
  }
}
