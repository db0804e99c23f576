package org.faciloc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Group;
import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;

/** Puts seeded limits on a problem of any size, scaled so that they often bind and often hold. */
public final class RandomLimits {
  /** What may be added. */
  public enum Limit {
    /** Soft capacities of which a few copies serve everyone; with periods too. */
    CAPACITIES,
    /** Such capacities, mostly hard. */
    MAX_COPIES,
    /** Left out where there are failures. */
    SPLIT,
    MIN_LOAD,
    RUNNING_COSTS,
    /** Existing sites, most of which may close. */
    CLOSING_COSTS,
    MIN_SITES,
    GROUPS,
    BUDGET,
    SERVICE_LEVEL,
    ROUNDED
  }

  private final SplittableRandom random;
  private final Network net;
  private final Set<Limit> limits;
  private final DoubleSummaryStatistics totals;
  private final double price;

  /** About how many sites a plan opens. */
  private final int usual;

  private RandomLimits(Problem problem, long seed, Set<Limit> limits) {
    this.limits = limits;
    random = new SplittableRandom(31 * seed + 7);
    net = Network.of(problem);
    totals = Arrays.stream(net.demand).mapToDouble(d -> Arrays.stream(d).sum()).summaryStatistics();
    price = Math.max(20, Arrays.stream(net.opening).average().orElseThrow());
    usual = Math.min(problem.maxSites().orElse(net.sites), Math.max(2, net.sites / 3));
  }

  /** The problem with these limits. */
  public static Problem add(Problem problem, long seed, Set<Limit> limits) {
    return new RandomLimits(problem, seed, limits).build();
  }

  /** The same, with the limits listed. */
  public static Problem add(Problem problem, long seed, Limit... limits) {
    return add(problem, seed, Set.of(limits));
  }

  /** A seeded choice of limits: three or four on average, and at least one. */
  public static Set<Limit> anyLimits(long seed) {
    SplittableRandom choice = new SplittableRandom(17 * seed + 3);
    Limit[] all = Limit.values();
    Set<Limit> chosen = EnumSet.of(all[choice.nextInt(all.length)]);
    for (Limit limit : all) {
      if (choice.nextDouble() < (limit == Limit.MAX_COPIES || limit == Limit.SPLIT ? 0.4 : 0.22)) {
        chosen.add(limit);
      }
    }
    return chosen;
  }

  private Problem build() {
    Problem.Builder builder = net.problem.toBuilder();
    builder.sites(net.problem.sites().stream().map(this::limited).toList());
    builder.split(has(Limit.SPLIT) && net.failures == 0);
    if (has(Limit.MIN_SITES)) {
      int most = Math.min(net.problem.maxSites().orElse(net.sites), 2 * usual);
      builder.minSites(Math.min(net.sites, random.nextInt((most + 1) / 2, most + 1)));
    }
    for (int g = has(Limit.GROUPS) ? random.nextInt(1, 4) : 0; g > 0; g--) {
      builder.group(group("g" + g));
    }
    if (has(Limit.BUDGET)) {
      builder.budget(price * (usual + net.failures) * random.nextDouble(0.35, 1.2));
    }
    if (has(Limit.SERVICE_LEVEL)) {
      builder.serviceLevel(serviceLevel());
    }
    if (has(Limit.ROUNDED)) {
      builder.roundDistances(chance(0.5) ? DistanceRounding.DOWN : DistanceRounding.NEAREST);
    }
    return builder.build();
  }

  private Site limited(Site plain) {
    Site site = plain;
    double share = Math.max(1, totals.getMax()) / Math.max(1, usual);
    if (has(Limit.CAPACITIES) || has(Limit.MAX_COPIES) || site.hasCapacity()) {
      double capacity = share * random.nextDouble(0.4, 1.4) * (net.failures > 0 ? 1.4 : 1);
      site = site.withCapacity(chance(0.08) ? BruteForce.NEVER : sometimesWhole(capacity));
    }
    if (has(Limit.MAX_COPIES) && chance(0.92)) {
      site = site.withMaxCopies(chance(0.8) ? 1 : 2);
    }
    if (has(Limit.MIN_LOAD) && chance(0.75)) {
      double least = totals.getMin() / (usual + net.failures + 0.2) * random.nextDouble(0.3, 1.3);
      site = site.withMinLoad(sometimesWhole(least));
    }
    if (has(Limit.RUNNING_COSTS) && chance(0.8)) {
      site = site.withRunningCost(price * random.nextDouble(0.8));
    }
    if (has(Limit.CLOSING_COSTS) && (site.existing() || chance(0.45))) {
      double closing = chance(0.2) ? 0 : price * random.nextDouble(0.4);
      site = site.withExisting(true).withClosingCost(chance(0.85) ? closing : BruteForce.NEVER);
      site = chance(0.6) ? site.withRunningCost(price * random.nextDouble(1.5)) : site;
    }
    return site;
  }

  private Group group(String id) {
    List<String> members = new ArrayList<>();
    IntStream.range(0, net.sites).filter(i -> chance(0.5)).forEach(i -> members.add(net.siteId(i)));
    int part = Math.min(members.size(), random.nextInt(1, usual / 2 + 2));
    Group group = Group.of(id, members);
    return switch (random.nextInt(5)) {
      case 0, 1 -> group.atMost(Math.max(1, part - 1 + net.failures));
      case 2, 3 -> group.atLeast(part);
      default -> group.atLeast(Math.min(1, part)).atMost(part);
    };
  }

  /** A distance within which most clients have a site, and a share that takes several sites. */
  private ServiceLevel serviceLevel() {
    double[] nearest = new double[net.clients];
    Arrays.setAll(
        nearest,
        j -> IntStream.range(0, net.sites).mapToDouble(i -> net.distance(i, j)).min().orElse(0));
    double far = Arrays.stream(nearest).filter(Double::isFinite).max().orElse(1);
    double distance = sometimesWhole(far * random.nextDouble(0.8, 1.3));
    return new ServiceLevel(distance, chance(0.1) ? 1 : random.nextDouble(0.45, 0.95));
  }

  /** Whole limits meet whole demands and distances exactly, which is where rounding errs. */
  private double sometimesWhole(double value) {
    return chance(0.5) ? Math.ceil(value) : value;
  }

  private boolean has(Limit limit) {
    return limits.contains(limit);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
