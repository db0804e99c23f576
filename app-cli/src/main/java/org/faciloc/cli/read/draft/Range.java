package org.faciloc.cli.read.draft;

/** The values that a kind of number may take. Readers check them, as they know the exact place. */
public enum Range {
  /** A cost, demand, distance or factor. */
  AMOUNT(0, 1e30, "a number from 0 to 1e30"),
  CAPACITY(Double.MIN_VALUE, 1e30, "above 0 and at most 1e30; leave it out for no limit"),
  COUNT(1, Integer.MAX_VALUE, "a whole number, 1 or more"),
  PROBABILITY(0, 1, "between 0 and 1"),
  COORDINATE(-1e30, 1e30, "between -1e30 and 1e30"),
  LATITUDE(-90, 90, "between -90 and 90"),
  LONGITUDE(-180, 360, "between -180 and 360");

  private final double least;
  private final double most;
  private final String rule;

  Range(double least, double most, String rule) {
    this.least = least;
    this.most = most;
    this.rule = rule;
  }

  /** Whether the value is allowed. NaN never is. */
  public boolean holds(double value) {
    return value >= least && value <= most && (this != COUNT || value == Math.rint(value));
  }

  /** {@code is -3, but it must be 0 or more}, for a value that is not allowed. */
  public String broken(double value) {
    String wanted = this == AMOUNT && value < 0 ? "0 or more" : rule;
    return "is " + Faults.number(value) + ", but it must be " + wanted;
  }
}
