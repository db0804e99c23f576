package org.faciloc.internal.robust.copies;

import java.util.SplittableRandom;
import org.faciloc.internal.robust.proof.Tune;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Simulated annealing of the rankings for some open sites. A move changes one client's ranking, and
 * may send another client the opposite way. As the temperature falls, the ramps of the {@link
 * LoadTable} steepen. Only plans that have been costed exactly leave it.
 */
final class Annealing {
  private static final int FEWEST_STAGES = 20;
  private static final int SWEEPS_PER_WATCHED_STAGE = (int) Tune.of("sps", 4);
  private static final int MOVES_BETWEEN_CHECKS = 1024;
  private static final int PARTNER_DRAWS = 6;
  private static final double HOT = Tune.of("hot", 0.3);
  private static final double COLD = Tune.of("cold", 0.003);
  private static final double STEEP = Tune.of("steep", 2);
  private static final double STEEP0 = Tune.of("steep0", 1.5);

  private final Options options;
  private final SplittableRandom random;
  private final Patience patience;
  private final int places;
  private final int[] ranking;
  private final int[] stageBest;
  private final int[] proposal;
  private final int[] reply;
  private final Watchlist watchlist;
  private RankedPlan best;
  private long work;

  /** Starts from rankings of options, which it changes. */
  Annealing(Options options, int[] ranking, SplittableRandom random, Patience patience) {
    this.options = options;
    this.ranking = ranking;
    this.random = random;
    this.patience = patience;
    places = options.network.failures + 1;
    stageBest = ranking.clone();
    proposal = new int[places];
    reply = new int[places];
    watchlist = new Watchlist(options);
    best = costed(ranking);
    work += 10L * options.siting.clients * options.nobody;
  }

  /**
   * Anneals, and returns the best plan met.
   *
   * @param sweeps the moves to try for each client
   * @param from how far into the cooling to start: 0 forgets the start, 0.6 only polishes it
   */
  RankedPlan run(long sweeps, double from) {
    int clients = options.siting.clients;
    long stages = Math.max(FEWEST_STAGES, watchlist.isComplete() ? 0 : sweeps / SWEEPS_PER_WATCHED_STAGE);
    double typical = typicalMove() * StrictMath.exp(random.nextDouble(-0.5, 0.5));
    double steepest = Math.max(4, STEEP * clientsPerCopy()) * StrictMath.exp(random.nextDouble(-0.5, 0.5));
    for (long stage = 0; stage < stages && best.isCosted() && !patience.isExhausted(); stage++) {
      double progress = from + (1 - from) * stage / (stages - 1);
      double steepness = STEEP0 * StrictMath.pow(steepest / STEEP0, progress);
      LoadTable table = new LoadTable(options, watchlist.failures(), ranking, steepness);
      double temperature = typical * HOT * StrictMath.pow(COLD / HOT, progress);
      if (walk(table, sweeps * clients / stages, temperature)) {
        best = best.or(costed(stageBest));
      } else if (!watchlist.isComplete()) {
        best = best.or(costed(ranking));
      }
      work += table.work();
    }
    return best;
  }

  long work() {
    return work;
  }

  private RankedPlan costed(int[] some) {
    RankedPlan plan = new RankedPlan(options.network, options.open, options.toSites(some), patience);
    watchlist.learnFrom(plan);
    work += plan.work;
    return plan;
  }

  /** Says whether it met rankings that look better than the best; they are in stageBest. */
  private boolean walk(LoadTable table, long moves, double temperature) {
    double eased = table.easedCost();
    double record = best.cost();
    for (long move = 1; move <= moves; move++) {
      if (move % MOVES_BETWEEN_CHECKS == 0 && patience.isExhausted()) {
        break;
      }
      int c = random.nextInt(options.siting.clients);
      int partner = propose(table, c);
      if (partner < 0) {
        continue;
      }
      double next = table.easedCost();
      if (!accepts(next - eased, temperature)) {
        table.undo();
        continue;
      }
      eased = next;
      table.keep();
      System.arraycopy(reply, 0, ranking, partner * places, partner == c ? 0 : places);
      System.arraycopy(proposal, 0, ranking, c * places, places);
      if (table.exactCost() < record * (1 - 1e-12)) {
        record = table.exactCost();
        System.arraycopy(ranking, 0, stageBest, 0, ranking.length);
      }
    }
    return record < best.cost();
  }

  private boolean accepts(double rise, double temperature) {
    return rise <= 0
        || (rise < 12 * temperature && rise < -temperature * StrictMath.log(random.nextDouble()));
  }

  /** Makes a move in the table. Returns the other client, this one if it moves alone, or -1. */
  private int propose(LoadTable table, int c) {
    int count = options.count(c);
    int place = Math.min(random.nextInt(options.length(c)), random.nextInt(places + 1));
    int option = options.first[c] + Math.min(random.nextInt(count), random.nextInt(count + 1));
    int old = ranking[c * places + place];
    if (option == old || !table.change(c, ranking, c * places, rerank(c, option, place, proposal))) {
      return -1;
    }
    int[] candidates = options.clientsOf[options.server[old]];
    for (int draws = random.nextBoolean() ? PARTNER_DRAWS : 0; draws > 0; draws--) {
      int other = candidates[random.nextInt(candidates.length)];
      int theirs = random.nextInt(4) > 0 ? place : random.nextInt(places);
      if (other != c
          && theirs < options.length(other)
          && options.server[ranking[other * places + theirs]] == options.server[option]) {
        rerank(other, options.find(other, options.server[old]), theirs, reply);
        table.change(other, ranking, other * places, reply);
        return other;
      }
    }
    return c;
  }

  private int[] rerank(int c, int option, int place, int[] into) {
    System.arraycopy(ranking, c * places, into, 0, places);
    Options.promote(into, 0, options.length(c), option, place);
    return into;
  }

  /** What it typically costs to send a client to its second choice. */
  private double typicalMove() {
    double total = 0;
    for (int c = 0; c < options.siting.clients; c++) {
      int at = options.first[c];
      total += options.count(c) > 1 ? Math.abs(options.cost[at + 1] - options.cost[at]) : 0;
    }
    return Math.max(0.05 * best.cost(), Math.min(total, best.cost())) / options.siting.clients;
  }

  private double clientsPerCopy() {
    double copies = 0;
    for (int c = 0; c < options.siting.clients; c++) {
      int s = options.server[options.first[c]];
      copies += s == options.nobody ? 0 : options.siting.demand[c] / options.network.capacity[options.site[s]];
    }
    return options.siting.clients / Math.max(1, copies);
  }
}
