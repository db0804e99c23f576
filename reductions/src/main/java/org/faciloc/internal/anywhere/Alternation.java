package org.faciloc.internal.anywhere;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;

/**
 * Cooper's alternation with relocations: clients go to their nearest sites and sites to their
 * clients' medians, and then one site jumps to where clients are served badly. It knows only travel
 * and penalties, so its points are proposals.
 */
final class Alternation {
  private static final int STEPS = 6;
  private static final int MOST_SWEEPS = 40;
  private static final long MOST_WORK = 150_000_000;
  private static final int JUMPS_PER_SITE = 30;
  private static final double GAIN = 1e-7;

  private final Space space;
  private final Point[] clients;
  private final double[] weight;
  private final double[] giveUp;
  private final int fixed;
  private Point[] sites;
  private int[] nearest;
  private final double[] square;
  private final BitSet unsettled = new BitSet();
  private long work;

  /** The first so many sites stay where they are. */
  Alternation(Demand demand, List<Point> start, int fixed) {
    space = demand.space;
    clients = demand.points;
    weight = demand.weight;
    giveUp = demand.giveUp;
    this.fixed = fixed;
    sites = start.toArray(Point[]::new);
    nearest = new int[clients.length];
    square = new double[clients.length];
    Arrays.setAll(nearest, this::nearestSite);
  }

  /** The best points found for the sites that move, of which there must be one. */
  List<Point> improve(Run run, SplittableRandom random) {
    unsettled.set(fixed, sites.length);
    double[] travel = settle(run);
    int patience = JUMPS_PER_SITE * (sites.length - fixed);
    for (int failed = 0; failed < patience && work < MOST_WORK && !run.mustStop(); failed++) {
      Point[] sitesBefore = sites.clone();
      int[] nearestBefore = nearest.clone();
      for (int jumps = 1 + random.nextInt(2); jumps > 0; jumps--) {
        move(random.nextInt(fixed, sites.length), clients[Demand.draw(travel, random)]);
      }
      double[] after = settle(run);
      if (after[after.length - 1] < (1 - GAIN) * travel[travel.length - 1]) {
        travel = after;
        failed = 0;
      } else {
        sites = sitesBefore;
        nearest = nearestBefore;
        Arrays.setAll(square, j -> clients[j].squareTo(sites[nearest[j]]));
      }
    }
    return List.of(sites).subList(fixed, sites.length);
  }

  /** Returns the running total of the clients' travel. */
  private double[] settle(Run run) {
    for (int sweep = 0; sweep < MOST_SWEEPS && !unsettled.isEmpty() && !run.mustStop(); sweep++) {
      for (int i = unsettled.nextSetBit(0); i >= 0; i = unsettled.nextSetBit(i + 1)) {
        Point median = i < fixed ? sites[i] : catchment(i).median(sites[i], STEPS);
        unsettled.clear(i);
        if (!median.equals(sites[i])) {
          move(i, median);
        }
      }
    }
    unsettled.clear();
    double[] total = new double[clients.length];
    for (int j = 0; j < total.length; j++) {
      total[j] =
          (j == 0 ? 0 : total[j - 1])
              + weight[j] * Math.min(giveUp[j], space.distance(clients[j], sites[nearest[j]]));
    }
    work += total.length;
    return total;
  }

  private Catchment catchment(int site) {
    Catchment catchment = new Catchment(space);
    for (int j = 0; j < clients.length; j++) {
      if (nearest[j] == site && space.distance(clients[j], sites[site]) <= giveUp[j]) {
        catchment.add(clients[j], weight[j], Double.POSITIVE_INFINITY);
        work += (space == Space.PLANE ? 5L : 20L) * STEPS;
      }
    }
    work += clients.length;
    return catchment;
  }

  /** Moves a site. Those that gain or lose a client by it are unsettled. */
  private void move(int site, Point to) {
    sites[site] = to;
    for (int j = 0; j < clients.length; j++) {
      int before = nearest[j];
      if (before == site || clients[j].squareTo(to) < square[j]) {
        nearest[j] = nearestSite(j);
      }
      if (nearest[j] != before) {
        unsettled.set(before);
        unsettled.set(nearest[j]);
      }
    }
    work += clients.length;
  }

  private int nearestSite(int j) {
    int best = 0;
    square[j] = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sites.length; i++) {
      double to = clients[j].squareTo(sites[i]);
      if (to < square[j]) {
        square[j] = to;
        best = i;
      }
    }
    work += sites.length;
    return best;
  }
}
