package org.faciloc.problem;

import org.jspecify.annotations.Nullable;

/**
 * A candidate site. Start from {@link #of}.
 *
 * @param id the key, unique among sites
 * @param openingCost the price of one copy
 * @param capacity the demand that one copy can serve; infinite if there is no limit
 * @param unitCost the cost of each unit served, on top of travel
 * @param existing whether the site is open from the start, its first copy free
 * @param location where it stands
 * @param name a label for people
 */
public record Site(
    String id,
    double openingCost,
    double capacity,
    double unitCost,
    boolean existing,
    @Nullable Location location,
    @Nullable String name)
    implements Place {

  /** Checks the ranges. */
  public Site {
    Checks.id("site", id);
    Checks.amount(openingCost, "opening cost", "site", id);
    Checks.amount(unitCost, "unit cost", "site", id);
    if (!(capacity > 0)) {
      throw Checks.broken("capacity of " + Checks.named("site", id), capacity, "above 0");
    }
  }

  /** A new site with no capacity, unit cost or location. */
  public static Site of(String id, double openingCost) {
    return new Site(id, openingCost, Double.POSITIVE_INFINITY, 0, false, null, null);
  }

  /** This site at a location. */
  public Site at(Location where) {
    return new Site(id, openingCost, capacity, unitCost, existing, where, name);
  }

  /** This site at a point in the plane. */
  public Site at(double x, double y) {
    return at(new Location.Plane(x, y));
  }

  /** This site with another price per copy. */
  public Site withOpeningCost(double price) {
    return new Site(id, price, capacity, unitCost, existing, location, name);
  }

  /** This site with a capacity per copy. */
  public Site withCapacity(double perCopy) {
    return new Site(id, openingCost, perCopy, unitCost, existing, location, name);
  }

  /** This site with a cost per unit served. */
  public Site withUnitCost(double perUnit) {
    return new Site(id, openingCost, capacity, perUnit, existing, location, name);
  }

  /** This site, open from the start or not. */
  public Site withExisting(boolean alreadyOpen) {
    return new Site(id, openingCost, capacity, unitCost, alreadyOpen, location, name);
  }

  /** This site with a label for people. */
  public Site withName(String label) {
    return new Site(id, openingCost, capacity, unitCost, existing, location, label);
  }

  /** Whether one copy can serve only so much. */
  public boolean hasCapacity() {
    return capacity < Double.POSITIVE_INFINITY;
  }
}
