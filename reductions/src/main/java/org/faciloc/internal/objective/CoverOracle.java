package org.faciloc.internal.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faciloc.internal.covering.CoverInstance;
import org.faciloc.internal.covering.CoverSearch;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Vicinity;
import org.faciloc.internal.model.feasibility.Verdict;

/**
 * A radius can be met if set covering at that radius needs no more sites than are allowed. Only
 * some clients are rows: those that earlier covers left farthest out. What is impossible for them
 * is impossible for all, and they are usually a small share.
 */
final class CoverOracle implements Oracle {
  private static final long WORK = 30_000_000;

  /** A plan is worth centring if its longest trip is at most this multiple of the best one's. */
  private static final double PROMISING = 1.03;

  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private final Vicinity vicinity;
  private final byte[] fixings;
  private final IntSet rows;
  private int[] last = {};

  CoverOracle(Network network, Run run, Bounds bounds) {
    this.network = network;
    this.run = run;
    this.bounds = bounds;
    vicinity = new Vicinity(network);
    fixings = CoveringReduction.fixings(network);
    rows = new IntSet(network.clients);
  }

  @Override
  public Verdict test(double radius, long effort) {
    int most = network.limits.most;
    List<int[]> reach = new ArrayList<>();
    do {
      while (reach.size() < rows.size()) {
        reach.add(vicinity.sitesWithin(rows.get(reach.size()), radius));
      }
      CoverInstance instance =
          CoverInstance.complete(reach.toArray(int[][]::new), network.failures + 1, fixings);
      CoverSearch search = new CoverSearch(instance, last, run);
      while (search.value() > most) {
        if (search.bound() > most) {
          return Verdict.IMPOSSIBLE;
        }
        if (search.work() / WORK >= effort || run.mustStop()) {
          return Verdict.UNDECIDED;
        }
        search.advance(most + 1, most);
      }
      last = search.best();
      if (serveEveryone(radius)) {
        return Verdict.MET;
      }
    } while (!run.mustStop());
    return Verdict.UNDECIDED;
  }

  /** Makes a plan of the last cover; if that is not within the radius, adds rows that show it. */
  private boolean serveEveryone(double radius) {
    NearestService service = new NearestService(network, last, network.failures + 2);
    addFarthestOfEachBorder(service, radius);
    // Spare sites go to the farthest client, one after another, as in Gonzalez's algorithm.
    while (service.open.size() < network.limits.most && service.clients.length > 0) {
      int farthest = service.clients[0];
      for (int j : service.clients) {
        farthest = service.worstTrip(j) > service.worstTrip(farthest) ? j : farthest;
      }
      if (service.worstTrip(farthest) > radius) {
        rows.add(farthest);
      }
      int site = service.nearestClosed(farthest, service.worstTrip(farthest));
      if (site < 0) {
        break;
      }
      service.open(site);
    }
    service.openUpTo(network.limits.fewest);
    return offerCentred(service) <= radius;
  }

  /**
   * Offers a plan, centred again and again while that shortens its longest trip, and returns that.
   */
  private double offerCentred(NearestService start) {
    NearestService service = start;
    double shortest = Double.POSITIVE_INFINITY;
    while (service.radius() < shortest) {
      shortest = service.radius();
      bounds.offer(shortest, service::plan);
      if (shortest > PROMISING * bounds.cost() || run.mustStop()) {
        break;
      }
      service = new NearestService(network, Centring.of(network, service));
    }
    return shortest;
  }

  /** Of the clients that lie between the same two sites, the farthest stands for the rest. */
  private void addFarthestOfEachBorder(NearestService service, double radius) {
    Map<Long, Integer> farthest = new TreeMap<>();
    for (int j : service.clients) {
      if (service.worstTrip(j) > radius) {
        long border =
            (long) service.site(j, 0) * (network.sites + 1) + service.site(j, service.depth - 1);
        farthest.merge(border, j, (a, b) -> service.worstTrip(b) > service.worstTrip(a) ? b : a);
      }
    }
    farthest.values().forEach(rows::add);
  }

  @Override
  public double above(double radius) {
    return Radii.above(network, witnesses(), radius);
  }

  @Override
  public double atMost(double radius) {
    return Radii.atMost(network, witnesses(), radius);
  }

  /** The clients that the proofs so far rest on. */
  private int[] witnesses() {
    return IntStream.range(0, rows.size()).map(rows::get).toArray();
  }
}
