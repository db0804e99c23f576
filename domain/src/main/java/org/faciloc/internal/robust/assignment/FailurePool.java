package org.faciloc.internal.robust.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.faciloc.problem.CopyMode;

/** The failures that a {@link LoadTable} tracks: all if they are few, else the latest to matter. */
final class FailurePool {
  private static final int ELASTIC_LENGTH = 48;
  private static final int COMMITTED_LENGTH_PER_SITE = 4;
  private static final int MOST_CELLS = 10_000_000;

  private final List<int[]> failures = new ArrayList<>();
  private final int length;
  private final boolean complete;

  FailurePool(CandidateLists lists) {
    int servers = lists.nobody + 1;
    int wanted =
        lists.buying == CopyMode.COMMITTED || lists.mayRunOut
            ? COMMITTED_LENGTH_PER_SITE * servers
            : 0;
    length =
        Math.max(ELASTIC_LENGTH, Math.min(wanted, MOST_CELLS / (servers + lists.instance.clients)));
    failures.addAll(SiteSets.upTo(lists.site, lists.network.failures, length));
    complete = !failures.isEmpty();
    if (!complete) {
      failures.add(new int[0]);
    }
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
