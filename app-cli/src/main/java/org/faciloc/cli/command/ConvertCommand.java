package org.faciloc.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.read.InputOptions;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wiring.Formats;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.cli.write.file.Reservations;
import org.faciloc.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Check any input and write it as one JSON instance, with the options applied.",
    footer = {
      "  faciloc convert network.xlsx --output network.json",
      "  faciloc convert cap41.txt --soft-capacities --output cap41.json",
      "  faciloc convert network.xlsx --output model.mps"
    })
final class ConvertCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where to write the instance (default: standard output). A name that ends in .mps or"
              + " .lp gets the textbook integer program instead.")
  Path output = Path.of("-");

  @Mixin InputOptions input = new InputOptions();

  @Override
  void run(Terminal terminal, Interruption interruption) throws IOException {
    Destination destination =
        Destination.reserve("--output", output, new Reservations(input.files()), terminal);
    Problem problem = input.read(terminal, /* draws= */ false);
    terminal.print(
        List.of(
            "Read " + Words.contents(problem) + ".",
            "Rules: "
                + String.join("; ", RuleWords.inForce(problem, input.provenance().assumptions()))
                + "."));
    destination.write(
        out -> Formats.problemWriter(output).write(problem, input.provenance().geography(), out));
  }
}
