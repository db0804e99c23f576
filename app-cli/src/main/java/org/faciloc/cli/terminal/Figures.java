package org.faciloc.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;

/** Numbers for people, the same in every locale. */
public final class Figures {
  private static final double LARGEST_PLAIN = 1e18;
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final MathContext FEW_DIGITS = new MathContext(3);

  private Figures() {}

  /** {@code 1,234.50}; a sum too small for two decimals keeps three digits. */
  public static String money(double value) {
    return rounded(value, 2);
  }

  /** {@code 1,235} or {@code 12.50}: money as a key figure, where large sums lose their cents. */
  public static String sum(double value) {
    return rounded(value, value >= 1000 || isWhole(value) ? 0 : 2);
  }

  /** {@code 1,234} or {@code 12.5}: an amount of demand. */
  public static String amount(double value) {
    return rounded(value, isWhole(value) || value >= 100 ? 0 : 1);
  }

  /** {@code 1 site}, {@code 2,000 sites}, {@code 2 copies}. */
  public static String count(long count, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return amount((double) count) + " " + (count == 1 ? noun : plural);
  }

  /** A share as a percentage: whole from 10% up, and never rounded to 0%. */
  public static String percent(double share) {
    double percent = 100 * share;
    if (percent > 0 && percent < 0.1) {
      return "<0.1%";
    }
    BigDecimal shown =
        BigDecimal.valueOf(percent).setScale(percent < 10 ? 1 : 0, RoundingMode.HALF_UP);
    return grouped(shown.stripTrailingZeros()) + "%";
  }

  /** A proved gap as a percentage, rounded up so that the claim stays true. */
  public static String gap(double share) {
    BigDecimal percent = BigDecimal.valueOf(100 * share).round(new MathContext(2, RoundingMode.UP));
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  /** {@code 0.25 s} or {@code 12.3 s}. */
  public static String seconds(Duration time) {
    double seconds = Math.max(10, time.toMillis()) / 1000.0;
    return grouped(BigDecimal.valueOf(seconds).setScale(seconds < 1 ? 2 : 1, RoundingMode.HALF_UP))
        + " s";
  }

  /** A mean of equal whole numbers can miss them in the last bit. */
  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= 1e-12 * value;
  }

  private static String rounded(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "unlimited";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    double size = Math.abs(value);
    if (size >= LARGEST_PLAIN || (size > 0 && size < SMALLEST_PLAIN)) {
      return exact.round(new MathContext(6)).stripTrailingZeros().toString();
    }
    if (size > 0 && size < 0.1) {
      return exact.round(FEW_DIGITS).stripTrailingZeros().toPlainString();
    }
    return grouped(exact.setScale(decimals, RoundingMode.HALF_UP));
  }

  private static String grouped(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.toPlainString());
    int point = text.indexOf(".");
    int first = value.signum() < 0 ? 1 : 0;
    for (int at = (point < 0 ? text.length() : point) - 3; at > first; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
