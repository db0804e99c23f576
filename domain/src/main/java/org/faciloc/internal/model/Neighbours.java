package org.faciloc.internal.model;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.Smallest;
import org.faciloc.internal.framework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One sorted site list per client, shared by all stages and threads.
 *
 * <p>A list starts short and grows when a scan needs more, so memory follows the sites that matter
 * rather than sites x clients. A longer list starts with the shorter one, so no result depends on
 * which thread grew it.
 */
public final class Neighbours {
  private static final int FIRST_LENGTH = 64;
  private static final int CLIENTS_PER_TASK = 64;

  private final int sites;
  private final Rates rates;
  private final Runnable checkpoint;
  // Races are harmless: a Near has only final fields, and any list is a valid one.
  private final @Nullable Near[] lists;

  /** Lists by {@link LowestRates}. */
  public Neighbours(Network network) {
    this(network.sites, network.clients, new LowestRates(network), () -> {});
  }

  /**
   * Creates the lists, each of which is sorted when it is first read.
   *
   * @param checkpoint run before each sort; it may throw, to cut short a scan of many clients
   */
  public Neighbours(int sites, int clients, Rates rates, Runnable checkpoint) {
    this.sites = sites;
    this.rates = rates;
    this.checkpoint = checkpoint;
    lists = new Near[clients];
  }

  /** The rate by which the lists are sorted. */
  public double rate(int i, int j) {
    return rates.of(i, j);
  }

  /** No more than {@link #rate}, and cheaper to work out. */
  public double rateAtLeast(int i, int j) {
    return rates.atLeast(i, j);
  }

  /** Sorts every client's first list on all threads, as far as time allows. */
  public void sortAll(Run run) {
    run.workers()
        .forEach(
            (lists.length + CLIENTS_PER_TASK - 1) / CLIENTS_PER_TASK,
            task -> {
              int end = Math.min(lists.length, (task + 1) * CLIENTS_PER_TASK);
              for (int j = task * CLIENTS_PER_TASK; j < end && !run.mustStop(); j++) {
                of(j);
              }
            });
  }

  /** The client's list as long as it is now. */
  public Near of(int j) {
    Near near = lists[j];
    return near != null ? near : sort(j, FIRST_LENGTH);
  }

  /** The client's list, with every site whose rate is below the limit. */
  public Near reaching(int j, double limit) {
    Near near = of(j);
    while (!near.reaches(limit)) {
      near = longer(j, near);
    }
    return near;
  }

  /** A list that goes further than one that is not complete. */
  public Near longer(int j, Near near) {
    Near current = of(j);
    return current.site.length > near.site.length ? current : sort(j, 2 * near.site.length);
  }

  private Near sort(int j, int length) {
    checkpoint.run();
    int kept = 3 * length / 2 >= sites ? sites : length;
    Smallest smallest = new Smallest(kept + 1);
    double highest = 0;
    for (int i = 0; i < sites; i++) {
      double estimate = rates.atLeast(i, j);
      if (estimate < smallest.threshold()) {
        smallest.offer(i, rates.of(i, j));
      }
      if (estimate > highest && estimate < Double.POSITIVE_INFINITY) {
        highest = estimate;
      }
    }
    int found = smallest.sort();
    int listed = Math.min(found, kept);
    double[] rate = Arrays.copyOf(smallest.keys(), listed + 1);
    if (found <= kept) {
      rate[listed] = Double.POSITIVE_INFINITY;
    }
    Near near = new Near(Arrays.copyOf(smallest.items(), listed), rate, 2 * highest);
    lists[j] = near;
    return near;
  }
}
