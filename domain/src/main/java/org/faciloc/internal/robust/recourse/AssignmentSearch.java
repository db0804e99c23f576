package org.faciloc.internal.robust.recourse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.robust.worstcase.Patience;
import org.jspecify.annotations.Nullable;

/**
 * Assigns whole clients to fixed copies, exactly, by a depth-first search from the solution of the
 * {@link CapacityRelaxation}.
 *
 * <p>An assignment costs the Lagrangian bound, plus the reduced costs of the clients that it moves,
 * plus the rent on the room that it leaves idle. So the search mends one server at a time: an
 * overloaded one must lose a client, and one with idle room either gains a client or never does.
 */
final class AssignmentSearch {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int DEEPEST = 1_500;

  private final OpenSites sites;
  private final double[] demand;
  private final double[] rent;
  private final double[] room;
  private final double[] load;
  private final double spareRoom;
  private final boolean largestFirst;

  /** By server: the load of the clients that can no longer leave it. */
  private final double[] pinned;

  private final int[] option;
  private final double[] reduced;
  private final boolean[] isFull;

  /** By option: the depth at which it was ruled out, or 0. */
  private final int[] barredAt;

  /** By client: the depth at which it moved or was made to stay, or 0. */
  private final int[] pinnedAt;

  // By server: the options that take a client from it and to it, by increasing reduced cost, or
  // first by the decreasing size of their clients.
  private final int[][] leaving;
  private final int[][] entering;

  private int @Nullable [] best;
  private double limit;
  private long work;
  private Allowance allowance = new Allowance(0, Patience.ENDLESS);

  AssignmentSearch(OpenSites sites, int[] copies, double[] rents, boolean largestFirst) {
    this.sites = sites;
    this.largestFirst = largestFirst;
    spareRoom = sites.spareRoom(copies);
    demand = sites.instance.demand;
    int servers = sites.nobody + 1;
    rent = Arrays.copyOf(rents, servers);
    room = new double[servers];
    Arrays.setAll(
        room, s -> s == sites.nobody ? 2 * sites.instance.totalDemand : sites.room(s, copies[s]));
    load = new double[servers];
    pinned = new double[servers];
    option = new int[demand.length];
    reduced = new double[sites.first[demand.length]];
    pinnedAt = new int[demand.length];
    isFull = new boolean[servers];
    barredAt = new int[reduced.length];
    leaving = new int[servers][];
    entering = new int[servers][];
    for (int c = 0; c < demand.length; c++) {
      relax(c, copies);
    }
    work = 3L * reduced.length;
  }

  private void relax(int c, int[] copies) {
    double least = NEVER;
    for (int k = sites.first[c]; k < sites.first[c + 1]; k++) {
      int s = sites.server[k];
      boolean fits = s == sites.nobody || (copies[s] > 0 && demand[c] <= room[s]);
      reduced[k] = fits ? sites.cost[k] + demand[c] * rent[s] : NEVER;
      if (reduced[k] < least) {
        least = reduced[k];
        option[c] = k;
      }
    }
    for (int k = sites.first[c]; k < sites.first[c + 1]; k++) {
      reduced[k] -= least;
    }
    load[sites.server[option[c]]] += demand[c];
  }

  /**
   * Seeks the best assignment that costs less than so much above the bound.
   *
   * @return whether the search ended within its work, so that none is better than {@link #best}
   */
  boolean search(double above, Allowance given) {
    limit = above;
    listMoves();
    allowance = given;
    descend(0, 1);
    work += given.spent();
    return given.lasts();
  }

  /** Each client's option in the best assignment found. */
  int @Nullable [] best() {
    return best;
  }

  long work() {
    return work;
  }

  private void listMoves() {
    int[] moves =
        IntStream.range(0, reduced.length)
            .filter(k -> reduced[k] < limit && k != option[sites.client[k]])
            .toArray();
    KeySort.sort(Arrays.stream(moves).mapToDouble(k -> reduced[k]).toArray(), moves, moves.length);
    if (largestFirst) {
      Comparator<Integer> bySize = Comparator.comparingDouble(k -> -demand[sites.client[k]]);
      moves =
          Arrays.stream(moves)
              .boxed()
              .sorted(bySize.thenComparingInt(k -> sites.client[k]))
              .mapToInt(k -> k)
              .toArray();
    }
    pinThoseWithout(moves);
    group(moves, k -> sites.server[option[sites.client[k]]], leaving);
    group(moves, k -> sites.server[k], entering);
    work += 2L * reduced.length + 30L * moves.length + 200;
  }

