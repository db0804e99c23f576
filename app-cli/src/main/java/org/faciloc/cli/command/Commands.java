package org.faciloc.cli.command;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command that the arguments name, and runs it. */
@Command(
    name = "faciloc",
    synopsisSubcommandLabel = "COMMAND [INPUT] [options]",
    description =
        "Decides where to open warehouses, depots or servers when demand is uncertain or sites"
            + " can fail.",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  faciloc solve examples/us-cities --report plan.html",
      "  faciloc solve towns.csv --max-sites 5 --output plan.json",
      "  faciloc evaluate network.json --plan plan.json --failures 1",
      "  faciloc solve --help",
      "",
      "Exit codes: 0 a result, 2 bad usage or input, 3 no feasible plan, 1 anything else."
    })
public final class Commands {
  private static final List<String> NAMES =
      List.of("solve", "evaluate", "compare", "sweep", "sample", "convert", "backends");
  private static final int HELP_WIDTH = 100;
  private static final int OPTION_WIDTH = 28;
  private static final int RESERVE_BYTES = 1_000_000;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Commands() {}

  /** Runs a command line and returns its exit code. It never throws. */
  public static int run(String[] args, Terminal terminal, Interruption interruption) {
    // If memory runs out, other threads may hold on to it a while longer, and the advice needs
    // some.
    AtomicReference<byte @Nullable []> reserve = new AtomicReference<>(new byte[RESERVE_BYTES]);
    try {
      return dispatch(List.of(args), terminal, interruption);
    } catch (IOException | RuntimeException | Error e) {
      reserve.set(null);
      return ExitCodes.report(e, terminal);
    } finally {
      Reference.reachabilityFence(reserve);
    }
  }

  /** Builds only the command asked for, as picocli's reflection is much of a short run's time. */
  private static int dispatch(List<String> args, Terminal terminal, Interruption interruption)
      throws IOException {
    if (args.isEmpty()) {
      terminal.error(usage(overview()));
      return ExitCodes.BAD_INPUT;
    }
    String first = args.get(0);
    List<String> rest = args.subList(1, args.size());
    switch (first) {
      case "--version", "-V" -> terminal.print(List.of("faciloc " + version()));
      case "--help", "-h", "help" ->
          terminal.print(
              usage(rest.isEmpty() ? overview() : parser(rest.get(0), named(rest.get(0)))));
      default -> {
        WarmUp.startFor(first);
        Subcommand command = named(first);
        CommandLine parser = parser(first, command);
        parse(parser, rest);
        if (parser.isUsageHelpRequested()) {
          terminal.print(usage(parser));
        } else {
          OptionSlips.warnOfLikelyPercentages(parser, terminal);
          command.start(terminal, interruption);
        }
      }
    }
    terminal.requirePrinted();
    return ExitCodes.RESULT;
  }

  private static Subcommand named(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "evaluate" -> new EvaluateCommand();
      case "compare" -> new CompareCommand();
      case "sweep" -> new SweepCommand();
      case "sample" -> new SampleCommand();
      case "convert" -> new ConvertCommand();
      case "backends" -> new BackendsCommand();
      default -> {
        String hint = Suggestions.didYouMean(name, NAMES);
        throw new BadInputException(
            "faciloc",
            Faults.quote(name)
                + " is not a command"
                + (hint.isEmpty() ? "; start with one of " + String.join(", ", NAMES) : hint));
      }
    };
  }

  /** No lambda here: it would keep picocli's old class files out of the start-up archive. */
  private static CommandLine parser(String name, Subcommand command) {
    CommandLine parser = new CommandLine(command);
    parser
        .getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new HelpSubject.OptionList());
    return laidOut(parser)
        .setCommandName("faciloc " + name)
        .registerConverter(Path.class, new Values.FileName())
        .setExpandAtFiles(false);
  }

  private static void parse(CommandLine parser, List<String> args) {
    OptionSlips.refuse(parser, args);
    try {
      parser.parseArgs(args.toArray(new String[0]));
    } catch (ParameterException e) {
      throw new BadInputException(parser.getCommandName(), misuse(parser, e));
    }
  }

  private static String misuse(CommandLine parser, ParameterException e) {
    String help = "; see " + parser.getCommandName() + " --help";
    if (!(e instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return e.getMessage() + help;
    }
    String word = unmatched.getUnmatched().get(0);
    if (!word.startsWith("-")) {
      return Faults.quote(word)
          + " is one argument too many"
          + (word.matches("(?is).*\\.(csv|tsv|xlsx|geojson)")
              ? "; name a folder of tables, or each with --sites, --clients and so on"
              : help);
    }
    String hint =
        Suggestions.didYouMean(
            word.split("=", 2)[0], parser.getCommandSpec().optionsMap().keySet());
    return Faults.quote(word)
        + " is not an option of this command"
        + (hint.isEmpty() ? help : hint);
  }

  static CommandLine overview() {
    CommandLine overview = new CommandLine(new Commands());
    NAMES.forEach(name -> overview.addSubcommand(name, named(name)));
    return laidOut(overview);
  }

  private static CommandLine laidOut(CommandLine parser) {
    return parser.setUsageHelpWidth(HELP_WIDTH).setUsageHelpLongOptionsMaxWidth(OPTION_WIDTH);
  }

  private static List<String> usage(CommandLine parser) {
    return parser.getUsageMessage(Help.Ansi.OFF).lines().toList();
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Commands.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
