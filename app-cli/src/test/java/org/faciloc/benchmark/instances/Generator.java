package org.faciloc.benchmark.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.faciloc.benchmark.instances.Recipe.Trait;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Location.Plane;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;

/**
 * Draws a square country in which most places lie around cities and demands are log-normal. In each
 * scenario or period some clients order nothing, and one region booms. Prices follow the total
 * demand, so that more clients do not change how many sites are worth opening.
 */
final class Generator {
  private static final double SIDE = 1000;
  private static final int CITIES = 10;
  private static final double CITY_RADIUS = 60;
  private static final double URBAN_SHARE = 0.65;
  private static final double ORDERING_SHARE = 0.7;
  private static final double BOOM_RADIUS = 300;
  private static final double BOOM_HEIGHT = 5;

  private final Recipe recipe;
  private final int worthOpening;
  private final List<Plane> cities;
  private final List<Site> sites = new ArrayList<>();
  private final List<Client> clients = new ArrayList<>();

  // A stream each, so that more clients or stages leave the rest as it was.
  private final Random forSites;
  private final Random forClients;
  private final Random forStages;

  Generator(Recipe recipe, long seed) {
    this.recipe = recipe;
    Random random = new Random(seed);
    forSites = new Random(random.nextLong());
    forClients = new Random(random.nextLong());
    forStages = new Random(random.nextLong());
    cities = Stream.generate(() -> anywhere(random)).limit(CITIES).toList();
    worthOpening = (int) Math.ceil(1.6 * Math.sqrt(recipe.sites()));
  }

  Problem problem() {
    for (int j = 0; j < recipe.clients(); j++) {
      clients.add(client(j));
    }
    double loadPerSite = clients.stream().mapToDouble(Client::demand).sum() / worthOpening;
    for (int i = 0; i < recipe.sites(); i++) {
      sites.add(site(i, loadPerSite));
    }
    Problem.Builder builder = Problem.builder().sites(sites).clients(clients);
    switch (recipe.uncertainty()) {
      case SCENARIOS -> addScenarios(builder);
      case PERIODS -> addPeriods(builder);
      default -> builder.failures(recipe.count());
    }
    if (recipe.has(Trait.COMMITTED)) {
      builder.copies(CopyMode.COMMITTED);
    }
    if (recipe.has(Trait.RULES)) {
      builder.maxDistance(0.3 * SIDE).maxSites(3 * worthOpening / 4);
    }
    if (recipe.has(Trait.MEDIAN)) {
      builder.maxSites(Math.max(2, recipe.sites() / 20));
    }
    return LimitTraits.add(builder.build(), recipe, worthOpening, SIDE, forSites);
  }

  private Client client(int j) {
    double demand = Math.ceil(8 * StrictMath.exp(0.75 * forClients.nextGaussian()));
    Client client = Client.of("c" + j, demand).at(place(forClients));
    return recipe.has(Trait.RULES)
        ? client.withPenalty(Math.rint(SIDE * between(forClients, 0.2, 0.8)))
        : client;
  }

  /** At the best number of sites, each costs about half of the travel that it causes. */
  private Site site(int i, double load) {
    double meanTrip = 0.35 * SIDE / Math.sqrt(worthOpening);
    double price = Math.rint(load * meanTrip / 2 * between(forSites, 0.65, 1.35));
    Site site = Site.of("s" + i, recipe.has(Trait.MEDIAN) ? 0 : price).at(place(forSites));
    if (recipe.has(Trait.CAPACITIES)) {
      site = site.withCapacity(Math.ceil(load * between(forSites, 0.35, 1.05)));
    }
    if (recipe.has(Trait.UNIT_COSTS)) {
      site = site.withUnitCost(Math.rint(between(forSites, 1, 40)));
    }
    return site.withExisting(recipe.has(Trait.RULES) && i < 2);
  }

  private void addScenarios(Problem.Builder builder) {
    double[] odds =
        Stream.generate(() -> between(forStages, 1, 8))
            .limit(recipe.count())
            .mapToDouble(odd -> odd)
            .toArray();
    double allOdds = Arrays.stream(odds).sum();
    for (int t = 0; t < odds.length; t++) {
      builder.scenario(
          Scenario.of("w" + t, odds[t] / allOdds, demands(between(forStages, 0.5, 1.25)))
              .withInflation(between(forStages, 1.25, 2.5))
              .withUnitCost(unitCosts(between(forStages, 1, 1.4)))
              .withDown(recipe.has(Trait.OUTAGES) ? sitesAround(anywhere(forStages)) : List.of()));
    }
    if (recipe.has(Trait.CVAR)) {
      builder.risk(new Risk(0.5, 0.8));
    }
  }

  /** The nearest fifth of the sites, so that some are always left. */
  private List<String> sitesAround(Plane centre) {
    return sites.stream()
        .sorted(Comparator.comparingDouble(site -> away((Plane) site.location(), centre)))
        .limit(sites.size() / 5)
        .map(Site::id)
        .toList();
  }

  private static double away(Plane at, Plane centre) {
    return StrictMath.hypot(at.x() - centre.x(), at.y() - centre.y());
  }

  /** Demand grows while prices fall, so that waiting is worth a thought. */
  private void addPeriods(Problem.Builder builder) {
    for (int t = 0; t < recipe.count(); t++) {
      double elapsed = (double) t / recipe.count();
      builder.period(
          Period.of("t" + t, demands((0.5 + 3 * elapsed) / recipe.count()))
              .withInflation(StrictMath.exp(-elapsed))
              .withUnitCost(unitCosts(1 - elapsed / 3)));
    }
  }

  private Amounts demands(double level) {
    Plane boom = anywhere(forStages);
    Random orders = new Random(forStages.nextLong());
    Amounts.Builder demands = Amounts.builder();
    for (Client client : clients) {
      Plane at = (Plane) client.location();
      double away = away(at, boom) / BOOM_RADIUS;
      double factor = level * (1 + BOOM_HEIGHT * Math.max(0, 1 - away));
      if (orders.nextDouble() < ORDERING_SHARE) {
        demands.add(client.id(), Math.ceil(client.demand() * factor));
      }
    }
    return demands.build();
  }

  private Amounts unitCosts(double factor) {
    Amounts.Builder costs = Amounts.builder();
    if (recipe.has(Trait.UNIT_COSTS)) {
      sites.forEach(site -> costs.add(site.id(), site.unitCost() * factor));
    }
    return costs.build();
  }

  private Plane place(Random random) {
    if (random.nextDouble() >= URBAN_SHARE) {
      return anywhere(random);
    }
    Plane city = cities.get(random.nextInt(CITIES));
    return point(
        city.x() + CITY_RADIUS * random.nextGaussian(),
        city.y() + CITY_RADIUS * random.nextGaussian());
  }

  private static Plane anywhere(Random random) {
    return point(between(random, 0, SIDE), between(random, 0, SIDE));
  }

  private static Plane point(double x, double y) {
    return new Plane(Math.rint(100 * x) / 100, Math.rint(100 * y) / 100);
  }

  /** Keeps to the methods whose algorithm {@link Random} specifies, for every JDK to draw alike. */
  private static double between(Random random, double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
