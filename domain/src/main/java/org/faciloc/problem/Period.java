package org.faciloc.problem;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * One step in time. A site opened in it serves it and all later ones. Start from {@link #of}.
 *
 * @param id the key, unique among periods
 * @param demand demand by client id
 * @param inflation the factor on the price of sites that {@code openingCost} does not list
 * @param openingCost prices by site id
 * @param unitCost unit costs by site id, for sites opened in this period
 */
public record Period(
    String id, Amounts demand, double inflation, Amounts openingCost, Amounts unitCost)
    implements Stage {

  /** Checks the ranges. */
  public Period {
    Checks.id("period", id);
    requireNonNull(demand, "demand");
    requireNonNull(openingCost, "openingCost");
    requireNonNull(unitCost, "unitCost");
    Checks.amount(inflation, "inflation", "period", id);
  }

  /** A period with the sites' own prices. */
  public static Period of(String id, Amounts demand) {
    return new Period(id, demand, 1, Amounts.none(), Amounts.none());
  }

  /** A period with the sites' own prices. */
  public static Period of(String id, Map<String, ? extends Number> demand) {
    return of(id, Amounts.of(demand));
  }

  /** This period with all prices multiplied by a factor. */
  public Period withInflation(double factor) {
    return new Period(id, demand, factor, openingCost, unitCost);
  }

  /** This period with its own prices for some sites. */
  public Period withOpeningCost(Amounts prices) {
    return new Period(id, demand, inflation, prices, unitCost);
  }

  /** This period with its own unit costs for some sites. */
  public Period withUnitCost(Amounts perUnit) {
    return new Period(id, demand, inflation, openingCost, perUnit);
  }
}
