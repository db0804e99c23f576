package org.faciloc.analysis;

import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;

/** What a {@link Sweep} varies. The optimum moves only one way as each grows. */
public enum Parameter {
  /** {@link Problem#maxSites}. */
  MAX_SITES("maxSites"),
  /** {@link Problem#budget}. */
  BUDGET("budget"),
  /** {@link Problem#maxDistance}. */
  MAX_DISTANCE("maxDistance"),
  /** {@link Problem#failures}. */
  FAILURES("failures"),
  /** The weight of {@link Problem#risk}, at the problem's own level. */
  RISK_WEIGHT("riskWeight");

  private final String key;

  Parameter(String key) {
    this.key = key;
  }

  /** Its name in a file. */
  public String key() {
    return key;
  }

  /** Whether its values are whole numbers. */
  public boolean isCount() {
    return this == MAX_SITES || this == FAILURES;
  }

  /** Whether a greater value can only lower the optimum; if not, it can only raise it. */
  public boolean loosens() {
    return this != FAILURES && this != RISK_WEIGHT;
  }

  /**
   * The problem at one value.
   *
   * @throws InvalidProblemException if the value is out of range, or the problem cannot take it
   */
  public Problem set(Problem problem, double value) {
    if (!(value >= 0 && Double.isFinite(value)) || (isCount() && value != (int) value)) {
      throw new InvalidProblemException(
          key
              + " is "
              + value
              + ", but it must be a "
              + (isCount() ? "whole " : "")
              + "number, 0 or more");
    }
    Problem.Builder builder = problem.toBuilder();
    return (switch (this) {
          case MAX_SITES -> builder.maxSites((int) value);
          case BUDGET -> builder.budget(value);
          case MAX_DISTANCE -> builder.maxDistance(value);
          case FAILURES -> builder.failures((int) value);
          case RISK_WEIGHT ->
              builder.risk(
                  new Risk(
                      value,
                      problem
                          .risk()
                          .orElseThrow(
                              () ->
                                  new InvalidProblemException(
                                      "a sweep of the risk's weight needs its level; give a risk, as with --risk 1@0.9, whose weight is then varied"))
                          .level()));
        })
        .build();
  }

  /** The problem without it: the rules that all points of a sweep share. */
  public Problem unset(Problem problem) {
    Problem.Builder builder = problem.toBuilder();
    return (switch (this) {
          case MAX_SITES -> builder.withoutMaxSites();
          case BUDGET -> builder.budget(Double.POSITIVE_INFINITY);
          case MAX_DISTANCE -> builder.withoutMaxDistance();
          case FAILURES -> builder.failures(0);
          case RISK_WEIGHT -> builder.withoutRisk();
        })
        .build();
  }
}
