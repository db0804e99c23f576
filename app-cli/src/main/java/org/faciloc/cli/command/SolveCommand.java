package org.faciloc.cli.command;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.faciloc.analysis.Forecast;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.cli.write.summary.PlanSummary;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Find where to open sites, and prove how close to the best the plan is.",
    footer = {
      "  faciloc solve examples/us-cities --report plan.html",
      "  faciloc solve towns.csv --max-sites 5 --output plan.json",
      "  faciloc solve towns.csv --objective coverage --max-sites 5 --max-distance 50",
      "  faciloc solve network.json --failures 2 --time-limit 10",
      "  faciloc solve towns.csv --sample 50 --variation 0.3 --inflation 2 --test 500"
    })
final class SolveCommand extends SolvingCommand {
  @Option(
      names = "--test",
      paramLabel = "N",
      converter = Values.FromOne.class,
      description =
          "Test the plan on N fresh scenarios, for an interval on its true expected cost.")
  @Nullable Integer tests;

  @Override
  void checkUsage() {
    forecast.requireUse(tests != null);
    if (tests != null && tests < 2) {
      throw new BadInputException("--test", "an interval needs 2 or more scenarios");
    }
  }

  @Override
  void answer(Problem problem, Planner planner, Terminal terminal, Watch watch) throws IOException {
    int count = tests == null ? 0 : tests;
    Forecast fresh = count == 0 ? null : forecast.forecast("--test", count, problem, input);
    Result result = watch.over(options -> planner.solve(problem, options));
    summarise(Outcome.of(result), terminal);
    Optional<OutOfSample> test =
        fresh == null || result.status() == Status.INTERRUPTED
            ? Optional.empty()
            : attempt(
                terminal,
                () ->
                    watch.over(
                        options ->
                            new Analyst(planner).test(result.plan(), fresh, count, options)));
    test.ifPresent(outcome -> terminal.print(PlanSummary.of(outcome)));
    output.write(
        test.map(done -> Outcome.of(result, done)).orElse(Outcome.of(result)),
        provenance(),
        terminal);
  }

  /** A test that cannot be done must not cost the user the plan. */
  private static Optional<OutOfSample> attempt(Terminal terminal, Supplier<OutOfSample> test) {
    try {
      return Optional.of(test.get());
    } catch (InfeasibleProblemException | NoPlanFoundException | InvalidProblemException e) {
      terminal.warn("the plan could not be costed on fresh scenarios: " + e.getMessage());
      return Optional.empty();
    }
  }
}
