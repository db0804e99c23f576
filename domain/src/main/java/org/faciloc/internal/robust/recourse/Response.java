package org.faciloc.internal.robust.recourse;

/** How the clients are served after one failure. Immutable. */
final class Response {
  /** None has been found. */
  static final Response NONE = new Response();

  /** By client. */
  final int[] server;

  /** Service, penalties and the copies beyond those bought. */
  final double cost;

  private Response() {
    server = new int[0];

    cost = Double.POSITIVE_INFINITY;
  }

  Response(OpenSites sites, int[] bought, int[] options) {
    server = new int[options.length];
    double[] load = new double[sites.nobody + 1];
    double total = 0;
    for (int c = 0; c < options.length; c++) {
      server[c] = sites.server[options[c]];
      load[server[c]] += sites.instance.demand[c];
      total += sites.cost[options[c]];
    }

    for (int s = 0; s < sites.nobody; s++) {

      total += sites.price[s] * Math.max(0, sites.copiesFor(s, load[s]) - bought[s]);
    }
    cost = total;
  }

  boolean exists() {
    return cost < Double.POSITIVE_INFINITY;
  }
}
