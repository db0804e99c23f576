package org.faciloc.problem;

import java.util.Arrays;
import java.util.List;

/** Distances worked out from locations: Euclidean, or great-circle kilometres. */
public final class StraightLines implements Distances {
  /** The radius of the sphere on which latitudes and longitudes lie. */
  public static final double EARTH_RADIUS_KM = 6371.0088;

  private final boolean geographic;
  // Three coordinates a place: a point on the unit sphere, or in the plane z = 0.
  private final double[] sites;
  private final double[] clients;

  // The sites' coordinates again, an array for each, which a vector loop needs.
  private final double[][] siteAxes;

  StraightLines(List<Site> sites, List<Client> clients) {
    this.geographic =
        (sites.isEmpty() ? clients : sites).get(0).location() instanceof Location.Geographic;
    this.sites = coordinates("site", sites, geographic);
    this.clients = coordinates("client", clients, geographic);
    siteAxes = new double[3][sites.size()];
    for (int k = 0; k < this.sites.length; k++) {
      siteAxes[k % 3][k / 3] = this.sites[k];
    }
  }

  private static double[] coordinates(
      String kind, List<? extends Place> places, boolean geographic) {
    double[] xyz = new double[3 * places.size()];
    int at = 0;
    for (Place place : places) {
      Location location = place.location();
      if (location instanceof Location.Geographic point && geographic) {
        double lat = Math.toRadians(point.lat());
        double lon = Math.toRadians(point.lon());
        xyz[at] = StrictMath.cos(lat) * StrictMath.cos(lon);
        xyz[at + 1] = StrictMath.cos(lat) * StrictMath.sin(lon);
        xyz[at + 2] = StrictMath.sin(lat);
      } else if (location instanceof Location.Plane point && !geographic) {
        xyz[at] = point.x();
        xyz[at + 1] = point.y();
      } else {
        throw new InvalidProblemException(
            Checks.named(kind, place.id())
                + (location == null
                    ? " has no coordinates, and no distances or edges are given"
                    : " has another kind of coordinates than the first site; use x and y"
                        + " everywhere, or lat and lon everywhere"));
      }
      at += 3;
    }
    return xyz;
  }

  /** Whether these are the lines between the locations of those places. */
  boolean join(List<Site> otherSites, List<Client> otherClients) {
    return standAt(sites, otherSites) && standAt(clients, otherClients);
  }

  private boolean standAt(double[] xyz, List<? extends Place> places) {
    Class<?> kind = geographic ? Location.Geographic.class : Location.Plane.class;
    return places.stream().allMatch(place -> kind.isInstance(place.location()))
        && Arrays.equals(xyz, coordinates("place", places, geographic));
  }

  @Override
  public int siteCount() {
    return sites.length / 3;
  }

  @Override
  public int clientCount() {
    return clients.length / 3;
  }

  @Override
  public double between(int site, int client) {
    double chord = chord(site, client);
    return geographic ? 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, chord / 2)) : chord;
  }

  @Override
  public double atLeast(int site, int client) {
    double chord = chord(site, client);
    return geographic ? EARTH_RADIUS_KM * chord * (1 - 1e-12) : chord;
  }

  @Override
  public void atLeast(int client, double[] bySite) {
    double[] xs = siteAxes[0];
    double[] ys = siteAxes[1];
    double[] zs = siteAxes[2];
    double x = clients[3 * client];
    double y = clients[3 * client + 1];
    double z = clients[3 * client + 2];
    double radius = geographic ? EARTH_RADIUS_KM : 1;
    double caution = geographic ? 1 - 1e-12 : 1;
    for (int site = 0; site < bySite.length; site++) {
      double dx = xs[site] - x;
      double dy = ys[site] - y;
      double dz = zs[site] - z;
      bySite[site] = radius * Math.sqrt(dx * dx + dy * dy + dz * dz) * caution;
    }
  }

  private double chord(int site, int client) {
    double dx = sites[3 * site] - clients[3 * client];
    double dy = sites[3 * site + 1] - clients[3 * client + 1];
    double dz = sites[3 * site + 2] - clients[3 * client + 2];
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}
