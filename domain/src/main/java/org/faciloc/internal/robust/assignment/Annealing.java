package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Simulated annealing of the rankings for some open sites. As the temperature falls, the eased cost
 * of the {@link LoadTable} nears the true one. A committed copy is bought where overloads persist.
 * Only plans that have been costed exactly leave it.
 */
final class Annealing {
  private static final int FEWEST_STAGES = 20;
  private static final int SWEEPS_PER_WATCHED_STAGE = 4;

  /** Where each stage sifts all failures for the dearest, that takes longer than a short walk. */
  private static final int FEWEST_SIFTED_STAGES = 5;

  private static final int MOVES_BETWEEN_CHECKS = 1024;

  /** How often in a run the tolls and the committed copies are revised. */
  private static final int REVIEWS = 500;

  /** As a share of the cost of a typical move. */
  private static final Span TEMPERATURE = new Span(0.2, 0.005);

  /** A backup counts in few failures, so its moves are cooler by this factor. */
  private static final double BACKUP_TEMPERATURE = 0.05;

  /** Of the maximum over failures, as a share of what an open site and its clients cost. */
  private static final Span SOFTNESS = new Span(0.2, 0.01);

  private static final double FIRST_STEEPNESS = 1.5;
  private static final double LAST_STEEPNESS_PER_CLIENT = 3;

  /** As a share of the cost of a unit of demand. High tolls freeze the rankings. */
  private static final double LEAST_TOLL = 0.03;

  // What a review leaves of a toll that is not being paid, while others are and once none is.
  private static final Span LOOSENING = new Span(0.97, 0.999);
  private static final double LOOSENING_IF_ALL_FITS = 0.8;

  /**
   * At first a committed copy must save a multiple of its price in tolls, since heat alone
   * overloads. Each run draws the multiple from this span.
   */
  private static final Span RELUCTANCE = new Span(1.5, 15);

  /** A guess must be too dear by this factor to be trusted. */
  private static final double FILTER = 1.1;

