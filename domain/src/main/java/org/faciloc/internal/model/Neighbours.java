package org.faciloc.internal.model;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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
  private static final int FIRST_ENTRIES = 10_000_000;
  private static final int FEW_OPEN = 30;
  private static final int CLIENTS_PER_TASK = 64;

  /** A list ends at about this rank in a sample of the sites. */
  private static final int SAMPLE_RANK = 12;

  private final int sites;
  private final Rates rates;
  private final Runnable checkpoint;
  private final Queue<double[]> spareEstimates = new ConcurrentLinkedQueue<>();
  // Races are harmless: a Near has only final fields, and any list is a valid one.
  private final @Nullable Near[] lists;

  private volatile @Nullable Ends ends;

  /** By client, side by side for loops over every demand. */
  private record Ends(double[] lowest, double[] ceiling) {}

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
    sortAll(run, sites);
  }

  /** The same, with lists long enough to reach the second of about this many open sites. */
  public void sortAll(Run run, long open) {
    long affordable = Math.min(sites, FIRST_ENTRIES / Math.max(1, lists.length));
    int length =
        (int) Math.max(FIRST_LENGTH, Math.min(affordable, 3L * sites / Math.max(FEW_OPEN, open)));
    run.workers()
        .forRanges(
            lists.length,
            CLIENTS_PER_TASK,
            (from, to) -> {
              for (int j = from; j < to && !run.mustStop(); j++) {
                if (lists[j] == null) {
                  sort(j, length);
                }
              }
            });
  }

  /** The client's lowest rate. The first call reads every list. */
  public double lowest(int j) {
    return ends().lowest[j];
  }

  /** No allowed site has a higher rate for the client. The first call reads every list. */
  public double ceiling(int j) {
    return ends().ceiling[j];
  }

  private Ends ends() {
    Ends known = ends;
    if (known == null) {
      known = new Ends(new double[lists.length], new double[lists.length]);
      for (int j = 0; j < lists.length; j++) {
        known.lowest[j] = of(j).rate[0];
        known.ceiling[j] = of(j).ceiling;
      }
      ends = known;
    }
    return known;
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

  /** Lists more than half this many sites, or all that are allowed. */
  private Near sort(int j, int length) {
    checkpoint.run();
    double[] spare = spareEstimates.poll();
    double[] estimates = spare != null ? spare : new double[sites];
    double slack = rates.estimate(j, estimates);
    boolean all = 3 * length / 2 >= sites;
    Near near =
        all ? null : listBelow(j, 3 * length / 2, sampledRate(estimates, length), estimates, slack);
    if (near == null || near.site.length <= length / 2) {
      near = listBelow(j, all ? sites : length, Double.POSITIVE_INFINITY, estimates, slack);
    }
    spareEstimates.add(estimates);
    lists[j] = near;
    return near;
  }

  /** A rate that about this many sites are below, so that the others need not be compared. */
  private double sampledRate(double[] estimates, int count) {
    double[] lowest = new double[SAMPLE_RANK];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    for (int i = 0, stride = count / SAMPLE_RANK + 1; i < sites; i += stride) {
      double rate = estimates[i];
      if (rate < lowest[SAMPLE_RANK - 1]) {
        int k = SAMPLE_RANK - 1;
        for (; k > 0 && lowest[k - 1] > rate; k--) {
          lowest[k] = lowest[k - 1];
        }
        lowest[k] = rate;
      }
    }
    return lowest[SAMPLE_RANK - 1];
  }

  private Near listBelow(int j, int most, double limit, double[] estimates, double slack) {
    Smallest smallest = new Smallest(most + 1, limit);
    double highest = 0;
    for (int i = 0; i < sites; i++) {
      double estimate = estimates[i];
      if (estimate < smallest.threshold()) {
        smallest.offer(i, rates.of(i, j));
      }
      if (estimate > highest && estimate < Double.POSITIVE_INFINITY) {
        highest = estimate;
      }
    }
    int found = smallest.sort();
    boolean complete = found <= most && limit == Double.POSITIVE_INFINITY;
    int listed = complete ? found : Math.max(0, found - 1);
    double[] rate = Arrays.copyOf(smallest.keys(), listed + 1);
    if (complete) {
      rate[listed] = Double.POSITIVE_INFINITY;
    }
    return new Near(Arrays.copyOf(smallest.items(), listed), rate, 2 * highest + slack);
  }
}
