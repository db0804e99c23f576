package org.faciloc.cli.read.table.shape;

/** What x and y, and the numbers in a shape, stand for. */
public enum Coordinates {
  /** Longitude and latitude, in that order. */
  GEOGRAPHIC,
  PLANE
}
