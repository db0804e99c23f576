package org.faciloc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Group;
import org.faciloc.problem.Period;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;

/**
 * Tiny seeded problems of every model, made of awkward numbers: zeros, ties, loads that just fill a
 * copy, and magnitudes from 1e-9 to 1e12.
 */
public final class ExtremeProblems {
  /** How the numbers of one problem are drawn. */
  private enum Style {
    TIES,
    TENTHS,
    ODD_UNITS,
    OUTLIERS,
    ANY_MAGNITUDE
  }

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final SplittableRandom random;
  private final Style style;
  private final double money;
  private final double units;
  private final boolean ruled;
  private final List<Site> sites = new ArrayList<>();
  private final List<Client> clients = new ArrayList<>();
  private final Problem.Builder builder = Problem.builder();
  private double mostDemand;

  private ExtremeProblems(long seed) {
    random = new SplittableRandom(seed);
    style = Style.values()[random.nextInt(Style.values().length)];
    money = style == Style.ODD_UNITS ? magnitude() : 1;
    units = style == Style.ODD_UNITS ? magnitude() : 1;
    ruled = chance(0.6);
  }

  /** A problem that is small enough for {@link BruteForce}. */
  public static Problem of(long seed) {
    return new ExtremeProblems(seed).build();
  }

  /**
   * The same problem under limits that are drawn like its other numbers, so that many just hold.
   */
  public static Problem limited(long seed) {
    ExtremeProblems drawn = new ExtremeProblems(seed);
    Problem plain = drawn.build();
    return plain.periodCosts().isPresent() ? plain : drawn.addLimits(plain.failures() == 0);
  }

  /** Some sites of a problem, with or without their copies. */
  public static FirstStage firstStage(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Map<String, Integer> copies = new LinkedHashMap<>();
    problem.sites().stream()
        .filter(site -> random.nextDouble() < 0.6)
        .forEach(site -> copies.put(site.id(), site.hasCapacity() ? random.nextInt(1, 4) : 1));
    return random.nextBoolean() ? FirstStage.ofCopies(copies) : FirstStage.ofSites(copies.keySet());
  }

  private Problem build() {
    int kind = random.nextInt(4);
    boolean capacities = kind != 3 && chance(0.5);
    addPlaces(random.nextInt(1, kind == 3 || capacities ? 5 : 7), random.nextInt(1, 6));
    addRules();
    switch (kind) {
      case 1 -> addScenarios(random.nextInt(1, 4));
      case 2 -> builder.failures(random.nextInt(1, 3));
      case 3 -> addPeriods(random.nextInt(1, 4));
      default -> builder.failures(0);
    }
    if (capacities) {
      addCapacities();
    }
    return builder.sites(sites).clients(clients).build();
  }

  private void addPlaces(int siteCount, int clientCount) {
    boolean unitCosts = chance(0.4);
    double existing = rule(0.3);
    double penalties = rule(0.6);
    for (int i = 0; i < siteCount; i++) {
      Site site = Site.of("s" + i, price()).at(number(), number());
      sites.add(site.withUnitCost(unitCosts ? rate() : 0).withExisting(chance(existing)));
    }
    for (int j = 0; j < clientCount; j++) {
      Client client = Client.of("c" + j, demand()).at(number(), number());
      clients.add(chance(penalties) ? client.withPenalty(2 * rate()) : client);
    }
  }

  private void addRules() {
    builder.costPerDistance(chance(0.05) ? 0 : money / units);
    if (chance(0.4)) {
      builder.distances(matrix());
    }
    if (chance(rule(1))) {
      builder.maxDistance(number() + number());
    }
    if (chance(rule(1))) {
      builder.maxSites(random.nextInt(sites.size() + 1));
    }
  }

