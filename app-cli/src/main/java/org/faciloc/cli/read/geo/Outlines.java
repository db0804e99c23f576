package org.faciloc.cli.read.geo;

import java.util.ArrayList;
import java.util.List;

/** Collects the outlines of areas for a map, and coarsens them to stay within a fixed size. */
public final class Outlines {
  /** The most corners that are kept in all. */
  public static final int MOST_CORNERS = 50_000;

  /** More rings than this would be specks on a map, so then there are none. */
  private static final int MOST_RINGS = MOST_CORNERS / 5;

  private static final int FEWEST_NUMBERS = 8;

  private final List<double[]> rings = new ArrayList<>();
  private long corners;
  private double detail = 1.0 / 200;
  private boolean tooMany;

  /** Adds rings, each as x0, y0, x1, y1, .... */
  public void add(List<double[]> more) {
    tooMany |= rings.size() + more.size() > MOST_RINGS;
    if (tooMany) {
      rings.clear();
      return;
    }
    rings.addAll(more);
    corners += more.stream().mapToLong(ring -> ring.length / 2).sum();
    if (corners > 8L * MOST_CORNERS) {
      coarsen(4 * MOST_CORNERS);
    }
  }

  /** The rings, with at most {@link #MOST_CORNERS} corners together. */
  public List<double[]> rings() {
    coarsen(MOST_CORNERS);
    return rings.stream().filter(ring -> ring.length >= FEWEST_NUMBERS).toList();
  }

  private void coarsen(int most) {
    while (corners > most) {
      rings.replaceAll(
          ring ->
              ring.length < FEWEST_NUMBERS
                  ? ring
                  : Footprints.simplified(ring, detail * size(ring)));
      corners = rings.stream().mapToLong(ring -> ring.length / 2).sum();
      detail *= corners > most ? 1.5 : 1;
    }
  }

  private static double size(double[] ring) {
    double size = 0;
    for (int k = 2; k < ring.length; k++) {
      size = Math.max(size, Math.abs(ring[k] - ring[k % 2]));
    }
    return size;
  }
}
