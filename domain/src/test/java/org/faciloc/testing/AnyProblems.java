package org.faciloc.testing;

import java.util.SplittableRandom;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Client;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Site;
import org.faciloc.problem.StraightLines;
import org.faciloc.problem.Uncertainty;

/**
 * Seeded problems that mix every rule, objective and kind of uncertainty. Each has a meaning, but
 * not each is offered by every algorithm.
 */
public final class AnyProblems {
  private static final double[] CHANCES = {0, 0, 1e-9, 0.01, 0.2, 0.5, 0.5, 0.9, 1 - 1e-9, 1};

  private final SplittableRandom random;

  private AnyProblems(long seed) {
    random = new SplittableRandom(47 * seed + 13);
  }

  /** Small enough for {@link BruteForce}. Two in three are made of awkward numbers. */
  public static Problem tiny(long seed) {
    Problem base = seed % 3 == 0 ? LimitedProblems.tiny(seed) : ExtremeProblems.limited(seed);
    return new AnyProblems(seed).varied(base);
  }

  /** Of a given size, in ordinary numbers. */
  public static Problem of(long seed, int sites, int clients) {
    Uncertainty[] kinds = {
      Uncertainty.NONE,
      Uncertainty.SCENARIOS,
      Uncertainty.NONE,
      Uncertainty.FAILURES,
      Uncertainty.PERIODS
    };
    Uncertainty kind = kinds[Math.floorMod(seed, kinds.length)];
    return new AnyProblems(seed)
        .varied(LimitedProblems.of(seed, sites, clients, kind, RandomLimits.anyLimits(seed)));
  }

  private Problem varied(Problem base) {
    return switch (base.uncertainty()) {
      case SCENARIOS -> chance(0.6) ? RandomRisks.add(base, random.nextInt(1 << 30)) : base;
      case FAILURES -> {
        // Brute force cannot try all the longer rankings of many sites for many clients.
        boolean many = base.failures() > 1 && base.sites().size() * base.clients().size() > 12;
        Reassignment mode = chance(0.5) || many ? Reassignment.FREE : Reassignment.RANKED;
        yield withAnyObjective(base.toBuilder().reassignment(mode).build());
      }
      case NONE -> chance(0.3) ? withChances(base) : withAnyObjective(base);
      default -> base;
    };
  }

  private Problem withChances(Problem base) {
    Problem.Builder builder = Problem.builder();
    Network net = Network.of(base);
    double penalty = Math.min(1e15, 2 * net.rate(0, 0) + net.opening[0]);
    builder
        .sites(base.sites().stream().map(this::withChance).toList())
        .clients(base.clients().stream().map(client -> mostlyWith(penalty, client)).toList())
        .costPerDistance(base.costPerDistance())
        .roundDistances(base.roundDistances())
        .minSites(base.minSites())
        .groups(base.groups())
        .split(base.split());
    if (!(base.distances() instanceof StraightLines)) {
      builder.distances(base.distances());
    }
    base.maxSites().ifPresent(builder::maxSites);
    base.maxDistance().ifPresent(builder::maxDistance);
    base.budget().ifPresent(builder::budget);
    return chance(0.3) ? posed(builder.build(), Objective.COVERAGE) : builder.build();
  }

  private Site withChance(Site site) {
    return site.withCapacity(BruteForce.NEVER)
        .withMinLoad(0)
        .withFailureProbability(CHANCES[random.nextInt(CHANCES.length)]);
  }

  private Client mostlyWith(double penalty, Client client) {
    return client.hasPenalty() || chance(0.1) ? client : client.withPenalty(penalty);
  }

  private Problem withAnyObjective(Problem base) {
    return chance(0.5) ? base : posed(base, Objective.values()[random.nextInt(1, 4)]);
  }

  /** With the objective, and the limits that give it a meaning. */
  private Problem posed(Problem base, Objective objective) {
    Problem.Builder builder = base.toBuilder().objective(objective);
    Network net = Network.of(base);
    if (objective != Objective.SITES && base.maxSites().isEmpty() && base.budget().isEmpty()) {
      builder.maxSites(Math.max(base.minSites(), base.failures() + random.nextInt(1, 4)));
    }
    boolean byShare = objective == Objective.SITES && base.serviceLevel().isPresent();
    if (objective != Objective.FARTHEST && !byShare) {
      double radius = 0;
      for (int draw = objective == Objective.SITES ? 4 : 1; draw > 0; draw--) {
        double distance = net.distance(random.nextInt(net.sites), random.nextInt(net.clients));
        radius = Double.isFinite(distance) ? Math.max(radius, distance) : radius;
      }
      builder.maxDistance(radius);
    }
    return builder.build();
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
