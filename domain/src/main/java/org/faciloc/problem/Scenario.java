package org.faciloc.problem;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way that demand may turn out, after the first sites are bought. Start from {@link #of}.
 *
 * @param id the key, unique among scenarios
 * @param probability its chance; those of a problem sum to 1
 * @param demand demand by client id
 * @param inflation the factor on the price of sites that {@code openingCost} does not list
 * @param openingCost prices by site id
 * @param unitCost unit costs by site id, for sites first opened in this scenario
 * @param distances distances for sites first opened in this scenario, if they differ
 * @param down the ids of the sites that cannot serve, or be opened, in this scenario
 */
public record Scenario(
    String id,
    double probability,
    Amounts demand,
    double inflation,
    Amounts openingCost,
    Amounts unitCost,
    @Nullable Distances distances,
    List<String> down)
    implements Stage {

  /** Checks the ranges. */
  public Scenario {
    Checks.id("scenario", id);
    requireNonNull(demand, "demand");
    requireNonNull(openingCost, "openingCost");
    requireNonNull(unitCost, "unitCost");
    down = List.copyOf(down);
    Checks.amount(inflation, "inflation", "scenario", id);
    if (!(probability >= 0 && probability <= 1)) {
      throw Checks.broken(
          "probability of " + Checks.named("scenario", id), probability, "between 0 and 1");
    }
  }

  /** A scenario in which no site is down. */
  public Scenario(
      String id,
      double probability,
      Amounts demand,
      double inflation,
      Amounts openingCost,
      Amounts unitCost,
      @Nullable Distances distances) {
    this(id, probability, demand, inflation, openingCost, unitCost, distances, List.of());
  }

  /** A scenario with first-stage prices. */
  public static Scenario of(String id, double probability, Amounts demand) {
    return new Scenario(id, probability, demand, 1, Amounts.none(), Amounts.none(), null);
  }

  /** A scenario with first-stage prices. */
  public static Scenario of(String id, double probability, Map<String, ? extends Number> demand) {
    return of(id, probability, Amounts.of(demand));
  }

  /** This scenario with another chance. */
  public Scenario withProbability(double chance) {
    return new Scenario(id, chance, demand, inflation, openingCost, unitCost, distances, down);
  }

  /** This scenario with all prices multiplied by a factor. */
  public Scenario withInflation(double factor) {
    return new Scenario(id, probability, demand, factor, openingCost, unitCost, distances, down);
  }

  /** This scenario with its own prices for some sites. */
  public Scenario withOpeningCost(Amounts prices) {
    return new Scenario(id, probability, demand, inflation, prices, unitCost, distances, down);
  }

  /** This scenario with its own unit costs for some sites. */
  public Scenario withUnitCost(Amounts perUnit) {
    return new Scenario(id, probability, demand, inflation, openingCost, perUnit, distances, down);
  }

  /** This scenario with its own distances. */
  public Scenario withDistances(Distances own) {
    return new Scenario(
        id, probability, demand, inflation, openingCost, unitCost, requireNonNull(own), down);
  }

  /**
   * This scenario with exactly these sites down. One that is open still pays its costs, and counts
   * towards the limits on sites.
   */
  public Scenario withDown(Collection<String> sites) {
    return new Scenario(
        id, probability, demand, inflation, openingCost, unitCost, distances, List.copyOf(sites));
  }
}
