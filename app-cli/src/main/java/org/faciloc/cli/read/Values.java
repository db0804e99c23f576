package org.faciloc.cli.read;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.GroupLimits;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Group;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Risk;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Rounding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** The kinds of value that options take, each refused with its rule. */
public final class Values {
  private Values() {}

  /** A cost, distance or factor. */
  public static final class Amount implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, Range.AMOUNT, "a number from 0 to 1e30");
    }
  }

  /** A number above 0. */
  public static final class Capacity implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, Range.CAPACITY, "a number above 0");
    }
  }

  /** A time. */
  public static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, Range.AMOUNT, "a number of seconds, as in 90");
    }
  }

  /** Any whole number. */
  public static final class Seed implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return Long.valueOf(text.strip());
      } catch (NumberFormatException e) {
        throw refusal(text, "a whole number of up to 18 digits");
      }
    }
  }

  /** From 0 to 1, or a percentage. */
  public static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return percentageOrNumber(text, Range.PROBABILITY, "from 0 to 1, as in 0.01 or 1%");
    }
  }

  /** Any multiple, or a percentage. */
  public static final class Ratio implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return percentageOrNumber(text, Range.AMOUNT, "0 or more, as in 0.3 or 30%");
    }
  }

  /** A count from 0. */
  public static final class FromZero implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 0);
    }
  }

  /** A count from 1. */
  public static final class FromOne implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 1);
    }
  }

  /** An algorithm, by name. */
  public static final class AlgorithmName implements ITypeConverter<Algorithm> {
    @Override
    public Algorithm convert(String text) {
      return choice(text, Algorithm.values());
    }
  }

  /** A way to round, by name. */
  public static final class RoundingName implements ITypeConverter<Rounding> {
    @Override
    public Rounding convert(String text) {
      return choice(text, Rounding.values());
    }
  }

  /** A kind of reassignment, by name. */
  public static final class ReassignmentName implements ITypeConverter<Reassignment> {
    @Override
    public Reassignment convert(String text) {
      return choice(text, Reassignment.values());
    }
  }

  /** A copy mode, by name. */
  public static final class CopyModeName implements ITypeConverter<CopyMode> {
    @Override
    public CopyMode convert(String text) {
      return choice(text, CopyMode.values());
    }
  }

  /** A {@link DistanceRounding}, by its name. */
  public static final class DistanceRoundingName implements ITypeConverter<DistanceRounding> {
    @Override
    public DistanceRounding convert(String text) {
      return choice(text, DistanceRounding.values());
    }
  }

  /** An {@link Objective}, by its name. */
  public static final class ObjectiveName implements ITypeConverter<Objective> {
    @Override
    public Objective convert(String text) {
      return choice(text, Objective.values());
    }
  }

  /** SHARE@DISTANCE. */
  public static final class ShareWithin implements ITypeConverter<ServiceLevel> {
    @Override
    public ServiceLevel convert(String text) {
      String[] parts = text.split("@", -1);
      if (parts.length != 2) {
        throw refusal(text, "SHARE@DISTANCE, as in 0.9@50 or 90%@50");
      }
      return new ServiceLevel(
          new Amount().convert(parts[1]), new Share().convert(parts[0].strip()));
    }
  }

  /** WEIGHT@LEVEL. */
  public static final class WeightAtLevel implements ITypeConverter<Risk> {
    @Override
    public Risk convert(String text) {
      String[] parts = text.split("@", -1);
      if (parts.length != 2) {
        throw refusal(text, "WEIGHT@LEVEL, as in 0.5@0.9 for half the weight on the dearest tenth");
      }
      return new Risk(new Share().convert(parts[0].strip()), new Share().convert(parts[1].strip()));
    }
  }

  /** MIN..MAX, either of which may be left out, or one number for both. */
  public static final class Counts implements ITypeConverter<GroupLimits> {
    private static final Pattern FORM = Pattern.compile("(\\d{0,9})\\.\\.(\\d{0,9})");

    @Override
    public GroupLimits convert(String text) {
      GroupLimits limits = parse(text);
      if (limits == null) {
        throw refusal(text, "MIN..MAX with MIN at most MAX, as in 1..3, ..3 or 1..");
      }
      return limits;
    }

    static @Nullable GroupLimits parse(String text) {
      String range = text.strip();
      Matcher parts =
          FORM.matcher(range.contains(".") || range.isEmpty() ? range : range + ".." + range);
      if (!parts.matches()) {
        return null;
      }
      int min = parts.group(1).isEmpty() ? 0 : Integer.parseInt(parts.group(1));
      int max = parts.group(2).isEmpty() ? Group.ANY : Integer.parseInt(parts.group(2));
      return min <= max ? new GroupLimits(min, max) : null;
    }
  }

  /** An empty name, as from an unset shell variable, would stand for the current folder. */
  public static final class FileName implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      if (text.isEmpty()) {
        throw refusal(text, "the name of a file or a folder");
      }
      try {
        return Path.of(text);
      } catch (InvalidPathException e) {
        throw refusal(text, "a name that this system allows");
      }
    }
  }

  /** The options of a command or a mixin that were given, as they were typed. */
  public static List<String> typed(CommandSpec spec) {
    List<String> typed = new ArrayList<>();
    for (OptionSpec option : spec.options()) {
      for (String value : option.originalStringValues()) {
        typed.add(option.longestName() + (option.arity().max() == 0 ? "" : " " + value));
      }
    }
    return typed;
  }

  private static double number(String text, Range range, String rule) {
    return within(parsed(text), text, range, rule);
  }

  private static double percentageOrNumber(String text, Range range, String rule) {
    double value =
        text.endsWith("%") ? parsed(text.substring(0, text.length() - 1)) / 100 : parsed(text);
    return within(value, text, range, rule);
  }

  private static double within(double value, String text, Range range, String rule) {
    if (!range.holds(value)) {
      throw refusal(text, rule + (text.contains(",") ? ", with no comma" : ""));
    }
    return value;
  }

  private static int whole(String text, int least) {
    double value = parsed(text);
    if (!(value >= least && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
      throw refusal(text, "a whole number from " + least + " to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Unlike {@link Double#parseDouble}, this takes neither "5d" nor "Infinity" for a number. */
  private static double parsed(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static <E extends Enum<E>> E choice(String text, E[] values) {
    for (E value : values) {
      if (value.name().equalsIgnoreCase(text)) {
        return value;
      }
    }
    List<String> names = Arrays.stream(values).map(v -> v.name().toLowerCase(Locale.ROOT)).toList();
    throw refusal(text, String.join(" or ", names));
  }

  private static TypeConversionException refusal(String text, String rule) {
    return new TypeConversionException("it is " + Faults.quote(text) + ", but it must be " + rule);
  }
}
