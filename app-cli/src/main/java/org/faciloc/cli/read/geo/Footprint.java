package org.faciloc.cli.read.geo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a point or an area.
 *
 * @param x the first coordinate of its centroid
 * @param y the second coordinate of its centroid
 * @param rings its simplified outline, each ring as x0, y0, x1, y1, ...; none for a point
 * @param unwrapped the same, if the numbers are degrees and the shape crosses the antimeridian
 * @param system what the file says that its numbers are; null if it does not say
 */
public record Footprint(
    double x,
    double y,
    List<double[]> rings,
    @Nullable Footprint unwrapped,
    @Nullable CoordinateSystem system) {

  /** A point. */
  public static Footprint at(double x, double y, @Nullable CoordinateSystem system) {
    return new Footprint(x, y, List.of(), null, system);
  }

  /** How it stands in a cell, for messages and for telling a column's type. */
  public String text() {
    return "POINT (" + x + " " + y + ")";
  }
}
