package org.faciloc.cli.read.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects what is wrong with the input, so that one run reports it all. */
public final class Faults {
  /** Past this many, further faults tend to repeat the first ones. */
  public static final int MOST = 20;

  private static final int LONGEST_QUOTE = 60;

  /** A place may hold a user's text, such as an option's value or a sheet's name. */
  private static final int LONGEST_PLACE = 1_000;

  private static final int MOST_LISTED = 12;

  private final Set<String> lines = new LinkedHashSet<>();

  /**
   * Records {@code where: fault.}
   *
   * @throws BadInputException once there are more than {@link #MOST}, to end the reading
   */
  public void add(Object where, String fault) {
    String line = line(where, fault);
    if (lines.size() == MOST && !lines.contains(line)) {
      throw with("Stopped after " + MOST + " problems; there are more.");
    }
    lines.add(line);
  }

  /** The exception for a fault that ends the reading. It holds the earlier faults too. */
  public BadInputException fatal(Object where, String fault) {
    return with(line(where, fault));
  }

  /** Whether nothing is wrong so far. */
  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Throws {@link BadInputException} if anything is wrong. */
  public void throwIfAny() {
    if (!isEmpty()) {
      throw new BadInputException(List.copyOf(lines));
    }
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return '"' + brief(text, LONGEST_QUOTE) + '"';
  }

  private static String brief(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest)) + "...";
  }

  /** Names in quotes, cut short if there are many. */
  public static String list(Collection<String> names) {
    String first =
        names.stream().limit(MOST_LISTED).map(Faults::quote).collect(Collectors.joining(", "));
    return first
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** A number as a user would have typed it. */
  public static String number(double value) {
    boolean plain = value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e15);
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  static String line(Object where, String fault) {
    return brief(where.toString(), LONGEST_PLACE)
        + ": "
        + fault
        + (fault.endsWith(".") || fault.endsWith("?") ? "" : ".");
  }

  private BadInputException with(String last) {
    List<String> all = new ArrayList<>(lines);
    all.add(last);
    return new BadInputException(all);
  }
}
