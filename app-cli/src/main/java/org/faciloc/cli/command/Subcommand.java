package org.faciloc.cli.command;

import java.io.IOException;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wording.Remedies;
import org.faciloc.solve.InfeasibleProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: help, and a say in how much is printed. */
@Command(abbreviateSynopsis = true, parameterListHeading = "%n", footerHeading = "%nExamples:%n")
abstract class Subcommand {

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Log each step to standard error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec CommandSpec spec = CommandSpec.create();

  final void start(Terminal terminal, Interruption interruption) throws IOException {
    if (verbose) {
      terminal.beVerbose();
    }
    if (quiet) {
      terminal.beQuiet();
    }
    try {
      run(terminal, interruption);
    } catch (InfeasibleProblemException e) {
      Provenance options = Provenance.NONE.with(Values.typed(spec));
      throw new InfeasibleProblemException(
          Remedies.withOptions(String.valueOf(e.getMessage()), options));
    }
  }

  abstract void run(Terminal terminal, Interruption interruption) throws IOException;
}
