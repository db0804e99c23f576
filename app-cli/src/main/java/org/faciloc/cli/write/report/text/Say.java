package org.faciloc.cli.write.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.faciloc.analysis.Interval;
import org.faciloc.problem.Problem;

/** Numbers and lists as a reader would say them. */
final class Say {
  private static final int MOST_NAMES = 8;

  private Say() {}

  /** For tables: to the cent. */
  static String exactly(double value) {
    return value >= 1 || value == 0
        ? String.format(Locale.ROOT, "%,.2f", value)
        : digits(value, 3, RoundingMode.HALF_UP);
  }

  /** For sentences: large amounts lose their cents. */
  static String amount(double value) {
    return value >= 1000 || value == Math.rint(value)
        ? String.format(Locale.ROOT, "%,.0f", value)
        : exactly(value);
  }

  /** Whether the ends differ by no more than a proof of optimality leaves open at this scale. */
  static boolean isPoint(Interval range, double scale) {
    return range.high() - range.low() <= 3e-7 * scale;
  }

  /** A lower bound, rounded down so that it stays one. */
  static String floor(double value) {
    return outwards(value, RoundingMode.FLOOR);
  }

  private static String outwards(double value, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        value < 1
            ? exact.round(new MathContext(3, mode))
            : exact.setScale(value < 1000 ? 2 : 0, mode);
    return amount(rounded.doubleValue());
  }

  static String range(Interval range, double scale) {
    if (range.high() == Double.POSITIVE_INFINITY) {
      return "at least " + floor(range.low());
    }
    if (isPoint(range, scale)) {
      return amount(range.low() == 0 ? 0 : (range.low() + range.high()) / 2);
    }
    String high = outwards(range.high(), RoundingMode.CEILING);
    return range.low() == 0 ? "at most " + high : floor(range.low()) + " to " + high;
  }

  static String percent(double part, double whole) {
    double value = whole > 0 ? 100 * part / whole : 0;
    return (value >= 10 ? amount(Math.rint(value)) : digits(value, 2, RoundingMode.HALF_UP)) + "%";
  }

  private static String digits(double value, int count, RoundingMode mode) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(count, mode));
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** "A, B and C"; a long list is cut short. */
  static Html sites(Problem problem, Collection<String> ids) {
    List<Html> names = new ArrayList<>();
    ids.stream().limit(MOST_NAMES).forEach(id -> names.add(site(problem, id)));
    if (ids.size() > MOST_NAMES) {
      names.add(Html.of("{} more", ids.size() - MOST_NAMES));
    }
    List<Html> parts = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      String before = k == 0 ? "" : k == names.size() - 1 ? " and " : ", ";
      parts.add(Html.of("{}{}", before, names.get(k)));
    }
    return Html.of("{}", parts);
  }

  /** A bare number would read as a count, so it gets its noun. */
  static Html site(Problem problem, String id) {
    String label = problem.sites().get(problem.siteIndex(id)).label();
    return Html.of("<bdi>{}{}</bdi>", label.matches("\\d+") ? "Site " : "", label);
  }
}
