package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.money;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.faciloc.analysis.Interval;

/** Proved figures, rounded outwards so that they stay true. */
public final class Proved {
  private Proved() {}

  /** Whether the ends differ by no more than a proof of optimality leaves open at this scale. */
  public static boolean isPoint(Interval range, double scale) {
    return range.high() - range.low() <= 3e-7 * scale;
  }

  /** A lower bound. */
  public static String floor(double value) {
    return outwards(value, RoundingMode.FLOOR);
  }

  /** One figure if the ends meet, else what is known of them. */
  public static String range(Interval range, double scale) {
    if (range.high() == Double.POSITIVE_INFINITY) {
      return Double.isFinite(range.low()) ? "at least " + floor(range.low()) : "unlimited";
    }
    if (isPoint(range, scale)) {
      return money(range.low() <= 3e-7 * scale ? 0 : (range.low() + range.high()) / 2);
    }
    String high = outwards(range.high(), RoundingMode.CEILING);
    return range.low() == 0 ? "at most " + high : floor(range.low()) + " to " + high;
  }

  private static String outwards(double value, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    boolean small = Math.abs(value) < 0.1;
    return money(
        (small ? exact.round(new MathContext(3, mode)) : exact.setScale(2, mode)).doubleValue());
  }
}
