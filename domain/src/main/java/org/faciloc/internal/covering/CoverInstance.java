package org.faciloc.internal.covering;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A covering problem. Each row is a client that needs some of the sites that reach it. Maximal
 * covering opens at most so many sites and minimises the weight of the rows left short; set
 * covering minimises the number of sites that leave none short. Sites that are settled, and the
 * rows that they settle, are gone from the lists and count in {@link #settled}. Immutable.
 */
public final class CoverInstance {
  /** In a list of fixings, a site that may open or not. */
  public static final byte FREE = 0;

  /** One that is open. */
  public static final byte OPEN = 1;

  /** One that is closed. */
  public static final byte CLOSED = 2;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  final int sites;
  final int rows;
  final boolean coversAll;

  /** The sites that are fixed open. */
  final int[] fixed;

  /** How many more may open. */
  final int room;

  /**
   * The value so far: the fixed sites, or the weight out of reach. Infinite if there is no cover.
   */
  final double settled;

  final int[][] sitesOf;
  final int[][] rowsOf;
  final int[] need;
  final double[] weight;

  /** By row: its position in the lists that this instance was made from. */
  final int[] origin;

  final long pairs;

  private final boolean whole;
  private final double roundingError;

  private CoverInstance(
      int[][] reach,
      int[] needs,
      double[] weights,
      byte[] fixings,
      int most,
      boolean coversAll,
      double before) {
    this.coversAll = coversAll;
    sites = fixings.length;
    fixed = IntStream.range(0, sites).filter(i -> fixings[i] == OPEN).toArray();
    room = most - fixed.length;
    int[][] free = new int[reach.length][];
    int[] lacking = new int[reach.length];
    double value = room < 0 ? NEVER : before + (coversAll ? fixed.length : 0);
    int[] buffer = new int[sites];
    for (int j = 0; j < reach.length; j++) {
      int count = 0;
      lacking[j] = needs[j];
      for (int k = 0; k < reach[j].length && lacking[j] > 0; k++) {
        int i = reach[j][k];
        buffer[count] = i;
        count += fixings[i] == FREE ? 1 : 0;
        lacking[j] -= fixings[i] == OPEN ? 1 : 0;
      }
      if (lacking[j] > Math.max(0, Math.min(count, room))) {
        value += coversAll ? NEVER : weights[j];
      } else if (lacking[j] > 0) {
        free[j] = count == reach[j].length ? reach[j] : Arrays.copyOf(buffer, count);
      }
    }
    settled = value;
    origin = IntStream.range(0, reach.length).filter(j -> free[j] != null).toArray();
    rows = origin.length;
    sitesOf = Arrays.stream(origin).mapToObj(j -> free[j]).toArray(int[][]::new);
    need = Arrays.stream(origin).map(j -> lacking[j]).toArray();
    weight = Arrays.stream(origin).mapToDouble(j -> weights[j]).toArray();
    rowsOf = transposed(sitesOf, sites);
    pairs = Arrays.stream(sitesOf).mapToLong(list -> list.length).sum();
    whole = settled == Math.rint(settled) && Arrays.stream(weight).allMatch(w -> w == Math.rint(w));
    roundingError = 1e-11 * Arrays.stream(weight).sum();
  }

  /**
   * Maximal covering with at most so many sites, the fixed ones included.
   *
   * @param reach by row, the sites that reach it; the lists are not copied
   */
  public static CoverInstance maximal(int[][] reach, double[] weights, byte[] fixings, int most) {
    return new CoverInstance(reach, filled(reach.length, 1), weights, fixings, most, false, 0);
  }

  /** Set covering, in which every row needs so many of the sites that reach it. */
  public static CoverInstance complete(int[][] reach, int need, byte[] fixings) {
    double[] weights = new double[reach.length];
    Arrays.fill(weights, 1);
    return new CoverInstance(
        reach, filled(reach.length, need), weights, fixings, fixings.length, true, 0);
  }

  /** What is left once more sites are fixed. Its {@link #fixed} are only the new ones. */
  CoverInstance restricted(byte[] fixings) {
    return new CoverInstance(sitesOf, need, weight, fixings, room, coversAll, settled);
  }

  /** The value of a cover that opens these free sites; infinite if it is not allowed. */
  double valueOf(int[] open) {
    int[] count = new int[rows];
    for (int i : open) {
      for (int j : rowsOf[i]) {
        count[j]++;
      }
    }
    double value = open.length > room ? NEVER : settled + (coversAll ? open.length : 0);
    for (int j = 0; j < rows; j++) {
      value += count[j] >= need[j] ? 0 : coversAll ? NEVER : weight[j];
    }
    return value;
  }

  /**
   * What a computed bound proves: less its rounding error, and raised to a value that can occur.
   */
  double proved(double bound) {
    double safe = bound - roundingError;
    return Math.max(settled, whole ? Math.ceil(safe) : safe);
  }

  private static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }

  static int[][] transposed(int[][] lists, int size) {
    int[] count = new int[size];
    for (int[] list : lists) {
      for (int i : list) {
        count[i]++;
      }
    }
    int[][] result = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
    for (int j = lists.length - 1; j >= 0; j--) {
      for (int i : lists[j]) {
        result[i][--count[i]] = j;
      }
    }
    return result;
  }
}
