package org.faciloc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;

/** Seeded problems with any mix of features. */
public final class RandomProblems {
  /** What a problem may have. Those before NOT_METRIC keep the paper's conditions. */
  public enum Feature {
    UNIT_COSTS,
    CAPACITIES,
    OWN_DISTANCES,
    NOT_METRIC,
    CHEAPER_LATER,
    COMMITTED,
    EXISTING,
    PENALTIES,
    MAX_DISTANCE,
    FORBIDDEN_PAIRS,
    MAX_SITES,
    FREE_SITES
  }

  private static final double SIDE = 100;

  private final SplittableRandom random;
  private final Set<Feature> features;
  private final List<Site> sites = new ArrayList<>();
  private final List<Client> clients = new ArrayList<>();
  private final Problem.Builder builder = Problem.builder();

  private RandomProblems(long seed, int siteCount, int clientCount, Set<Feature> features) {
    this.random = new SplittableRandom(seed);
    this.features = features;
    double price = Math.exp(random.nextDouble(3, 6)) * clientCount / siteCount;
    for (int i = 0; i < siteCount; i++) {
      sites.add(site("s" + i, price, clientCount));
    }
    for (int j = 0; j < clientCount; j++) {
      Client client = Client.of("c" + j, demand()).at(coordinate(), coordinate());
      clients.add(sometimes(Feature.PENALTIES, 0.7) ? client.withPenalty(coordinate()) : client);
    }
    builder.sites(sites).clients(clients).costPerDistance(random.nextBoolean() ? 1 : 0.7);
    if (has(Feature.NOT_METRIC) || has(Feature.FORBIDDEN_PAIRS)) {
      builder.distances(matrix(0));
    }
    if (has(Feature.COMMITTED)) {
      builder.copies(CopyMode.COMMITTED);
    }
    if (has(Feature.MAX_DISTANCE)) {
      builder.maxDistance(random.nextDouble(0.4, 0.9) * SIDE);
    }
    if (has(Feature.MAX_SITES)) {
      builder.maxSites(random.nextInt(1, Math.max(2, 2 * siteCount / 3 + 1)));
    }
  }

  /** Starts a problem; one of the four methods below ends it. */
  public static RandomProblems of(long seed, int sites, int clients, Set<Feature> features) {
    return new RandomProblems(seed, sites, clients, features);
  }

  /** The same, with the features listed. */
  public static RandomProblems of(long seed, int sites, int clients, Feature... features) {
    return of(seed, sites, clients, Set.of(features));
  }

  /** A seeded choice of features. */
  public static Set<Feature> anyFeatures(long seed) {
    SplittableRandom choice = new SplittableRandom(~seed);
    Set<Feature> chosen = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.values()) {
      if (choice.nextDouble() < (feature == Feature.FREE_SITES ? 0.1 : 0.4)) {
        chosen.add(feature);
      }
    }
    return chosen;
  }

  /** With no uncertainty. */
  public Problem certain() {
    return builder.build();
  }

  /** With failures. */
  public Problem failures(int alpha) {
    return builder.failures(alpha).build();
  }

  /** With scenarios. */
  public Problem scenarios(int count) {
    double[] weights = random.doubles(count, 0.05, 1).toArray();
    double total = Arrays.stream(weights).sum();
    for (int t = 0; t < count; t++) {
      double least = has(Feature.CHEAPER_LATER) ? 0.3 : 1;
      Scenario scenario =
          Scenario.of("w" + t, weights[t] / total, demands())
              .withInflation(random.nextDouble(least, 3))
              .withUnitCost(unitCosts(least, 2));
      boolean own = has(Feature.OWN_DISTANCES);
      builder.scenario(
          own ? scenario.withDistances(matrix(random.nextDouble(least, 2))) : scenario);
    }
    return builder.build();
  }

  /** With periods, and so without capacities. */
  public Problem periods(int count) {
    builder.sites(sites.stream().map(s -> s.withCapacity(Double.POSITIVE_INFINITY)).toList());
    for (int t = 0; t < count; t++) {
      builder.period(
          Period.of("t" + t, demands())
              .withInflation(random.nextDouble(0.2, 1.5))
              .withUnitCost(unitCosts(0.2, 1.5)));
    }
    return builder.build();
  }

  private Site site(String id, double price, int clientCount) {
    double opening = has(Feature.FREE_SITES) ? 0 : price * random.nextDouble(0.4, 1.6);
    Site site = Site.of(id, opening).at(coordinate(), coordinate());
    if (sometimes(Feature.CAPACITIES, 0.85)) {
      site = site.withCapacity(random.nextInt(1, 3 + 2 * clientCount));
    }
    if (has(Feature.UNIT_COSTS)) {
      site = site.withUnitCost(random.nextDouble(30));
    }
    return site.withExisting(sometimes(Feature.EXISTING, 1.2 / (1 + sites.size() + 2)));
  }

  /** Distances stretched by a factor; with 0, as they are. */
  private DistanceMatrix matrix(double stretch) {
    Problem straight = Problem.builder().sites(sites).clients(clients).build();
    double[][] rows = new double[sites.size()][clients.size()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        double base = has(Feature.NOT_METRIC) ? coordinate() : straight.distances().between(i, j);
        boolean forbidden = sometimes(Feature.FORBIDDEN_PAIRS, 0.2);
        rows[i][j] = forbidden ? Double.POSITIVE_INFINITY : base * (stretch > 0 ? stretch : 1);
      }
    }
    return DistanceMatrix.of(rows);
  }

  private Amounts demands() {
    Amounts.Builder demands = Amounts.builder();
    clients.stream()
        .filter(c -> random.nextDouble() < 0.75)
        .forEach(c -> demands.add(c.id(), demand()));
    return demands.build();
  }

  private Amounts unitCosts(double least, double most) {
    Amounts.Builder costs = Amounts.builder();
    if (has(Feature.UNIT_COSTS)) {
      sites.forEach(s -> costs.add(s.id(), s.unitCost() * random.nextDouble(least, most)));
    }
    return costs.build();
  }

  private double demand() {
    double kind = random.nextDouble();
    return kind < 0.05 ? 0 : kind < 0.6 ? random.nextInt(1, 8) : random.nextDouble(0.1, 8);
  }

  private double coordinate() {
    return random.nextDouble(SIDE);
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }

  private boolean sometimes(Feature feature, double chance) {
    return has(feature) && random.nextDouble() < chance;
  }
}
