package org.faciloc.internal.model.rule;

import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.faciloc.problem.Problem;

/**
 * One figure of a problem, which loosens a restriction as it moves.
 *
 * @param change what to do, as an order: "raise maxSites"
 * @param from the figure now
 * @param to the loosest figure, which may be infinite
 * @param scale the kind of figure
 * @param problemAt the problem with another figure
 */
public record Remedy(
    String change, double from, double to, Scale scale, DoubleFunction<Problem> problemAt) {
  /** The values that a figure takes, and how it is worded. */
  public enum Scale {
    /** There is no figure: the change is made or it is not. */
    SWITCH,
    COUNT,
    AMOUNT,
    PERCENT,
    /** The percentage by which something grows. */
    GROWTH
  }

  /** A change with no figure. */
  public static Remedy once(String change, Supplier<Problem> changed) {
    return new Remedy(change, 0, 1, Scale.SWITCH, figure -> changed.get());
  }

  /** A change of a whole number. */
  public static Remedy count(String change, int from, int to, IntFunction<Problem> problemAt) {
    return new Remedy(change, from, to, Scale.COUNT, figure -> problemAt.apply((int) figure));
  }

  /** The order with its figure: "raise maxSites to 4". */
  public String describe(double figure) {
    return switch (scale) {
      case SWITCH -> change;
      case COUNT, AMOUNT -> change + " to " + Phrases.figure(figure);
      case PERCENT -> change + " to " + Phrases.figure(figure) + "%";
      case GROWTH -> change + " by " + Phrases.figure(figure) + "%";
    };
  }
}
