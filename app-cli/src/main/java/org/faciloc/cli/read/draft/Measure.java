package org.faciloc.cli.read.draft;

/** What a unit in a header or a cell measures. */
public enum Measure {
  DISTANCE,
  MONEY,
  DEMAND,
  /** The time that a demand or a capacity covers. */
  SPAN
}
