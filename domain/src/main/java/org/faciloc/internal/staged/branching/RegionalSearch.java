package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.Regions;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;

/**
 * Searches the {@link Regions} of an instance each by itself. With many sites the gap is a sum of
 * small local ones: here their efforts add up, where one tree would multiply them. Once the regions
 * have little more to give, it starts again with larger ones. When they can grow no more, it moves
 * the charge for the site limit until they open as many sites as are allowed.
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
  private final SiteCharge charge;
  private List<Part> parts = List.of();
  private double constant;
  private double mendedAt = Double.POSITIVE_INFINITY;
  private int size = FIRST_SIZE;
  private boolean exhausted;
  private int lastCount;

  /** Whether doubling the size has joined no regions. */
  private boolean grown;

  static boolean suits(StagedInstance instance, Incumbent incumbent) {
    return instance.isUncapacitatedStage()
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
    charge = new SiteCharge(instance.limits.most);
  }

  /** Does about this much work in all. False once regions are of no more use. */
  boolean advance(long work, Incumbent incumbent) {
    long end = worker.work() + work;
    while (worker.work() < end && !worker.run.mustStop() && !incumbent.isProved()) {
      long before = work();
      if (!parts.isEmpty()) {
        searchParts(work);
      } else if (!cut(incumbent)) {
        return false;
      }
      worker.borrowedWork += work() - before;
      review(incumbent);
    }
    return true;
  }

  private void searchParts(long work) {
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

  /** Hands on what the regions have found, and drops them if they have little more to give. */
  private void review(Incumbent incumbent) {
    double bound = parts.stream().mapToDouble(part -> part.incumbent.bound()).sum();
    double cost = parts.stream().mapToDouble(part -> part.incumbent.cost()).sum();
    incumbent.prove(constant + bound * (1 - 1e-12));
    if (cost == Double.POSITIVE_INFINITY || worker.run.mustStop()) {
      return;
    }
    if (cost < mendedAt) {
      mendedAt = cost;
      mend(picked(), incumbent);
    }
    if (cost - bound <= LITTLE * (incumbent.cost() - incumbent.bound())
        || constant + cost <= incumbent.bound()
        || parts.stream().allMatch(part -> part.search.isOver())) {
      if (instance.limited()) {
        charge
            .note(picked(), parts.stream().map(Part::sites).toList())
            .ifPresent(mixed -> mend(mixed, incumbent));
      }
      parts = List.of();
    }
  }

  private long work() {
    return parts.stream().mapToLong(part -> part.search.work()).sum();
  }

  /** Larger regions than the last, or else the same at another charge. */
  private Optional<Regions> next(double gap) {
    if (!grown) {
      if (size >= Arrays.stream(open).filter(level -> level > Regions.IN_PLAY).count()) {
        return Optional.empty();
      }
      Optional<Regions> larger = Regions.of(instance, offers, open, size, 0);
      grown = larger.filter(regions -> regions.regions().size() == lastCount).isPresent();
      if (!grown) {
        size *= 2;
        charge.forget();
        return larger;
      }
    }
    return instance.limited() && charge.move(gap)
        ? Regions.of(instance, offers, open, size, charge.shift())
        : Optional.empty();
  }

  private boolean cut(Incumbent incumbent) {
    Regions regions = exhausted ? null : next(incumbent.cost() - incumbent.bound()).orElse(null);
    if (regions == null) {
      exhausted = true;
      return false;
    }
    lastCount = regions.regions().size();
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
              search.startRegion(region.offers());
              made[k] = new Part(region.sites(), own, search);
            });
    parts = List.of(made);
    constant = regions.constant();
    mendedAt = Double.POSITIVE_INFINITY;
    return true;
  }

  /** The regions' plans together: a good start, though they may break the site limit. */
  private boolean[] picked() {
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
    return picked;
  }

  private void mend(boolean[] picked, Incumbent incumbent) {
    ((OpeningRounder) worker.rounder).mend(picked, incumbent);
  }
}
