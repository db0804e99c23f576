package org.faciloc.internal.model.rule;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers as they stand in a message. */
public final class Phrases {
  private Phrases() {}

  /** A number with its noun. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Rounded up, so that a limit copied from the message is enough. */
  public static String distance(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(6, RoundingMode.CEILING))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** To ten digits, with no exponent. */
  public static String figure(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Clauses in a row, with a word such as "and" before the last. */
  public static String list(List<String> clauses, String word) {
    int last = clauses.size() - 1;
    String before = String.join(", ", clauses.subList(0, last));
    return (last == 0 ? "" : before + ", " + word + " ") + clauses.get(last);
  }
}
