package org.faciloc.internal.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The useful sites in an order that keeps neighbours together, so that the sites of a row are a few
 * runs of positions. To add to them all then takes two writes a run, in an array of differences.
 * Sorting the sites by their lists of shuffled rows gives such an order without any coordinates.
 * Immutable.
 */
final class SiteRuns {
  /** By position: the site. */
  final int[] siteAt;

  /** By row: the first position of each run, and the one after its last, in turn. */
  final int[][] runsOf;

  SiteRuns(CoverInstance instance) {
    List<int[]> shuffled = new ArrayList<>(Arrays.asList(instance.sitesOf));
    Collections.shuffle(shuffled, new Random(1));
    int[][] keys = CoverInstance.transposed(shuffled.toArray(int[][]::new), instance.sites);
    siteAt =
        IntStream.range(0, instance.sites)
            .filter(i -> keys[i].length > 0)
            .boxed()
            .sorted((a, b) -> Arrays.compare(keys[a], keys[b]))
            .mapToInt(i -> i)
            .toArray();
    int[][] inOrder = Arrays.stream(siteAt).mapToObj(i -> instance.rowsOf[i]).toArray(int[][]::new);
    runsOf = CoverInstance.transposed(inOrder, instance.rows);
    Arrays.setAll(runsOf, j -> runs(runsOf[j]));
  }

  private static int[] runs(int[] positions) {
    int[] ends = new int[2 * positions.length];
    int size = 0;
    for (int position : positions) {
      if (size == 0 || ends[size - 1] != position) {
        ends[size] = position;
        size += 2;
      }
      ends[size - 1] = position + 1;
    }
    return Arrays.copyOf(ends, size);
  }
}
