package org.faciloc.cli.command;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.analysis.Parameter;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;
import org.faciloc.cli.wording.Words;

/** The value of {@code --vary}: a parameter, and its values in rising order. */
record Variation(Parameter parameter, List<Double> values) {
  private static final int MOST_VALUES = 200;
  private static final int USUAL_STEPS = 10;

  /** No leading zeros, so that 1,000 is not taken for a list. */
  private static final String NUMBER = "(?:0|[1-9]\\d{0,29})(?:\\.\\d{1,30})?(?:[eE]-?\\d{1,2})?";

  private static final Pattern RANGE =
      Pattern.compile("(" + NUMBER + ")\\.\\.(" + NUMBER + ")(?::(" + NUMBER + "))?");

  static Variation parse(String text) {
    String[] parts = text.replace(" ", "").split("=", 2);
    List<String> names = Stream.of(Parameter.values()).map(Words::key).toList();
    if (!names.contains(parts[0])) {
      String hint = Suggestions.didYouMean(parts[0], names);
      throw fault(
          text,
          quote(parts[0])
              + " cannot be varied"
              + (hint.isEmpty() ? "; choose from " + String.join(", ", names) : hint));
    }
    Parameter parameter = Parameter.valueOf(parts[0].toUpperCase(Locale.ROOT).replace('-', '_'));
    List<Double> values =
        numbers(text, parts.length > 1 ? parts[1] : "", parameter).stream()
            .map(BigDecimal::doubleValue)
            .sorted()
            .distinct()
            .toList();
    if (values.size() > MOST_VALUES) {
      throw fault(
          text,
          "that is more than " + MOST_VALUES + " values; take longer steps, as in 0..1000:50");
    }
    double most =
        parameter == Parameter.RISK_WEIGHT ? 1 : parameter.isCount() ? Integer.MAX_VALUE : 1e30;
    if (values.stream()
        .anyMatch(value -> value > most || (parameter.isCount() && value != Math.rint(value)))) {
      throw fault(
          text,
          "each value must be a "
              + (parameter.isCount() ? "whole " : "")
              + "number from 0 to "
              + Faults.number(most));
    }
    return new Variation(parameter, values);
  }

  private static List<BigDecimal> numbers(String text, String given, Parameter parameter) {
    Matcher range = RANGE.matcher(given);
    if (!range.matches()) {
      List<String> items = List.of(given.split(",", -1));
      if (!items.stream().allMatch(item -> item.matches(NUMBER))) {
        throw fault(
            text,
            "write the values as FROM..TO, FROM..TO:STEP or A,B,C, with no thousands separators, as in max-sites=1..20");
      }
      return items.stream().map(BigDecimal::new).toList();
    }
    BigDecimal from = new BigDecimal(range.group(1));
    BigDecimal to = new BigDecimal(range.group(2));
    BigDecimal step =
        range.group(3) != null
            ? new BigDecimal(range.group(3))
            : parameter.isCount() || from.compareTo(to) == 0
                ? BigDecimal.ONE
                : to.subtract(from).divide(BigDecimal.valueOf(USUAL_STEPS), MathContext.UNLIMITED);
    if (from.compareTo(to) > 0 || step.signum() == 0) {
      throw fault(text, "a range runs upwards, in steps above 0");
    }
    return Stream.iterate(from, value -> value.compareTo(to) <= 0, step::add)
        .limit(MOST_VALUES + 1)
        .toList();
  }

  private static BadInputException fault(String text, String fault) {
    return new BadInputException("--vary " + text, fault);
  }
}
