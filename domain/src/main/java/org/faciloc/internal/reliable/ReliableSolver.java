package org.faciloc.internal.reliable;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.StoppedException;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.model.Network;

/**
 * The algorithms {@code auto} and {@code exact} where sites fail by chance: local search, and
 * branch and bound over the sites on a {@link RankingRelaxation}, in turns.
 */
public final class ReliableSolver {
  private static final double NEVER = ReliableInstance.NEVER;
  private static final VolumeAscent.Pace PACE = new VolumeAscent.Pace(0.1, 5, 0.2, 0.3, 40);
  private static final int WINDOW = 25;
  private static final int WIDTH = 2;
  private static final long QUEUE_BYTES = 300_000_000;

  /**
   * An ascent goes on while a window closes this share of the way to the cutoff: at the root, and
   * below it.
   */
  private static final double ROOT_WORTHWHILE = 0.02;

  private static final double WORTHWHILE = 0.15;

  /** The search has stalled when this much work has not cut the gap by a twentieth. */
  private static final long PATIENCE = 2_000_000_000L;

  /** The choices with the first sites open, and no others than the second. */
  private record Subset(boolean[] must, boolean[] may, double[] multipliers) {
    Subset deciding(int i, boolean opens) {
      Subset next = new Subset(must.clone(), may.clone(), multipliers);
      next.must[i] = opens;
      next.may[i] = opens;
      return next;
    }
  }

  private final ReliableInstance instance;
  private final Run run;
  private final Bounds bounds;
  private final RankingRelaxation[] relaxations = new RankingRelaxation[WIDTH];
  private boolean[] best;
  private double ceiling = NEVER;

  private ReliableSolver(Network network, Run run, Bounds bounds) {
    this.run = run;
    this.bounds = bounds;
    instance = new ReliableInstance(network, run);
    best = network.mustOpen.clone();
  }

  /**
   * Writes plans and bounds until the gap is proved, the search has stalled, or the run must stop.
   */
  public static void solve(Network network, Run run, Bounds bounds) {
    if (IntStream.range(0, network.sites)
        .anyMatch(i -> network.givenCopies[i] > network.limits.maxCopies[i])) {
      bounds.prove(NEVER);
      return;
    }
    try {
      new ReliableSolver(network, run, bounds).search();
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the bounds already.
    }
  }

  private void offer(boolean[] open) {
    if (bounds.offer(instance.cost(open), () -> instance.plan(open))) {
      best = open;
    }
  }

  /**
   * Plans that need no sorted lists: the fewest sites allowed, and those with every site that never
   * fails.
   */
  private void start() {
    boolean[] few = best.clone();
    boolean[] safe = best.clone();
    IntStream.range(0, instance.sites)
        .filter(i -> instance.isOptional(i) && instance.chance[i] == 0)
        .forEach(i -> safe[i] = true);
    for (boolean[] open : List.of(few, safe)) {
      if (bounds.cost() == NEVER) {
        SiteSearch.repair(
            instance,
            open,
            instance.tally(open),
            i -> open[i] ? -instance.price[i] : instance.price[i]);
        offer(open);
      }
    }
  }

  private void search() {
    start();
    instance.lists.sortAll(run);
    ceiling = instance.ceiling();
    SiteSearch search = new SiteSearch(instance, ceiling, run, run.random(0));
    boolean[] guide = search.descend(best.clone());
    offer(guide);
    run.checkpoint();
    Fees fees = new Fees(instance, new Marginals(instance, ceiling), guide);
    Arrays.setAll(relaxations, worker -> new RankingRelaxation(instance, fees, run.workers()));
    boolean[] may = new boolean[instance.sites];
    IntStream.range(0, instance.sites).forEach(i -> may[i] = instance.network.mayOpen(i));
    VolumeAscent root =
        climb(
            0,
            new Subset(instance.network.mustOpen, may, fees.start),
            ROOT_WORTHWHILE,
            this::prove);
    offer(search.descend(rounded(0)));
    TreeSearch<Subset> tree =
        new TreeSearch<>(
            this::expand,
            new Child<>(
                new Subset(instance.network.mustOpen, may, root.multipliers()), root.bound()),
            WIDTH,
            (int) Math.max(16, QUEUE_BYTES / (8L * fees.start.length + 2L * instance.sites + 200)));
    double gapToBeat = NEVER;
    long lastProgress = 0;
    while (!bounds.isProved() && !tree.isFinished() && !run.mustStop()) {
      tree.advance(cutoff(), run.workers());
      prove(tree.bound());
      long work = Arrays.stream(relaxations).mapToLong(RankingRelaxation::work).sum();
      if (search.work() < work / 2) {
        offer(search.kicked(best));
      }
      if (bounds.cost() == NEVER || bounds.cost() - bounds.bound() < gapToBeat) {
        gapToBeat = 0.95 * (bounds.cost() - bounds.bound());
        lastProgress = work;
      } else if (work - lastProgress > PATIENCE && !run.persists()) {
        return;
      }
    }
  }

