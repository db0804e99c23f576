package org.faciloc.cli.command;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;
import org.faciloc.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Slips of typing that the parser would accept, with a meaning that nobody intends. */
final class OptionSlips {
  /** A word after one dash, which the parser takes for a short option and its value. */
  private static final Pattern ONE_DASH = Pattern.compile("(?is)-([a-z][a-z-]{2,})(=.*)?");

  /** From these values up, a number with no percent sign was more likely meant with one. */
  private static final Map<String, Double> LIKELY_PERCENTAGE =
      Map.of("--gap", 0.5, "--variation", 5.0);

  private OptionSlips() {}

  /** Refuses {@code -output=x}, and {@code --output --quite}, before either names a file. */
  static void refuse(CommandLine parser, List<String> args) {
    Map<String, OptionSpec> options = parser.getCommandSpec().optionsMap();
    boolean isValue = false;
    boolean isPath = false;
    for (String word : args) {
      if (word.equals("--")) {
        return;
      }
      if (isPath && word.startsWith("--") && !options.containsKey(word)) {
        throw slip(
            parser, word, "stands where a file's name is due; for that name, write ./" + word);
      }
      if (!isValue) {
        refuseOneDash(parser, word);
      }
      OptionSpec option = isValue ? null : options.get(word);
      isValue = option != null && option.arity().min() > 0;
      isPath = option != null && option.type() == Path.class;
    }
  }

  /** Spares {@code -oplan.json}, {@code -oplan} and {@code -qv}, which mean what they say. */
  private static void refuseOneDash(CommandLine parser, String word) {
    Matcher match = ONE_DASH.matcher(word);
    if (!match.matches() || word.equals("-help")) {
      return;
    }
    String meant = "--" + match.group(1);
    List<String> names = List.copyOf(parser.getCommandSpec().optionsMap().keySet());
    List<String> begun =
        names.stream()
            .filter(name -> name.startsWith(meant))
            .sorted(Comparator.comparingInt(String::length).thenComparing(name -> name))
            .toList();
    String misspelt = match.group(2) == null ? "" : Suggestions.didYouMean(meant, names);
    String hint = begun.isEmpty() ? misspelt : "; did you mean " + Faults.quote(begun.get(0)) + "?";
    if (!hint.isEmpty()) {
      throw slip(parser, word, "has one dash, but a long option takes two" + hint);
    }
  }

  /** Only a warning, as scripts may pass such a value on purpose. */
  static void warnOfLikelyPercentages(CommandLine parser, Terminal terminal) {
    for (OptionSpec option : parser.getParseResult().matchedOptions()) {
      Double threshold = LIKELY_PERCENTAGE.get(option.longestName());
      if (threshold != null && option.getValue() instanceof Double share && share >= threshold) {
        String typed = option.originalStringValues().get(0);
        if (!typed.endsWith("%")) {
          terminal.warn(
              "%s %s means %d%%. For %2$s percent, write %1$s %2$s%%."
                  .formatted(option.longestName(), typed, Math.round(100 * share)));
        }
      }
    }
  }

  private static BadInputException slip(CommandLine parser, String word, String fault) {
    return new BadInputException(parser.getCommandName(), Faults.quote(word) + " " + fault);
  }
}
