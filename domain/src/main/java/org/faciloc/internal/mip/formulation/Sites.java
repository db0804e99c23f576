package org.faciloc.internal.mip.formulation;

import java.util.Arrays;
import org.faciloc.internal.mip.program.Sum;

/**
 * The sites at one moment: up front, in a scenario or in a period.
 *
 * @param stage the id of the scenario or period; empty up front
 * @param open by site, 1 if it is open
 * @param copies by site, those that it holds
 */
record Sites(String stage, Sum[] open, Sum[] copies) {
  /** Sites whose sums are still empty. */
  static Sites none(String stage, int count) {
    return new Sites(stage, sums(count), sums(count));
  }

  static Sum[] sums(int count) {
    Sum[] sums = new Sum[count];
    Arrays.setAll(sums, i -> new Sum());
    return sums;
  }

  /** How many of these sites are open. */
  Sum count(int[] sites) {
    Sum count = new Sum();
    Arrays.stream(sites).forEach(i -> count.add(open[i], 1));
    return count;
  }

  boolean isOpen(int i, double[] values) {
    return open[i].at(values) > 0.5;
  }
}
