package org.faciloc.internal.staged.frontier;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.frontier.PathDecomposition.Link;
import org.faciloc.internal.staged.frontier.PathDecomposition.Step;
import org.faciloc.internal.staged.frontier.StateLayer.Opened;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.jspecify.annotations.Nullable;

/**
 * Decides the sites of a single stage without capacities or limits one by one, along a {@link
 * PathDecomposition}. Where clients stand in a regular pattern, countless plans cost nearly the
 * same: a tree visits each, while here they merge as soon as the frontier has passed.
 *
 * <p>A way's value is its Lagrangian bound, and at the end its cost. Each layer keeps only the ways
 * of least value, and the least that is dropped bounds the plans not seen.
 */
public final class BeamSearch {
  /** The most costs in one layer. */
  private static final int MOST_CELLS = 1 << 20;

  private final StagedInstance instance;
  private final Shortlist shortlist;
  private final PathDecomposition path;
  private final int slots;
  private double bound;
  private @Nullable Opened best;
  private boolean found;
  private long work;

  /** Prepares to look for plans below a finite cutoff, given the clients' multipliers. */
  public BeamSearch(StagedInstance instance, double[] offers, double cutoff) {
    this.instance = instance;
    shortlist = new Shortlist(instance, offers, cutoff);
    path = new PathDecomposition(shortlist);
    slots = path.slots();
    work = 2 * shortlist.work();
  }

  /** Whether most clients are outside the frontier at every step, so that ways may merge. */
  public boolean isNarrow() {
    return 2 * slots <= instance.clients;
  }

  /** How many ways a layer may keep, if a search is to take about this much work. */
  public int widthFor(long allowed) {
    long each = 1 + path.steps.stream().mapToLong(this::workOf).sum();
    return (int) Math.min(allowed / each, MOST_CELLS / (2 * slots + 16));
  }

  private long workOf(Step step) {
    return 20 + slots / 4 + 3L * step.links().length;
  }

  /** Searches with up to so many ways in a layer. */
  public void search(int width, Run run) {
    bound = shortlist.limit;
    StateLayer now = new StateLayer(slots);
    StateLayer next = new StateLayer(slots);
    now.clear(1);
    if (path.start() < bound) {
      now.add(0, path.start(), null);
    }
    for (Step step : path.steps) {
      int kept = Math.min(now.size(), run.mustStop() ? 0 : width);
      int[] ways = IntStream.range(0, now.size()).toArray();
      if (kept < now.size()) {
        double[] values = Arrays.copyOf(now.value, now.size());
        KeySort.select(values, ways, now.size(), kept);
        bound = Math.min(bound, values[kept]);
      }
      if (kept == 0) {
        return;
      }
      next.clear(2 * kept);
      for (int k = 0; k < kept; k++) {
        extend(now, ways[k], step, next);
      }
      work += kept * workOf(step);
      StateLayer done = now;
      now = next;
      next = done;
    }
    // The frontier is empty at the end, so one way is left at most.
    if (now.size() > 0) {
      bound = Math.min(bound, now.value[0]);
      best = now.opened[0];
      found = true;
    }
  }

  private void extend(StateLayer now, int way, Step step, StateLayer next) {
    int from = way * slots;
    double closed = now.value[way] - Math.min(0, shortlist.reducedCost[step.site()]);
    double open = closed + shortlist.price(step.site());
    for (Link link : step.links()) {
      double cost = costSoFar(now, from, link);
      double before = Math.min(cost, link.floorBefore());
      double after = Math.min(cost, link.floorAfter());
      closed += after - before;
      open += Math.min(after, link.cost()) - before;
    }
    if (closed < shortlist.limit) {
      next.add(write(now, way, step, false, next), closed, now.opened[way]);
    }
    if (open < shortlist.limit) {
      next.add(write(now, way, step, true, next), open, new Opened(step.site(), now.opened[way]));
    }
  }

  private static double costSoFar(StateLayer layer, int from, Link link) {
    return Double.isNaN(link.fallback()) ? layer.states[from + link.slot()] : link.fallback();
  }

  /** Writes the state after a step behind the last of the next layer, and returns its hash. */
  private long write(StateLayer now, int way, Step step, boolean opens, StateLayer next) {
    int from = way * slots;
    int to = next.size() * slots;
    System.arraycopy(now.states, from, next.states, to, slots);
    long hash = now.hash[way];
    for (Link link : step.links()) {
      double cost = costSoFar(now, from, link);
      double lowest = opens && link.cost() < cost ? link.cost() : cost;
      double state = lowest <= link.ahead() ? 0 : lowest;
      double old = now.states[from + link.slot()];
      if (state != old) {
        next.states[to + link.slot()] = state;
        hash += StateLayer.hashOf(link.slot(), state) - StateLayer.hashOf(link.slot(), old);
      }
    }
    return hash;
  }

  /** After a search: no plan costs less. */
  public double bound() {
    return bound - shortlist.margin;
  }

  /** After a search: by site, whether its best plan opens it. Empty if none is below the cutoff. */
  public Optional<boolean[]> openings() {
    boolean[] open = new boolean[instance.sites];
    for (int i = 0; i < open.length; i++) {
      open[i] = instance.least[i] > 0;
    }
    for (Opened at = best; at != null; at = at.earlier()) {
      open[at.site()] = true;
    }
    return found ? Optional.of(open) : Optional.empty();
  }

  /** The steps taken so far. */
  public long work() {
    return work;
  }
}
