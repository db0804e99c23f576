package org.faciloc.cli.command;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The headings of a command's help, and the options under each, in order. They follow what a user
 * asks, so they cut across the classes that hold the options.
 */
enum HelpSubject {
  COMMON(
      "Common options",
      "--report --output --export --max-sites --max-distance --opening-cost --cost-per-distance --objective --time-limit --gap"),
  SITES(
      "Which sites may open or close",
      "--min-sites --exact-sites --group --per-group --budget --running-cost --closing-cost --anywhere"),
  SERVICE(
      "Capacities and service",
      "--capacity --hard-capacities --soft-capacities --max-copies --copies --split --min-load --service-level --penalty"),
  FAILURES("Sites that fail", "--failures --reassignment --failure-probability --outages"),
  DEMAND(
      "Uncertain demand",
      "--scenarios --periods --inflation --risk --sample --variation --appearance --correlation-distance --test"),
  TABLES("Places and distances", "--sites --clients --distances --edges --round-distances"),
  READING(
      "How to read tables",
      "--column --header --site-types --lane-costs --matrix-rows --decimal --delimiter --encoding --coordinates --crs --strict"),
  SOLVER("The solver", "--algorithm --rounding --lp --seed --threads"),
  MESSAGES("Messages", "--quiet --verbose --help");

  private final String heading;
  private final String names;

  HelpSubject(String heading, String names) {
    this.heading = heading;
    this.names = names;
  }

  /** A command's options under their headings. Those of no subject, its own, come first. */
  static final class OptionList implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
      return Arrays.stream(values())
          .map(subject -> subject.section(help))
          .collect(Collectors.joining());
    }
  }

  private String section(Help help) {
    List<OptionSpec> options =
        help.commandSpec().options().stream()
            .filter(option -> of(option) == this)
            .sorted(Comparator.comparingInt(this::position))
            .toList();
    return options.isEmpty()
        ? ""
        : help.createHeading("%n%s:%n", heading)
            + help.optionListExcludingGroups(
                options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
  }

  private static HelpSubject of(OptionSpec option) {
    return Arrays.stream(values())
        .filter(subject -> subject.position(option) >= 0)
        .findFirst()
        .orElse(COMMON);
  }

  private int position(OptionSpec option) {
    List<String> order = List.of(names.split(" "));
    return Arrays.stream(option.names()).mapToInt(order::indexOf).max().orElse(-1);
  }
}