  private void pinThoseWithout(int[] moves) {
    boolean[] canMove = new boolean[demand.length];
    for (int k : moves) {
      canMove[sites.client[k]] = true;
    }
    Arrays.fill(pinned, 0);
    for (int c = 0; c < demand.length; c++) {
      pinned[sites.server[option[c]]] += canMove[c] ? 0 : demand[c];
    }
  }

  private static void group(int[] moves, IntUnaryOperator serverOf, int[][] groups) {
    int[] count = new int[groups.length];
    for (int k : moves) {
      count[serverOf.applyAsInt(k)]++;
    }
    Arrays.setAll(groups, s -> new int[count[s]]);
    for (int at = moves.length - 1; at >= 0; at--) {
      int s = serverOf.applyAsInt(moves[at]);
      groups[s][--count[s]] = moves[at];
    }
  }

  private void descend(double spent, int depth) {
    double sunk = spent;
    double idle = 0;
    double wasted = 0;
    double neediest = 0;
    int chosen = -1;
    boolean overloaded = false;
    for (int s = 0; s < sites.nobody; s++) {
      double spare = room[s] - load[s];
      if (spare < 0) {
        neediest = overloaded ? neediest : 0;
        overloaded = true;
      } else if (isFull[s]) {
        sunk += rent[s] * spare;
        wasted += spare;
      } else {
        idle += rent[s] * spare;
      }
      double need = overloaded ? -spare : isFull[s] ? 0 : rent[s] * spare;
      if (need > neediest) {
        neediest = need;
        chosen = s;
      }
    }
    allowance.spend(3L * sites.nobody + 10);
    if (!overloaded && sunk + idle < limit) {
      limit = sunk + idle;
      best = option.clone();
      allowance.spend(option.length / 4);
    }
    if (depth == DEEPEST) {
      allowance.end();
    }
    if (chosen >= 0 && sunk < limit && wasted <= spareRoom) {
      mend(chosen, overloaded, spent, sunk, depth);
    }
  }

  private void mend(int s, boolean overloaded, double spent, double sunk, int depth) {
    int[] moves = overloaded ? leaving[s] : entering[s];
    double pinnedBefore = pinned[s];
    int tried = 0;
    for (; tried < moves.length && pinned[s] <= room[s] && allowance.lasts(); tried++) {
      int k = moves[tried];
      int c = sites.client[k];
      if (sunk + reduced[k] < limit) {
        tryMove(k, spent, depth);
      } else if (!largestFirst) {
        break;
      }
      boolean isItsLast = tried + 1 == moves.length || sites.client[moves[tried + 1]] != c;
      if (largestFirst && overloaded && isItsLast && pinnedAt[c] == 0) {
        pinned[s] += demand[c];
        pinnedAt[c] = depth;
      }
    }
    pinned[s] = pinnedBefore;
    if (!overloaded && allowance.lasts()) {
      isFull[s] = true;
      descend(spent, depth + 1);
      isFull[s] = false;
    }
    allowance.spend(2L * tried);
    for (int at = 0; at < tried; at++) {
      int k = moves[at];
      int c = sites.client[k];
      barredAt[k] = barredAt[k] == depth ? 0 : barredAt[k];
      pinnedAt[c] = pinnedAt[c] == depth ? 0 : pinnedAt[c];
    }
  }

  /** Searches on after a move, if it is open, and then rules it out. */
  private void tryMove(int k, double spent, int depth) {
    int c = sites.client[k];
    int before = option[c];
    int from = sites.server[before];
    int to = sites.server[k];
    if (barredAt[k] > 0 || pinnedAt[c] > 0 || isFull[to] || pinned[to] + demand[c] > room[to]) {
      return;
    }
    double toPinned = pinned[to];
    double fromLoad = load[from];
    double toLoad = load[to];
    load[from] -= demand[c];
    load[to] += demand[c];
    option[c] = k;
    pinned[to] += demand[c];
    pinnedAt[c] = depth;
    descend(spent + reduced[k], depth + 1);
    pinnedAt[c] = 0;
    pinned[to] = toPinned;
    option[c] = before;
    load[from] = fromLoad;
    load[to] = toLoad;
    barredAt[k] = depth;
  }
}