  /** Quantiles of the exponential distribution, which spare a logarithm a move. */
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1024).mapToDouble(k -> -StrictMath.log((k + 0.5) / 1024)).toArray();

  /** A setting that changes by a constant factor in each stage. */
  private record Span(double first, double last) {
    double at(double progress) {
      return first * StrictMath.pow(last / first, progress);
    }
  }

  private final CandidateLists lists;
  private final SplittableRandom random;
  private final Patience patience;
  private final int[] ranking;
  private final int[] stageBest;
  private final FailurePool pool;
  private final Rooms rooms;
  private final Move move;

  /** By client: a factor on the temperature, without which the heavy ones would never move. */
  private final double[] warmth;

  private RankedPlan best;
  private double lowest;
  private long work;

  /** Starts from rankings of options and from copies, both of which it changes. */
  Annealing(
      CandidateLists lists,
      int[] ranking,
      Rooms rooms,
      SplittableRandom random,
      Patience patience) {
    this.lists = lists;
    this.ranking = ranking;
    this.rooms = rooms;
    this.random = random;
    this.patience = patience;
    stageBest = ranking.clone();
    pool = new FailurePool(lists);
    move = new Move(lists, ranking, random);
    double usual = lists.instance.totalDemand / lists.instance.clients;
    warmth = Arrays.stream(lists.instance.demand).map(units -> Math.sqrt(units / usual)).toArray();
    best = costed(ranking);
    work += 10L * lists.instance.clients * lists.nobody;
  }

  /**
   * Anneals, and returns the best plan met.
   *
   * @param movers the clients to work on; others move only as partners or to relieve an overload
   * @param sweeps the moves to try for each of them
   * @param from how far into the cooling to start: 0 forgets the start, 0.6 only polishes it
   */
  RankedPlan run(int[] movers, long sweeps, double from) {
    long moves = sweeps * movers.length;
    long stages = stagesFor(moves);
    long reviews = lists.hasLimitedRoom() ? 1 + Math.min(REVIEWS, moves / 8) / stages : 1;
    // With few clients a copy, it takes a dearer move to get from one packing to another.
    double spread = 0.5 + 10 / (1 + clientsPerCopy());
    double typical = typicalMove() * StrictMath.exp(random.nextDouble(-0.5, Math.min(2.5, spread)));
    double steepest = Math.max(4, LAST_STEEPNESS_PER_CLIENT * clientsPerCopy());
    Span steepness =
        new Span(FIRST_STEEPNESS, steepest * StrictMath.exp(random.nextDouble(-0.5, 0.5)));
    double scale = best.cost() > 0 ? best.cost() : 1;
    Span reluctance = new Span(RELUCTANCE.at(random.nextDouble()), 1);
    long end = stages + stages / 2;
    for (long stage = 0; stage < end && best.isCosted() && !patience.isExhausted(); stage++) {
      double progress = Math.min(1, from + (1 - from) * stage / (stages - 1));
      LoadTable table = table(steepness.at(progress), SOFTNESS.at(progress), scale);
      double temperature = typical * TEMPERATURE.at(progress);
      double multiple = reluctance.at(progress);
      double loosening = LOOSENING.at(progress);
      lowest = best.isFeasible() ? best.cost() : Double.POSITIVE_INFINITY;
      boolean found = false;
      for (int review = 0; review < reviews; review++) {
        found |= walk(table, movers, 1 + moves / stages / reviews, temperature);
        // The stages beyond the cooling are only for rankings that have never fitted.
        end = table.fits() ? stages : end;
        refit(table, multiple);
        table.learnTolls(table.fits() ? LOOSENING_IF_ALL_FITS : loosening);
      }
      if (found || !pool.isComplete() || stage >= stages - 1) {
        best = best.or(costed(found ? stageBest : ranking));
      }
      work += table.work() + 40 * moves / stages;
    }
    return best;
  }

  long work() {
    return work;
  }

  private long stagesFor(long moves) {
    if (pool.fitsOneTable()) {
      return FEWEST_STAGES;
    }
    long watched = moves / lists.instance.clients / SWEEPS_PER_WATCHED_STAGE;
    return pool.isComplete()
        ? Math.max(FEWEST_SIFTED_STAGES, watched / 2)
        : Math.max(FEWEST_STAGES, watched);
  }

  /** A table of the failures that matter to the rankings as they are. */
  private LoadTable table(double steepness, double softShare, double scale) {
    double toll = LEAST_TOLL * scale / lists.instance.totalDemand;
    double softness = softShare * scale / (1 + lists.nobody);
    LoadTable table = new LoadTable(lists, rooms, pool.failures(), ranking, toll);
    table.ease(steepness, softness);
    if (pool.isComplete() && !pool.fitsOneTable()) {
      work += table.work();
      table = new LoadTable(lists, rooms, pool.dearestIn(table), ranking, toll);
      table.ease(steepness, softness);
    }
    return table;
  }

  /** Buys or gives up the one committed copy that gains most, if any does. */
  private void refit(LoadTable table, double reluctance) {
    int server = -1;
    int wanted = 0;
    double highest = 0;
    for (int s = 0; s < lists.nobody && lists.isCommitted(); s++) {
      boolean grows = table.tollsPaid(s) > reluctance * rooms.price(s);
      if (grows ? rooms.mayGrow(s) : rooms.mayShrink(s)) {
        int copies = rooms.copies(s) + (grows ? 1 : -1);
        double saved = table.tollsPaid(s) - table.tollsWith(s, copies);
        double gain = saved + (grows ? -reluctance : 1) * rooms.price(s);
        if (gain > highest) {
          highest = gain;
          server = s;
          wanted = copies;
        }
      }
    }
    if (server >= 0) {
      rooms.buy(server, wanted);
      table.recount();
    }
  }

  private RankedPlan costed(int[] some) {
    RankedPlan plan =
        new RankedPlan(lists.network, lists.open, lists.toSites(some), lists.buying, patience);
    pool.learnFrom(plan);
    work += plan.work;
    return plan;
  }

  /** Says whether it met rankings that look cheaper than the lowest; they are in stageBest. */
  private boolean walk(LoadTable table, int[] movers, long moves, double temperature) {
    boolean found = false;
    for (long k = 1; k <= moves && (k % MOVES_BETWEEN_CHECKS > 0 || !patience.isExhausted()); k++) {
      if (!move.draw(movers, table)) {
        continue;
      }
      double allowed =
          temperature
              * warmth[move.client()]
              * (move.keepsFirstChoice() ? BACKUP_TEMPERATURE : 1)
              * EXPONENTIAL[random.nextInt(EXPONENTIAL.length)];
      if (move.guess(table) <= FILTER * allowed
          && move.makeWithin(allowed, table)
          && table.fits()
          && table.costsLessThan(lowest * (1 - 1e-12))) {
        found = true;
        lowest = table.exactCost();
        System.arraycopy(ranking, 0, stageBest, 0, ranking.length);
      }
    }
    return found;
  }

  /** What it typically costs to send a client to its second choice. */
  private double typicalMove() {
    double total = 0;
    for (int c = 0; c < lists.instance.clients; c++) {
      int at = lists.first[c];
      total += lists.count(c) > 1 ? Math.abs(lists.cost[at + 1] - lists.cost[at]) : 0;
    }
    return Math.max(0.05 * best.cost(), Math.min(total, best.cost())) / lists.instance.clients;
  }

  private double clientsPerCopy() {
    double copies = 0;
    for (int c = 0; c < lists.instance.clients; c++) {
      int s = lists.server[lists.first[c]];
      copies +=
          s == lists.nobody ? 0 : lists.instance.demand[c] / lists.network.capacity[lists.site[s]];
    }
    return lists.instance.clients / Math.max(1, copies);
  }
}
