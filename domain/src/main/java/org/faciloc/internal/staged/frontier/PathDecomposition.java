package org.faciloc.internal.staged.frontier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order of the shortlisted sites in which few clients at a time have sites both behind and
 * ahead. Those clients are the <i>frontier</i>, and each has a slot while it is there.
 */
final class PathDecomposition {
  /**
   * What deciding a site means to one client.
   *
   * @param fallback its cost so far if this is its first site, else NaN
   * @param ahead the least cost of its sites after this one
   * @param floorBefore it counts at no more than this before the decision
   * @param floorAfter and at no more than this after it
   */
  record Link(
      int slot,
      double cost,
      double fallback,
      double ahead,
      double floorBefore,
      double floorAfter) {}

  /** One site to decide. */
  record Step(int site, Link[] links) {}

  final List<Step> steps = new ArrayList<>();

  private final Shortlist shortlist;
  private final int[][] clientsOf;
  private int slots;
  private double start;

  PathDecomposition(Shortlist shortlist) {
    this.shortlist = shortlist;
    clientsOf = transposed(shortlist.sitesOf, shortlist.reducedCost.length);
    int[] anyOrder = IntStream.range(0, clientsOf.length).toArray();
    // A search ends at a far end of the band, which is where the next had better start.
    int[] order = breadthFirst(reversed(breadthFirst(anyOrder)));
    lay(order);
  }

  /** The most clients in the frontier. */
  int slots() {
    return slots;
  }

  /** The bound before any site is decided. */
  double start() {
    return start;
  }

  private static int[][] transposed(int[][] rows, int columns) {
    int[] count = new int[columns];
    Arrays.stream(rows).flatMapToInt(Arrays::stream).forEach(column -> count[column]++);
    int[][] result = new int[columns][];
    Arrays.setAll(result, column -> new int[count[column]]);
    for (int row = 0; row < rows.length; row++) {
      for (int column : rows[row]) {
        result[column][--count[column]] = row;
      }
    }
    return result;
  }

  private static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(k -> order[order.length - 1 - k]).toArray();
  }

  /**
   * The order of Cuthill and McKee, from the first root of each part, of the sites with clients.
   */
  private int[] breadthFirst(int[] roots) {
    boolean[] siteSeen = new boolean[clientsOf.length];
    boolean[] clientSeen = new boolean[shortlist.sitesOf.length];
    int[] order = new int[clientsOf.length];
    int size = 0;
    for (int root : roots) {
      int head = size;
      if (!siteSeen[root] && clientsOf[root].length > 0) {
        siteSeen[root] = true;
        order[size++] = root;
      }
      while (head < size) {
        for (int j : clientsOf[order[head++]]) {
          for (int k = 0; !clientSeen[j] && k < shortlist.sitesOf[j].length; k++) {
            int i = shortlist.sitesOf[j][k];
            if (!siteSeen[i]) {
              siteSeen[i] = true;
              order[size++] = i;
            }
          }
          clientSeen[j] = true;
        }
      }
    }
    return Arrays.copyOf(order, size);
  }

  /** Goes backwards, so that what lies ahead of each step is known. */
  private void lay(int[] order) {
    int clients = shortlist.sitesOf.length;
    double[] ahead = new double[clients];
    Arrays.fill(ahead, Double.POSITIVE_INFINITY);
    int[] slot = new int[clients];
    int[] laid = new int[clients];
    Deque<Integer> spare = new ArrayDeque<>();
    start = shortlist.required;
    for (int i : reversed(order)) {
      Link[] links = new Link[clientsOf[i].length];
      List<Integer> freed = new ArrayList<>();
      for (int k = 0; k < links.length; k++) {
        int j = clientsOf[i][k];
        if (laid[j]++ == 0) {
          slot[j] = spare.isEmpty() ? slots++ : spare.pop();
        }
        boolean isFirst = laid[j] == shortlist.sitesOf[j].length;
        if (isFirst) {
          freed.add(slot[j]);
        }
        double cost = shortlist.cost(i, j);
        double after = ahead[j];
        ahead[j] = Math.min(after, cost);
        links[k] =
            new Link(
                slot[j],
                cost,
                isFirst ? shortlist.fallback[j] : Double.NaN,
                after,
                Math.max(shortlist.offer[j], ahead[j]),
                Math.max(shortlist.offer[j], after));
      }
      freed.forEach(spare::push);
      steps.add(new Step(i, links));
      start += Math.min(0, shortlist.reducedCost[i]);
    }
    Collections.reverse(steps);
    for (int j = 0; j < clients; j++) {
      start += Math.min(shortlist.fallback[j], Math.max(shortlist.offer[j], ahead[j]));
    }
  }
}
