package org.faciloc.problem;

import static java.util.Objects.requireNonNull;

/** Distances that a function gives when they are needed, so that no table of them is held. */
public final class ComputedDistances implements Distances {
  /** Must give the same answer each time, and be safe to call from many threads. */
  @FunctionalInterface
  public interface Formula {
    /** The distance: 0 or more, and infinite if the site may not serve the client. */
    double between(int site, int client);
  }

  private final int sites;
  private final int clients;
  private final Formula formula;

  private ComputedDistances(int sites, int clients, Formula formula) {
    this.sites = sites;
    this.clients = clients;
    this.formula = requireNonNull(formula);
  }

  /** The distances between so many sites and clients, by their positions. */
  public static ComputedDistances of(int sites, int clients, Formula formula) {
    return new ComputedDistances(sites, clients, formula);
  }

  @Override
  public int siteCount() {
    return sites;
  }

  @Override
  public int clientCount() {
    return clients;
  }

  @Override
  public double between(int site, int client) {
    double distance = formula.between(site, client);
    if (!(distance >= 0)) {
      throw Checks.broken(
          "the distance from site number " + (site + 1) + " to client number " + (client + 1),
          distance,
          "0 or more");
    }
    return distance;
  }
}
