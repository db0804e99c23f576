package org.faciloc.internal.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;

/**
 * Moves each open site to the place from which its farthest client is nearest. No trip after any
 * failure grows beyond the longest before, as each client keeps the sites of its ranking.
 */
final class Centring {
  private final Network network;
  private final BitSet open = new BitSet();

  private Centring(Network network) {
    this.network = network;
  }

  /** The open sites after one move each. */
  static int[] of(Network network, NearestService service) {
    Map<Integer, IntStream.Builder> clientsOf = new TreeMap<>();
    for (int j : service.clients) {
      for (int place = 0; place <= network.failures; place++) {
        clientsOf.computeIfAbsent(service.site(j, place), i -> IntStream.builder()).add(j);
      }
    }
    Centring centring = new Centring(network);
    Arrays.stream(service.sites()).forEach(centring.open::set);
    clientsOf.forEach(
        (site, clients) -> {
          if (site != Plan.UNSERVED && !network.mustOpen[site]) {
            centring.move(site, clients.build().toArray());
          }
        });
    return centring.open.stream().toArray();
  }

  /**
   * A few clients decide the centre, so each is added only once a trial place leaves it farthest.
   */
  private void move(int site, int[] clients) {
    open.clear(site);
    List<Integer> deciding = new ArrayList<>();
    int centre = site;
    for (int far = farthest(centre, clients);
        !deciding.contains(far);
        far = farthest(centre, clients)) {
      deciding.add(far);
      centre = centreOf(deciding, centre);
    }
    open.set(centre);
  }

  private int farthest(int site, int[] clients) {
    int farthest = clients[0];
    double longest = 0;
    for (int j : clients) {
      double distance = network.distance(site, j);
      if (distance > longest) {
        longest = distance;
        farthest = j;
      }
    }
    return farthest;
  }

  private int centreOf(List<Integer> clients, int start) {
    int centre = start;
    double least = longestTrip(start, clients, Double.POSITIVE_INFINITY);
    for (int i = 0; i < network.sites; i++) {
      double trip = network.mayOpen(i) && !open.get(i) ? longestTrip(i, clients, least) : least;
      if (trip < least) {
        least = trip;
        centre = i;
      }
    }
    return centre;
  }

  /** Any value from the limit up, if it is no less. */
  private double longestTrip(int site, List<Integer> clients, double limit) {
    double longest = 0;
    for (int k = clients.size() - 1; k >= 0 && longest < limit; k--) {
      int j = clients.get(k);
      longest =
          Math.max(
              longest,
              network.distanceAtLeast(site, j) < limit ? network.distance(site, j) : limit);
    }
    return longest;
  }
}
