package org.faciloc.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faciloc.analysis.Evaluation;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.plan.FirstStage;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Cost a given choice of sites, and show how far it is from the best.",
    footer = {
      "  faciloc evaluate network.json --open Lyon,Lille --failures 1",
      "  faciloc evaluate next-year.xlsx --plan plan.json --report check.html"
    })
final class EvaluateCommand extends SolvingCommand {
  @Option(
      names = "--plan",
      paramLabel = "PLAN.json",
      description = "Take the sites and copies that this plan buys up front.")
  @Nullable Path plan;

  @Option(
      names = "--open",
      paramLabel = "ID,ID,...",
      description = "Take these sites, with the copies that suit them. Others close if they may.")
  List<String> open = new ArrayList<>();

  @Override
  void checkUsage() {
    super.checkUsage();
    if ((plan == null) == open.isEmpty()) {
      throw new BadInputException(
          "faciloc evaluate", "name the sites with either --plan PLAN.json or --open ID,ID,...");
    }
  }

  @Override
  List<Path> inputFiles() {
    List<Path> files = new ArrayList<>(super.inputFiles());
    if (plan != null) {
      files.add(plan);
    }
    return files;
  }

  @Override
  void answer(Problem problem, Planner planner, Terminal terminal, Watch watch) throws IOException {
    FirstStage given =
        plan != null
            ? input.firstStage(plan, problem, terminal)
            : FirstStage.ofSites(SiteList.ids(open, problem));
    Evaluation evaluation =
        watch.over(options -> new Analyst(planner).evaluate(problem, given, options));
    show(Outcome.of(evaluation), terminal);
  }
}
