package org.faciloc.cli.command;

import java.io.IOException;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has: help, and a say in how much is printed. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
abstract class Subcommand {
  private static final int LAST = 1000;

  @Option(
      names = {"-q", "--quiet"},
      order = LAST,
      description = "Print only warnings and errors.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = LAST + 1,
      description = "Log each step to standard error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = LAST + 2,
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
