package org.faciloc.internal.model.feasibility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as they stand in a message. */
final class Phrases {
  private Phrases() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Rounded up, so that a limit copied from the message is enough. */
  static String distance(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(6, RoundingMode.CEILING))
        .stripTrailingZeros()
        .toPlainString();
  }
}
