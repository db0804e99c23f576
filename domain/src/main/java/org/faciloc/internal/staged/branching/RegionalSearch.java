package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.Regions;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;

/**
 * Searches the {@link Regions} of an instance each by itself. With many sites the gap is a sum of
 * small local ones: here their efforts add up, where one tree would multiply them. Once the regions
 * have little more to give, it starts again with larger ones.
 */
final class RegionalSearch {
  private static final int FEWEST_CLIENTS = 1000;
  private static final int FEWEST_OPEN = 50;
  private static final int FIRST_SIZE = 40;

  /** The regions are done once their own gaps sum to this share of the whole's. */
  private static final double LITTLE = 0.15;

  private record Part(int[] sites, Incumbent incumbent, StagedSearch search) {}

  private final Worker worker;
  private final StagedInstance instance;
  private final double[] offers;
  private final double[] open;
  private List<Part> parts = List.of();
  private double constant;
  private double mendedAt = Double.POSITIVE_INFINITY;
  private int size = FIRST_SIZE;
  private boolean exhausted;

  static boolean suits(StagedInstance instance, Incumbent incumbent) {
    return instance.shape == StagedInstance.Shape.SINGLE
        && instance.searchesByMoves()
        && !instance.isConstrained()
        && instance.clients >= FEWEST_CLIENTS
        && incumbent
            .best()
            .filter(best -> Arrays.stream(best.copies).sum() >= FEWEST_OPEN)
            .isPresent();
  }

  /** Takes the root's multipliers, and its average opening of each site. */
  RegionalSearch(Worker worker, double[] offers, double[] open) {
    this.worker = worker;
    this.offers = offers;
    this.open = open;
    instance = worker.instance;
  }

  /**
   * Does about this much work in all. False, having done nothing, once regions are of no more use.
   */
  boolean advance(long work, Incumbent incumbent) {
    long before = work();
    if (parts.isEmpty()) {
      if (!cut()) {
        return false;
      }
    } else {
      List<Part> left = parts.stream().filter(part -> !part.search.isOver()).toList();
      worker
          .run
          .workers()
          .forEach(
              left.size(),
              k -> {
                left.get(k).search.improve(work / left.size() / 8);
                left.get(k).search.branch(work / left.size());
              });
    }
    worker.borrowedWork += work() - before;
    double bound = parts.stream().mapToDouble(part -> part.incumbent.bound()).sum();
    double cost = parts.stream().mapToDouble(part -> part.incumbent.cost()).sum();
    incumbent.prove(constant + bound * (1 - 1e-12));
    if (cost < mendedAt && !worker.run.mustStop()) {
      mendedAt = cost;
      mend(incumbent);
    }

    if (cost - bound <= LITTLE * (incumbent.cost() - incumbent.bound())
        || constant + cost <= incumbent.bound()
        || parts.stream().allMatch(part -> part.search.isOver())) {
      parts = List.of();
      size *= 2;
    }
    return true;
  }

  private long work() {
    return parts.stream().mapToLong(part -> part.search.work()).sum();
  }

  private boolean cut() {
    exhausted |= size >= Arrays.stream(open).filter(level -> level > Regions.IN_PLAY).count();
    Regions regions = exhausted ? null : Regions.of(instance, offers, open, size).orElse(null);
    if (regions == null) {
      exhausted = true;
      return false;
    }
    Part[] made = new Part[regions.regions().size()];
    long seed = worker.random.nextLong();
    Run run = worker.run;
    run.workers()
        .forEach(
            made.length,
            k -> {
              Regions.Region region = regions.regions().get(k);
              Incumbent own =
                  new Incumbent(
                      Math.max(Incumbent.SMALLEST_GAP, run.options().gap() / 16),
                      Double.POSITIVE_INFINITY,
                      ignored -> {});
              StagedSearch search =
                  new StagedSearch(
                      StagedInstances.of(Network.of(region.problem()), run),
                      own,
                      1,
                      run,
                      new SplittableRandom(seed + k));
              search.startCold(() -> false);
              made[k] = new Part(region.sites(), own, search);
            });
    parts = List.of(made);
    constant = regions.constant();
    mendedAt = Double.POSITIVE_INFINITY;
    return true;
  }

  /** The regions' plans together are a good start, though they may break the site limit. */
  private void mend(Incumbent incumbent) {
    boolean[] picked = new boolean[instance.sites];
    for (Part part : parts) {
      int[] copies = part.incumbent.best().orElseThrow().copies;
      for (int k = 0; k < copies.length; k++) {
        picked[part.sites[k]] = copies[k] > 0;
      }
    }
    for (int i = 0; i < picked.length; i++) {
      picked[i] |= instance.least[i] > 0;
    }
    ((OpeningRounder) worker.rounder).mend(picked, incumbent);
  }
}
