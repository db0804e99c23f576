package org.faciloc.cli.command;

import java.io.IOException;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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

  final void start(Terminal terminal, Interruption interruption) throws IOException {
    if (verbose) {
      terminal.beVerbose();
    }
    if (quiet) {
      terminal.beQuiet();
    }
    run(terminal, interruption);
  }

  abstract void run(Terminal terminal, Interruption interruption) throws IOException;
}
