package org.faciloc.internal.robust.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Iterated local search: a few walkers each disturb a local optimum in one district and descend
 * again. Their number follows the problem, so the outcome does not depend on the threads.
 */
public final class IteratedLocalSearch {
  private static final int FEWEST_WALKERS = 2;
  private static final int MOST_WALKERS = 16;
  private static final int SITES_PER_WALKER = 200;
  private static final int REPAIR_SWAPS = 50;
  private static final int KICKS_BEFORE_RESTART = 60;
  private static final int MOST_HINTS = 8;

  /** A walker also moves to an optimum that is dearer, by up to this share of one site's part. */
  private static final double TOLERANCE = 0.03;

  private final RobustInstance instance;
  private final CoveringRows cover;
  private final Run run;
  private final Patience patience;
  private final Walker[] walkers;
  private final Deque<BitSet> hints = new ArrayDeque<>();
  private SiteChoice best;
  private long kicksSinceGain;
  private boolean hasSettled;

  /** Starts from a choice, which need not be feasible. */
  public IteratedLocalSearch(
      RobustInstance instance, CoveringRows cover, SiteChoice start, Run run, Patience patience) {
    this.instance = instance;
    this.cover = cover;
    this.run = run;
    this.patience = patience;
    best = start;
    walkers =
        IntStream.range(
                0,
                Math.max(FEWEST_WALKERS, Math.min(MOST_WALKERS, instance.sites / SITES_PER_WALKER)))
            .mapToObj(k -> new Walker(run.random(k)))
            .toArray(Walker[]::new);
    hints.add(start.open());
  }

  /** The cheapest choice so far. */
  public SiteChoice best() {
    return best;
  }

  /** How many descents have been made since the last one that gained. */
  public long kicksSinceGain() {
    return kicksSinceGain;
  }

  /** Takes note of a choice made elsewhere, feasible or not, as a place to descend from. */
  public void consider(SiteChoice choice) {
    if (choice.cost() < best.toBeat()) {
      best = choice;
      kicksSinceGain = 0;
    }
    if (!hints.contains(choice.open())) {
      hints.addFirst(choice.open());
    }
    if (hints.size() > MOST_HINTS) {
      hints.removeLast();
    }
  }

  /** Walks for about so much work, and returns the work done. */
  public long advance(long work) {
    // Until a descent has ended, more walkers would only slow the first.
    int active = hasSettled ? walkers.length : FEWEST_WALKERS;
    for (int k = 0; !hints.isEmpty(); k++) {
      walkers[k % active].starts.addFirst(hints.removeLast());
    }
    run.workers().forEach(active, k -> walkers[k].walk(1 + work / active));
    long done = 0;
    SiteChoice before = best;
    for (Walker walker : walkers) {
      best = best.or(walker.record);
      kicksSinceGain += walker.kicks;
      done += walker.spent;
      hasSettled |= walker.kicks > 0;
    }
    kicksSinceGain = best.cost() < before.cost() ? 0 : kicksSinceGain;
    return done;
  }

  private final class Walker {
    private final SplittableRandom random;
    private final Descent descent = new Descent(instance, patience);
    private final Deque<BitSet> starts = new ArrayDeque<>();
    private SiteChoice current = SiteChoice.NONE;
    private SiteChoice record = SiteChoice.NONE;
    private int kicks;
    private int misses;
    private long spent;

    Walker(SplittableRandom random) {
      this.random = random;
    }

    void walk(long work) {
      kicks = 0;
      spent = 0;
      while (starts.size() > MOST_HINTS) {
        starts.removeLast();
      }
      while (spent < work && kicks < instance.sites && !patience.isExhausted()) {
        long before = descent.work();
        SiteChoice found = descent.hasEnded() ? kick(work - spent) : descent.resume(work - spent);
        misses = found.cost() < record.toBeat() ? 0 : misses;
        record = record.or(found);
        if (descent.hasEnded()) {
          settle(found);
        }
        spent += descent.work() - before + 2_000 + 200L * cover.rows().size();
      }
    }

    private SiteChoice kick(long work) {
      boolean restart = misses >= KICKS_BEFORE_RESTART + instance.sites / 2;
      if (restart) {
        current = SiteChoice.NONE;
        misses = 0;
      } else if (!current.isFeasible() || best.cost() < record.toBeat()) {
        current = best;
        record = best;
      }
      BitSet open = starts.isEmpty() ? disturbed(restart) : (BitSet) starts.removeFirst().clone();
      return cover.repair(open, REPAIR_SWAPS, random, patience)
          ? descent.from(open, work)
          : SiteChoice.NONE;
    }

    private void settle(SiteChoice found) {
      kicks++;
      misses++;
      double slack = TOLERANCE * random.nextDouble() / (1 + found.open().cardinality());
      if (found.cost() <= current.cost() * (1 + slack)) {
        current = found;
      }
    }

    private BitSet disturbed(boolean widely) {
      BitSet open = (BitSet) (current.isFeasible() ? current : best).open().clone();
      open.or(instance.required());
      int districts = widely ? 1 + open.cardinality() / 3 : 1 + random.nextInt(2);
      for (int k = 0; k < districts; k++) {
        redraw(open, random.nextInt(instance.clients));
      }
      return open;
    }

    /** Replaces a client's nearest few open sites by about as many others from the same area. */
    private void redraw(BitSet open, int c) {
      int reach = Math.min(instance.horizon, 16 + 6 * instance.sites / (1 + open.cardinality()));
      Near near = instance.near(c, reach, Double.POSITIVE_INFINITY);
      int length = Math.min(near.site.length, reach);
      int wanted = 1 + random.nextInt(3);
      int dropped = 0;
      int area = 0;
      for (; area < length && dropped <= wanted; area++) {
        int i = near.site[area];
        if (open.get(i) && instance.isOptional(i) && dropped++ < wanted) {
          open.clear(i);
        }
      }
      int added = Math.max(1, Math.min(dropped, wanted) - 1 + random.nextInt(3));
      for (int k = 0; k < added && area > 0; k++) {
        int i = near.site[random.nextInt(area)];
        if (instance.isOptional(i)) {
          open.set(i);
        }
      }
    }
  }
}
