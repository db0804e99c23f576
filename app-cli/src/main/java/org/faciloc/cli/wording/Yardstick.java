package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.StraightLines;
import org.faciloc.solve.Progress;
import org.jspecify.annotations.Nullable;

/** How the values of a problem's objective read: as money, a share reached, sites or a distance. */
public final class Yardstick {
  private static final int DISTANCE_DIGITS = 4;

  private final Problem problem;
  private final Assumptions units;
  private final double demand;
  private final @Nullable String distanceUnit;

  /** For the plans of a problem, in the input's units. */
  public Yardstick(Problem problem, Assumptions units) {
    this.problem = problem;
    this.units = units;
    boolean onGlobe =
        problem.objective() != Objective.COST
            && problem.distances() instanceof StraightLines
            && problem.clients().get(0).location() instanceof Location.Geographic;
    distanceUnit = onGlobe ? "km" : units.distanceUnit();
    demand = problem.clients().stream().mapToDouble(Client::demand).sum();
  }

  /** What the figures are. */
  public String name() {
    return switch (problem.objective()) {
      case COST -> Words.costName(problem);
      case COVERAGE -> "Demand reached";
      case SITES -> "Sites open";
      case FARTHEST -> "Longest trip";
    };
  }

  /** A plan's value: {@code 91.6%}, {@code 8 sites} or {@code 7.403 km}. */
  public String figure(double value) {
    return switch (problem.objective()) {
      case COST -> Words.price(value, units);
      case COVERAGE -> share(shown(value), RoundingMode.HALF_UP);
      case SITES -> count(Math.round(value), "site");
      case FARTHEST -> length(value);
    };
  }

  /** A lower bound on the value, rounded so that it stays true. */
  public String bound(double value) {
    return switch (problem.objective()) {
      case COST -> Proved.floor(value);
      case COVERAGE -> share(shown(value), RoundingMode.CEILING);
      case SITES -> count((long) Math.ceil(value - 1e-6), "site");
      case FARTHEST -> length(value, RoundingMode.FLOOR);
    };
  }

  /** How a running solve stands, once it has a plan. */
  public String standing(Progress progress) {
    String proved =
        problem.objective() == Objective.COST
            ? ", gap " + Figures.gap(progress.gap())
            : ", " + bestPossible(progress.lowerBound());
    return "best "
        + figure(progress.cost())
        + (problem.objective() == Objective.COVERAGE ? " reached" : "")
        + (progress.lowerBound() > 0 ? proved : "");
  }

  /**
   * What a lower bound says of the best figure: {@code at most 93%} or {@code at least 7 sites}.
   */
  String bestPossible(double lowerBound) {
    return (problem.objective() == Objective.COVERAGE ? "at most " : "at least ")
        + bound(lowerBound);
  }

  /** The number that a figure shows, for a chart: with coverage, the share that is reached. */
  public double shown(double value) {
    if (problem.objective() != Objective.COVERAGE) {
      return value;
    }
    return demand > 0 ? Math.max(0, 1 - value / demand) : 1;
  }

  /** A distance that the user gave. */
  String stated(double distance) {
    return Words.stated(distance, distanceUnit);
  }

  /** Only the whole reads as 100%, and only nothing as 0%. */
  static String share(double share, RoundingMode mode) {
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(12));
    BigDecimal shown = percent.setScale(1, mode);
    for (int digits = 2;
        digits < 10 && isAnEnd(shown) && !isAnEnd(percent) && mode == RoundingMode.HALF_UP;
        digits++) {
      shown = percent.setScale(digits, mode);
    }
    return shown.stripTrailingZeros().toPlainString() + "%";
  }

  private static boolean isAnEnd(BigDecimal percent) {
    return percent.signum() == 0 || percent.compareTo(BigDecimal.valueOf(100)) == 0;
  }

  /** A distance that was measured. */
  public String length(double distance) {
    return length(distance, RoundingMode.HALF_UP);
  }

  private String length(double distance, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(distance);
    String figure =
        distance >= 1000
            ? Figures.amount(exact.setScale(0, mode).doubleValue())
            : exact
                .round(new MathContext(DISTANCE_DIGITS, mode))
                .stripTrailingZeros()
                .toPlainString();
    return distanceUnit == null ? figure : figure + " " + distanceUnit;
  }
}
