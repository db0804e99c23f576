package org.faciloc.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.faciloc.cli.read.InputOptions;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wiring.backends.Backends;
import org.faciloc.cli.wording.Words;
import org.faciloc.cli.write.file.Reservations;
import org.faciloc.cli.write.json.InstanceWriter;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Problem;
import org.faciloc.solve.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draw demand scenarios from a forecast (50 unless told), as a JSON instance.",
    footer = {
      "  faciloc sample towns.csv --count 100 --variation 0.3 --inflation 2 --output drawn.json",
      "  faciloc sample towns.csv --variation 0.5 --appearance 0.2 --correlation-distance 300"
    })
final class SampleCommand extends Subcommand {
  private static final int DEFAULT_COUNT = 50;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the instance (default: standard output).")
  Path output = Path.of("-");

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Values.Seed.class,
      description = "The same seed gives the same scenarios (default 1).")
  long seed = SolveOptions.defaults().seed();

  @Mixin ForecastOptions forecast = new ForecastOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  void run(Terminal terminal, Interruption interruption) throws IOException {
    forecast.count = Objects.requireNonNullElse(forecast.count, DEFAULT_COUNT);
    Destination destination =
        Destination.reserve("--output", output, new Reservations(input.files()), terminal);
    Planner planner = new Planner(Backends.select(null, terminal::warn));
    SolveOptions options = SolveOptions.defaults().withSeed(seed);
    Problem drawn =
        forecast.apply(input.read(terminal, /* draws= */ true), input, planner, options, terminal);
    terminal.print(List.of(Words.sample(drawn)));
    destination.write(out -> InstanceWriter.write(drawn, input.provenance().geography(), out));
  }
}