  private Problem addLimits(boolean maySplit) {
    boolean split = maySplit && chance(0.45);
    double capacities = sometimes(0.9);
    double hard = chance(0.5) ? 0.8 : 0;
    double floors = sometimes(0.6);
    double running = sometimes(0.7);
    double closing = sometimes(0.5);
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      site = chance(capacities) ? site.withCapacity(units * (number() + number()) + 1e-30) : site;
      // Brute force counts the copies one by one wherever a limit or a split makes them matter.
      site = site.withCapacity(Math.max(site.capacity(), mostDemand * (chance(0.5) ? 1 : 0.5)));
      site = chance(hard) ? site.withMaxCopies(random.nextInt(1, 3)) : site;
      site = chance(floors) ? site.withMinLoad(units * number()) : site;
      site = chance(running) ? site.withRunningCost(price()) : site;
      sites.set(i, chance(closing) ? site.withExisting(true).withClosingCost(price()) : site);
    }
    if (chance(0.2)) {
      builder.minSites(random.nextInt(sites.size() + 1));
    }
    for (int g = 0; chance(0.25); g++) {
      Group group =
          Group.of("g" + g, sites.stream().filter(s -> chance(0.6)).map(Site::id).toList());
      int count = Math.min(group.sites().size(), random.nextInt(3));
      builder.group(chance(0.5) ? group.atMost(count) : group.atLeast(count));
    }
    if (chance(0.3)) {
      builder.budget(sites.stream().filter(s -> chance(0.6)).mapToDouble(Site::openingCost).sum());
    }
    if (chance(0.25)) {
      builder.serviceLevel(new ServiceLevel(number() + number(), random.nextInt(1, 5) / 4.0));
    }
    if (chance(0.15)) {
      builder.roundDistances(chance(0.5) ? DistanceRounding.DOWN : DistanceRounding.NEAREST);
    }
    return builder.sites(sites).split(split).build();
  }

  private double sometimes(double share) {
    return chance(0.3) ? share : 0;
  }

  private void addScenarios(int count) {
    double[] weights = new double[count];
    Arrays.setAll(weights, t -> t == 0 ? 1 : number());
    double total = Arrays.stream(weights).sum() * (chance(0.1) ? 1 + 9e-7 : 1);
    for (int t = 0; t < count; t++) {
      Scenario scenario =
          Scenario.of("w" + t, weights[t] / total, some(clients, 0.8, this::demand))
              .withInflation(number() + (ruled ? 0 : 1))
              .withOpeningCost(some(sites, rule(0.5), this::price))
              .withUnitCost(some(sites, rule(0.5), this::rate));
      builder.scenario(chance(rule(1)) ? scenario.withDistances(matrix()) : scenario);
    }
  }

  private void addPeriods(int count) {
    for (int t = 0; t < count; t++) {
      builder.period(
          Period.of("t" + t, some(clients, 0.8, this::demand))
              .withInflation(number())
              .withUnitCost(some(sites, 0.3, this::rate)));
    }
    if (!ruled && chance(0.3)) {
      DistanceMatrix[] costs = new DistanceMatrix[count * count];
      Arrays.setAll(costs, k -> matrix());
      builder.periodCosts((i, j, s, t) -> costs[s * count + t].between(i, j));
    }
  }

  /** Brute force counts committed copies one by one, so only elastic ones come in millions. */
  private void addCapacities() {
    boolean committed = chance(0.4);
    builder.copies(committed ? CopyMode.COMMITTED : CopyMode.ELASTIC);
    double least = Math.max(1e-30, mostDemand * (committed ? 1 : 1e-7));
    sites.replaceAll(
        site -> {
          double capacity = units * (number() + number()) * (chance(0.1) ? 1e-6 : 1);
          return site.withCapacity(chance(0.15) ? NEVER : Math.max(least, capacity));
        });
  }

  private DistanceMatrix matrix() {
    double forbidden = rule(0.3);
    double[][] rows = new double[sites.size()][clients.size()];
    for (double[] row : rows) {
      Arrays.setAll(row, j -> chance(forbidden) ? NEVER : number());
    }
    return DistanceMatrix.of(rows);
  }

  private Amounts some(List<? extends Place> places, double share, DoubleSupplier value) {
    Amounts.Builder amounts = Amounts.builder();
    places.stream()
        .filter(place -> chance(share))
        .forEach(place -> amounts.add(place.id(), value.getAsDouble()));
    return amounts.build();
  }

  /** The share of the places that a rule touches: in most problems, none. */
  private double rule(double share) {
    return ruled && chance(0.35) ? share : 0;
  }

  private double price() {
    return 2 * money * number();
  }

  private double rate() {
    return money / units * number();
  }

  private double demand() {
    double demand = units * number();
    mostDemand = Math.max(mostDemand, demand);
    return demand;
  }

  private double number() {
    if (chance(0.1)) {
      return 0;
    }
    return switch (style) {
      case TIES -> random.nextInt(1, 4);
      case TENTHS -> random.nextInt(1, 8) / 10.0;
      case ODD_UNITS -> random.nextDouble(10);
      case OUTLIERS -> chance(0.1) ? magnitude() : random.nextDouble(10);
      case ANY_MAGNITUDE -> magnitude();
    };
  }

  private double magnitude() {
    return Math.pow(10, random.nextInt(-9, 13));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
