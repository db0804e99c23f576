package org.faciloc.internal.robust.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.problem.CopyMode;

/** The failures that a {@link LoadTable} tracks: all if they are few, else the latest to matter. */
final class Watchlist {
  private static final int ELASTIC_LENGTH = 48;
  private static final int COMMITTED_LENGTH_PER_SITE = 4;
  private static final int MOST_CELLS = 10_000_000;

  private final List<int[]> failures = new ArrayList<>();
  private final int length;
  private final boolean complete;

  Watchlist(Options options) {
    int servers = options.nobody + 1;
    int wanted = options.buying == CopyMode.COMMITTED ? COMMITTED_LENGTH_PER_SITE * servers : 0;
    length =
        Math.max(
            ELASTIC_LENGTH, Math.min(wanted, MOST_CELLS / (servers + options.instance.clients)));
    complete = listAll(options.site, options.network.failures);
    if (!complete) {
      failures.subList(1, failures.size()).clear();
    }
  }

  private boolean listAll(int[] sites, int most) {
    failures.add(new int[0]);
    for (int k = 0; k < failures.size(); k++) {
      int[] shorter = failures.get(k);
      for (int i : sites) {
        if (shorter.length < most && (k == 0 || i > shorter[shorter.length - 1])) {
          if (failures.size() == length) {
            return false;
          }
          int[] longer = Arrays.copyOf(shorter, shorter.length + 1);
          longer[shorter.length] = i;
          failures.add(longer);
        }
      }
    }
    return true;
  }

  /** Whether every failure is on it. */
  boolean isComplete() {
    return complete;
  }

  List<int[]> failures() {
    return failures;
  }

  /** Adds the failures that set a plan's cost, dropping those that have not for longest. */
  void learnFrom(RankedPlan plan) {
    for (int[] failure : complete ? List.<int[]>of() : plan.critical) {
      failures.removeIf(known -> Arrays.equals(known, failure));
      failures.add(failure);
      if (failures.size() > length) {
        failures.remove(0);
      }
    }
  }
}
