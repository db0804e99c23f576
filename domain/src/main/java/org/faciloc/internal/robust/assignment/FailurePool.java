package org.faciloc.internal.robust.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.robust.worstcase.SiteSets;

/** The failures that an {@link Annealing} knows: all if they are few, else the latest to matter. */
final class FailurePool {
  private static final int MOST_IF_ALL = 600;
  private static final int DEAREST = 64;
  private static final int LENGTH_PER_LIMITED_SITE = 4;
  private static final int MOST_CELLS = 10_000_000;

  /**
   * A failure.
   *
   * @param toll by server: how much dearer than usual an overload has become in it
   */
  record Known(int[] sites, double[] toll) {}

  private final List<Known> failures = new ArrayList<>();
  private final int servers;
  private final int length;
  private final boolean complete;
  private final boolean roomIsLimited;

  FailurePool(CandidateLists lists) {
    servers = lists.nobody + 1;
    roomIsLimited = lists.hasLimitedRoom();
    int affordable = MOST_CELLS / (servers + lists.instance.clients);
    length =
        Math.max(
            DEAREST, Math.min(roomIsLimited ? LENGTH_PER_LIMITED_SITE * servers : 0, affordable));
    int most = Math.max(length, Math.min(MOST_IF_ALL, affordable));
    SiteSets.upTo(lists.site, lists.network.failures, most).forEach(this::add);
    complete = !failures.isEmpty();
    if (!complete) {
      add(new int[0]);
    }
  }

  /** Whether every failure is on it. */
  boolean isComplete() {
    return complete;
  }

  /** Whether one table can follow every failure from start to end. */
  boolean fitsOneTable() {
    return complete && (roomIsLimited || failures.size() <= length);
  }

  List<Known> failures() {
    return failures;
  }

  /** Those that cost most in a table of them all. */
  List<Known> dearestIn(LoadTable all) {
    return IntStream.range(0, failures.size())
        .boxed()
        .sorted(Comparator.comparingDouble(a -> -all.easedCost(a)))
        .limit(length)
        .map(failures::get)
        .toList();
  }

  /** Adds the failures that set a plan's cost, dropping those that have not for longest. */
  void learnFrom(RankedPlan plan) {
    for (int[] sites : complete ? List.<int[]>of() : plan.critical) {
      Known old =
          failures.stream().filter(one -> Arrays.equals(one.sites, sites)).findAny().orElse(null);
      if (old == null) {
        add(sites);
      } else {
        failures.remove(old);
        failures.add(old);
      }
      if (failures.size() > length) {
        failures.remove(0);
      }
    }
  }

  private void add(int[] sites) {
    double[] toll = new double[servers];
    Arrays.fill(toll, 1);
    failures.add(new Known(sites, toll));
  }
}
