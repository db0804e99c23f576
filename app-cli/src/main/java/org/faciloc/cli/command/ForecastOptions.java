package org.faciloc.cli.command;

import java.util.Objects;
import org.faciloc.analysis.Forecast;
import org.faciloc.cli.read.InputOptions;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.solve.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How scenarios are drawn from the clients' demands. */
final class ForecastOptions {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = {"--sample", "--count"},
      paramLabel = "N",
      converter = Values.FromOne.class,
      description =
          "Draw N scenarios from the clients' demands and the sites' failure probabilities, in place of any in the input.")
  @Nullable Integer count;

  @Option(
      names = {"--variation", "--cv"},
      paramLabel = "CV",
      converter = Values.Ratio.class,
      description = "A drawn demand's standard deviation as a share of its mean, as in 0.3.")
  @Nullable Double variation;

  @Option(
      names = "--appearance",
      paramLabel = "CHANCE",
      converter = Values.Share.class,
      description = "The chance that a client has any demand in a drawn scenario (default 1).")
  @Nullable Double appearance;

  @Option(
      names = "--correlation-distance",
      paramLabel = "X",
      converter = Values.Amount.class,
      description =
          "Demands, or outages, this far apart have correlation 1/e (default 0: independent).")
  @Nullable Double correlationDistance;

  /** The input before any draw, whose failure probabilities a test draws from again. */
  private @Nullable Problem undrawn;

  /** The problem, with drawn scenarios if they were asked for. */
  Problem apply(
      Problem problem,
      InputOptions input,
      Planner planner,
      SolveOptions options,
      Terminal terminal) {
    if (count == null) {
      return problem;
    }
    undrawn = problem;
    Forecast forecast = forecast("--sample", count, problem, input);
    if (!problem.scenarios().isEmpty()) {
      terminal.note(
          "The input's "
              + Figures.count(problem.scenarios().size(), "scenario")
              + (problem.hasOutages() ? " and their outages" : "")
              + " gave way to those drawn from the clients' own demands.");
    }
    if (forecast.inflation() <= 1) {
      terminal.note(
          "Opening later costs no more than opening now, so waiting is free; --inflation sets its price.");
    }
    return new Analyst(planner).sample(problem, forecast, count, options);
  }

  /** Refuses a forecast that nothing would use, unless something else draws from it. */
  void requireUse(boolean usedElsewhere) {
    if (isGiven() && count == null && !usedElsewhere) {
      throw new BadInputException(
          "faciloc",
          "--variation, --appearance and --correlation-distance shape drawn scenarios; add"
              + " --sample N to draw some");
    }
  }

  boolean isGiven() {
    return variation != null || appearance != null || correlationDistance != null;
  }

  /** The forecast from which an option draws so many scenarios. */
  Forecast forecast(String option, int scenarios, Problem problem, InputOptions input) {
    Forecast varying =
        Forecast.of(variation != null ? variation : 0)
            .withOutagesOf(undrawn != null ? undrawn : problem);
    if (variation == null && appearance == null && varying.outages().isEmpty()) {
      throw new BadInputException(option, "say how demand varies, as in --variation 0.3");
    }
    if (problem.failures() > 0 || !problem.periods().isEmpty()) {
      throw new BadInputException(
          option,
          "drawn scenarios cannot be mixed with "
              + (problem.failures() > 0 ? "failures; use --failures 0" : "periods"));
    }
    Limit.STAGES.check(scenarios, option);
    Limit.CLIENT_STAGES.check((long) scenarios * problem.clients().size(), option);
    return varying
        .withAppearance(appearance != null ? appearance : 1)
        .withCorrelationDistance(correlationDistance != null ? correlationDistance : 0)
        .withInflation(
            Objects.requireNonNullElseGet(input.inflation(), () -> inflationOf(problem, option)));
  }

  /** Drawn scenarios keep the prices of the input's, which must then agree. */
  private static double inflationOf(Problem problem, String option) {
    double[] factors =
        problem.scenarios().stream().mapToDouble(Scenario::inflation).distinct().toArray();
    if (factors.length > 1) {
      throw new BadInputException(
          option,
          "the input's scenarios differ in inflation ("
              + Faults.number(factors[0])
              + ", "
              + Faults.number(factors[1])
              + "); give one for the drawn ones with --inflation");
    }
    return factors.length == 1 ? factors[0] : 1;
  }
}
