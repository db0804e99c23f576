package org.faciloc.cli.command;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.faciloc.analysis.Sweep;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wording.Words;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Show how the best plan changes with the number of sites, or another limit.",
    footer = {
      "  faciloc sweep towns.csv --vary max-sites=1..20 --report curve.html",
      "  faciloc sweep towns.csv --objective sites --vary max-distance=10..50:5",
      "  faciloc sweep network.json --risk 1@0.9 --vary risk-weight=0..1"
    })
final class SweepCommand extends SolvingCommand {
  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      order = -2,
      description =
          "max-sites, budget, max-distance, failures or risk-weight, over FROM..TO, FROM..TO:STEP or A,B,C.")
  @Nullable String vary;

  @Override
  void checkUsage() {
    super.checkUsage();
    Variation variation = variation();
    if (!input.vary(variation.parameter(), Collections.max(variation.values()))) {
      throw new BadInputException(
          "--vary " + vary,
          "it cannot be combined with an option that fixes "
              + Words.key(variation.parameter())
              + "; keep one");
    }
  }

  @Override
  Provenance provenance() {
    return super.provenance().with(List.of("--vary " + vary));
  }

  private Variation variation() {
    if (vary == null) {
      throw new BadInputException(
          "faciloc sweep", "say what to vary, as in --vary max-sites=1..20");
    }
    return Variation.parse(vary);
  }

  @Override
  void answer(Problem problem, Planner planner, Terminal terminal, Watch watch) throws IOException {
    Variation variation = variation();
    Sweep sweep =
        watch.over(
            options ->
                new Analyst(planner)
                    .sweep(problem, variation.parameter(), variation.values(), options));
    show(Outcome.of(sweep), terminal);
  }
}
