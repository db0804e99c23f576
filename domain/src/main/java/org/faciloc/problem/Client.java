package org.faciloc.problem;

import org.jspecify.annotations.Nullable;

/**
 * A place with demand, served whole by one site unless the problem splits it. Start from {@link
 * #of}.
 *
 * @param id the key, unique among clients
 * @param demand the units it needs; scenarios and periods bring their own instead
 * @param penalty the price per unit of leaving it unserved; infinite if it must be served
 * @param location where it stands
 * @param name a label for people
 */
public record Client(
    String id, double demand, double penalty, @Nullable Location location, @Nullable String name)
    implements Place {

  /** Checks the ranges. */
  public Client {
    Checks.id("client", id);
    Checks.amount(demand, "demand", "client", id);
    if (penalty != Double.POSITIVE_INFINITY) {
      Checks.amount(penalty, "penalty", "client", id);
    }
  }

  /** A new client that must be served and has no location. */
  public static Client of(String id, double demand) {
    return new Client(id, demand, Double.POSITIVE_INFINITY, null, null);
  }

  /** This client at a location. */
  public Client at(Location where) {
    return new Client(id, demand, penalty, where, name);
  }

  /** This client at a point in the plane. */
  public Client at(double x, double y) {
    return at(new Location.Plane(x, y));
  }

  /** This client with another demand. */
  public Client withDemand(double units) {
    return new Client(id, units, penalty, location, name);
  }

  /** This client, which may be left unserved at a price per unit. */
  public Client withPenalty(double perUnit) {
    return new Client(id, demand, perUnit, location, name);
  }

  /** This client with a label for people. */
  public Client withName(String label) {
    return new Client(id, demand, penalty, location, label);
  }

  /** Whether the client may be left unserved. */
  public boolean hasPenalty() {
    return penalty < Double.POSITIVE_INFINITY;
  }
}