  private void prove(double bound) {
    bounds.prove(bound >= ceiling ? NEVER : bound);
  }

  private double cutoff() {
    return Math.min(ceiling, bounds.cutoff());
  }

  private VolumeAscent climb(int worker, Subset subset, double worthwhile, DoubleConsumer reached) {
    relaxations[worker].restrictTo(subset.must, subset.may);
    VolumeAscent ascent = new VolumeAscent(relaxations[worker], subset.multipliers, PACE);
    double cutoff = cutoff();
    double target = Math.min(ceiling, bounds.cost()) * (1 + 1e-4);
    reached.accept(ascent.bound());
    double before = ascent.bound();
    while (ascent.bound() < cutoff && !ascent.hasConverged() && !run.mustStop()) {
      ascent.pass(target);
      reached.accept(ascent.bound());
      if (ascent.passes() % WINDOW == 0) {
        boolean young = worthwhile == ROOT_WORTHWHILE && ascent.passes() < 4 * WINDOW;
        if (!young && ascent.bound() - before < worthwhile * (cutoff - before)) {
          break;
        }
        before = ascent.bound();
      }
    }
    return ascent;
  }

  private boolean[] rounded(int worker) {
    double[] average = relaxations[worker].average;
    boolean[] open = new boolean[instance.sites];
    IntStream.range(0, instance.sites)
        .forEach(
            i ->
                open[i] = instance.isOptional(i) ? average[i] > 0.5 : instance.network.mustOpen[i]);
    SiteSearch.repair(
        instance, open, instance.tally(open), i -> open[i] ? average[i] : -average[i]);
    return open;
  }

  private Expansion<Subset> expand(int worker, Subset given, double known) {
    if (Arrays.equals(given.must, given.may)) {
      double cost = instance.cost(given.must) * (1 - ReliableInstance.NEGLIGIBLE);
      return new Expansion<>(List.of(), cost, () -> offer(given.must));
    }
    RankingRelaxation relaxation = relaxations[worker];
    VolumeAscent ascent = climb(worker, given, WORTHWHILE, reached -> {});
    double bound = Math.max(known, ascent.bound());
    if (bound >= cutoff()) {
      return Expansion.closed(bound);
    }
    relaxation.evaluate(ascent.multipliers(), new double[ascent.multipliers().length]);
    Subset subset = new Subset(given.must.clone(), given.may.clone(), ascent.multipliers());
    double discarded = NEVER;
    int chosen = -1;
    for (int i = 0; i < instance.sites; i++) {
      if (subset.may[i] && !subset.must[i]) {
        double ifOpen = relaxation.boundIf(i, true);
        double ifClosed = relaxation.boundIf(i, false);
        if (Math.max(ifOpen, ifClosed) >= cutoff()) {
          discarded = Math.min(discarded, Math.max(ifOpen, ifClosed));
          subset.must[i] = ifOpen < ifClosed;
          subset.may[i] = ifOpen < ifClosed;
        } else if (chosen < 0
            || Math.abs(relaxation.average[i] - 0.55)
                < Math.abs(relaxation.average[chosen] - 0.55)) {
          chosen = i;
        }
      }
    }
    List<Subset> parts =
        chosen < 0
            ? List.of(subset)
            : List.of(subset.deciding(chosen, true), subset.deciding(chosen, false));
    boolean[] found = rounded(worker);
    return new Expansion<>(
        parts.stream().map(part -> new Child<>(part, bound)).toList(),
        discarded,
        () -> offer(found));
  }
}
