package org.faciloc.internal.staged.branching;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the charge on every site at which the regions together open as many as the limit allows.
 * Often the count jumps past the limit; then some regions take their plan from each side.
 */
final class SiteCharge {
  private static final int MOST_MOVES = 8;

  /**
   * The first move is worth this share of the gap, and each is longer until the limit is passed.
   */
  private static final double FIRST_SHARE = 0.1;

  private static final double GROWTH = 3;

  private record Side(double shift, boolean[] open, int count) {}

  private final int limit;
  private @Nullable Side fewer;
  private @Nullable Side more;
  private double shift;
  private int moves;

  SiteCharge(int limit) {
    this.limit = limit;
  }

  /** What is added to the relaxation's own charge. */
  double shift() {
    return shift;
  }

  /** Drops the plans noted, as the regions have changed. */
  void forget() {
    fewer = null;
    more = null;
  }

  /** Notes what the regions open at this charge; returns a mix of both sides if there are two. */
  Optional<boolean[]> note(boolean[] open, List<int[]> regions) {
    Side side = new Side(shift, open, count(open, IntStream.range(0, open.length).toArray()));
    if (side.count > limit) {
      more = side;
    } else {
      fewer = side;
    }
    if (fewer == null || more == null) {
      return Optional.empty();
    }
    boolean[] mixed = fewer.open.clone();
    int room = limit - fewer.count;
    for (int[] sites : regions) {
      int added = count(more.open, sites) - count(mixed, sites);
      if (added > 0 && added <= room) {
        room -= added;
        for (int i : sites) {
          mixed[i] = more.open[i];
        }
      }
    }
    return Optional.of(mixed);
  }

  private static int count(boolean[] open, int[] sites) {
    return (int) IntStream.of(sites).filter(i -> open[i]).count();
  }

  /** Moves the charge towards the limit; false if that is of no more use. */
  boolean move(double gap) {
    Side known = fewer != null ? fewer : more;
    if (known == null || known.count == limit || moves == MOST_MOVES) {
      return false;
    }
    shift =
        fewer != null && more != null
            ? (fewer.shift + more.shift) / 2
            : shift + FIRST_SHARE * Math.pow(GROWTH, moves) * gap / (known.count - limit);
    moves++;
    return true;
  }
}
