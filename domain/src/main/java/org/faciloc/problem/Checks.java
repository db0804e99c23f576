package org.faciloc.problem;

import java.math.BigDecimal;

/** The range checks that the problem types share. */
final class Checks {
  /** Products of a few such numbers, summed over any instance, stay far from overflow. */
  static final double LARGEST = 1e30;

  private Checks() {}

  static void id(String kind, String id) {
    if (id.isBlank()) {
      throw new InvalidProblemException("the id of a " + kind + " is empty");
    }
  }

  static boolean isAmount(double value) {
    return value >= 0 && value <= LARGEST;
  }

  static void amount(double value, String field, String kind, String id) {
    if (!isAmount(value)) {
      throw notAnAmount(value, field + " of " + named(kind, id));
    }
  }

  static void amount(double value, String what) {
    if (!isAmount(value)) {
      throw notAnAmount(value, what);
    }
  }

  static InvalidProblemException notAnAmount(double value, String what) {
    return broken(what, value, value < 0 ? "0 or more" : "a number from 0 to 1e30");
  }

  static InvalidProblemException broken(String what, double value, String rule) {
    return new InvalidProblemException(what + " is " + text(value) + ", but it must be " + rule);
  }

  static String named(String kind, String id) {
    return kind + " \"" + id + "\"";
  }

  static String text(double value) {
    boolean plain = value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e15);
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
