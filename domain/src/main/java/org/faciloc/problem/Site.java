package org.faciloc.problem;

import java.util.function.Consumer;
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
 * @param maxCopies the most copies that it ever holds; {@link #ANY_COPIES} if there is no limit
 * @param minLoad the least demand that it serves while it is open
 * @param runningCost paid while it is open: once, or in every period
 * @param closingCost the price of closing it, if it exists; infinite if it must stay open
 * @param failureProbability the chance that it is down, whatever other sites do
 */
public record Site(
    String id,
    double openingCost,
    double capacity,
    double unitCost,
    boolean existing,
    @Nullable Location location,
    @Nullable String name,
    int maxCopies,
    double minLoad,
    double runningCost,
    double closingCost,
    double failureProbability)
    implements Place {
  /** The {@link #maxCopies} of a site that may hold any number: its capacity is soft. */
  public static final int ANY_COPIES = Integer.MAX_VALUE;

  /** Checks the ranges. */
  public Site {
    Checks.id("site", id);
    Checks.amount(openingCost, "opening cost", "site", id);
    Checks.amount(unitCost, "unit cost", "site", id);
    if (!(capacity > 0)) {
      throw Checks.broken("capacity of " + Checks.named("site", id), capacity, "above 0");
    }
    if (maxCopies < 1) {
      throw Checks.broken("maxCopies of " + Checks.named("site", id), maxCopies, "1 or more");
    }
    Checks.amount(minLoad, "minLoad", "site", id);
    Checks.amount(runningCost, "running cost", "site", id);
    if (!(failureProbability >= 0 && failureProbability <= 1)) {
      throw Checks.broken(
          "failure probability of " + Checks.named("site", id),
          failureProbability,
          "between 0 and 1");
    }
    if (closingCost != Double.POSITIVE_INFINITY) {
      Checks.amount(closingCost, "closing cost", "site", id);
    }
  }

  /**
   * A site with no limit on its copies or load, which costs nothing to run and cannot close or
   * fail.
   */
  public Site(
      String id,
      double openingCost,
      double capacity,
      double unitCost,
      boolean existing,
      @Nullable Location location,
      @Nullable String name) {
    this(
        id,
        openingCost,
        capacity,
        unitCost,
        existing,
        location,
        name,
        ANY_COPIES,
        0,
        0,
        Double.POSITIVE_INFINITY,
        0);
  }

  /** A new site with no capacity, unit cost or location. */
  public static Site of(String id, double openingCost) {
    return new Site(id, openingCost, Double.POSITIVE_INFINITY, 0, false, null, null);
  }

  /** This site at a location. */
  public Site at(Location where) {
    return with(next -> next.location = where);
  }

  /** This site at a point in the plane. */
  public Site at(double x, double y) {
    return at(new Location.Plane(x, y));
  }

  /** This site with another price per copy. */
  public Site withOpeningCost(double price) {
    return with(next -> next.openingCost = price);
  }

  /** This site with a capacity per copy. */
  public Site withCapacity(double perCopy) {
    return with(next -> next.capacity = perCopy);
  }

  /** This site with a cost per unit served. */
  public Site withUnitCost(double perUnit) {
    return with(next -> next.unitCost = perUnit);
  }

  /** This site, open from the start or not. */
  public Site withExisting(boolean alreadyOpen) {
    return with(next -> next.existing = alreadyOpen);
  }

  /** This site under another id. */
  public Site withId(String key) {
    return with(next -> next.id = key);
  }

  /** This site with a label for people. */
  public Site withName(String label) {
    return with(next -> next.name = label);
  }

  /** Whether one copy can serve only so much. */
  public boolean hasCapacity() {
    return capacity < Double.POSITIVE_INFINITY;
  }

  /** This site with at most so many copies. With 1, its capacity is a hard limit. */
  public Site withMaxCopies(int most) {
    return with(next -> next.maxCopies = most);
  }

  /** This site, which serves at least so much while it is open. */
  public Site withMinLoad(double least) {
    return with(next -> next.minLoad = least);
  }

  /** This site with a cost for being open: paid once, or in every period. */
  public Site withRunningCost(double cost) {
    return with(next -> next.runningCost = cost);
  }

  /** This site, which may be closed at this price if it exists. */
  public Site withClosingCost(double price) {
    return with(next -> next.closingCost = price);
  }

  /** This site, which is down with this chance. */
  public Site withFailureProbability(double chance) {
    return with(next -> next.failureProbability = chance);
  }

  /** Whether the site exists and may be closed. */
  public boolean mayClose() {
    return existing && closingCost < Double.POSITIVE_INFINITY;
  }

  private Site with(Consumer<Fields> change) {
    Fields next = new Fields();
    change.accept(next);
    return new Site(
        next.id,
        next.openingCost,
        next.capacity,
        next.unitCost,
        next.existing,
        next.location,
        next.name,
        next.maxCopies,
        next.minLoad,
        next.runningCost,
        next.closingCost,
        next.failureProbability);
  }

  /** This site's fields, of which one is then changed. */
  private final class Fields {
    String id = Site.this.id;
    double openingCost = Site.this.openingCost;
    double capacity = Site.this.capacity;
    double unitCost = Site.this.unitCost;
    boolean existing = Site.this.existing;
    @Nullable Location location = Site.this.location;
    @Nullable String name = Site.this.name;
    int maxCopies = Site.this.maxCopies;
    double minLoad = Site.this.minLoad;
    double runningCost = Site.this.runningCost;
    double closingCost = Site.this.closingCost;
    double failureProbability = Site.this.failureProbability;
  }
}
