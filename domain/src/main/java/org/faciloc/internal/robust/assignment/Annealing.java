package org.faciloc.internal.robust.assignment;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Simulated annealing of the rankings for some open sites. A move changes one client's ranking, and
 * may send another client the opposite way. As the temperature falls, the steps of the {@link
 * LoadTable} steepen. Only plans that have been costed exactly leave it.
 */
final class Annealing {
  private static final int FEWEST_STAGES = 20;
  private static final int SWEEPS_PER_WATCHED_STAGE = 4;
  private static final int MOVES_BETWEEN_CHECKS = 1024;
  private static final int PARTNER_DRAWS = 6;

  // Temperatures, as shares of the cost of a typical move.
  private static final double HOT = 0.3;
  private static final double COLD = 0.003;
  private static final double LAST_STEEPNESS_PER_CLIENT = 6;
  private static final double FIRST_STEEPNESS = 1.5;

  // The price of overloads follows whether a stage ends on one.
  private static final double TIGHTENING = 1.8;
  private static final double LOOSENING = 0.85;

  /** A guess must be too dear by this factor to be trusted. */
  private static final double FILTER = 1.1;

  /** Quantiles of the exponential distribution, which spare a logarithm a move. */
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1024).mapToDouble(k -> -StrictMath.log((k + 0.5) / 1024)).toArray();

  private final CandidateLists lists;
  private final SplittableRandom random;
  private final Patience patience;
  private final int places;
  private final int[] ranking;
  private final int[] stageBest;
  private final int[] proposal;
  private final int[] reply;
  private final FailurePool pool;
  private RankedPlan best;
  private long work;

  /** Starts from rankings of options, which it changes. */
  Annealing(CandidateLists lists, int[] ranking, SplittableRandom random, Patience patience) {
    this.lists = lists;
    this.ranking = ranking;
    this.random = random;
    this.patience = patience;
    places = lists.network.failures + 1;
    stageBest = ranking.clone();
    proposal = new int[places];
    reply = new int[places];
    pool = new FailurePool(lists);
    best = costed(ranking);
    work += 10L * lists.instance.clients * lists.nobody;
  }

  /**
   * Anneals, and returns the best plan met.
   *
   * @param sweeps the moves to try for each client
   * @param from how far into the cooling to start: 0 forgets the start, 0.6 only polishes it
   */
  RankedPlan run(long sweeps, double from) {
    int clients = lists.instance.clients;
    long stages =
        Math.max(FEWEST_STAGES, pool.isComplete() ? 0 : sweeps / SWEEPS_PER_WATCHED_STAGE);
    // With few clients a copy, it takes a dearer move to get from one packing to another.
    double spread = 0.5 + 10 / (1 + clientsPerCopy());
    double typical = typicalMove() * StrictMath.exp(random.nextDouble(-0.5, Math.min(2.5, spread)));
    double steepest =
        Math.max(4, LAST_STEEPNESS_PER_CLIENT * clientsPerCopy())
            * StrictMath.exp(random.nextDouble(-0.5, 0.5));
    double overloadRate = best.cost() / lists.instance.totalDemand + Double.MIN_NORMAL;
    for (long stage = 0; stage < stages && best.isCosted() && !patience.isExhausted(); stage++) {
      double progress = from + (1 - from) * stage / (stages - 1);
      double steepness = FIRST_STEEPNESS * StrictMath.pow(steepest / FIRST_STEEPNESS, progress);
      LoadTable table = new LoadTable(lists, pool.failures(), ranking, steepness, overloadRate);
      double temperature = typical * HOT * StrictMath.pow(COLD / HOT, progress);
      if (walk(table, sweeps * clients / stages, temperature)) {
        best = best.or(costed(stageBest));
      } else if (!pool.isComplete()) {
        best = best.or(costed(ranking));
      }
      overloadRate *=
          StrictMath.pow(
              table.excess() > 0 ? TIGHTENING : LOOSENING, (double) FEWEST_STAGES / stages);
      work += table.work() + 40 * sweeps * clients / stages;
    }
    return best;
  }

  long work() {
    return work;
  }

  private RankedPlan costed(int[] some) {
    RankedPlan plan =
        new RankedPlan(lists.network, lists.open, lists.toSites(some), lists.buying, patience);
    pool.learnFrom(plan);
    work += plan.work;
    return plan;
  }

  /** Says whether it met rankings that look better than the best; they are in stageBest. */
  private boolean walk(LoadTable table, long moves, double temperature) {
    double eased = table.easedCost();
    double record = best.cost();
    double recordExcess = best.excess();
    boolean found = false;
    for (long move = 1; move <= moves; move++) {
      if (move % MOVES_BETWEEN_CHECKS == 0 && patience.isExhausted()) {
        break;
      }
      int c = random.nextInt(lists.instance.clients);
      int partner = propose(c);
      double allowed = temperature * EXPONENTIAL[random.nextInt(EXPONENTIAL.length)];
      if (partner < 0 || guess(table, c, partner) > FILTER * allowed) {
        continue;
      }
      boolean matters = table.change(c, ranking, c * places, proposal);
      if (matters && partner != c) {
        table.change(partner, ranking, partner * places, reply);
      }
      double next = matters ? table.easedCost() : Double.POSITIVE_INFINITY;
      if (next > eased + allowed) {
        table.undo();
        continue;
      }
      eased = next;
      table.keep();
      System.arraycopy(reply, 0, ranking, partner * places, partner == c ? 0 : places);
      System.arraycopy(proposal, 0, ranking, c * places, places);
      double excess = table.excess();
      if (excess < recordExcess
          || (excess == recordExcess && table.exactCost() < record * (1 - 1e-12))) {
        found = true;
        recordExcess = excess;
        record = table.exactCost();
        System.arraycopy(ranking, 0, stageBest, 0, ranking.length);
      }
    }
    return found;
  }

  /** A quick estimate of a move from the dearest failure alone, which turns most of them down. */
  private double guess(LoadTable table, int c, int partner) {
    int left = table.inWorstCase(ranking, c * places);
    int joined = table.inWorstCase(proposal, 0);
    if (left == joined) {
      return 0;
    }
    double rise = lists.cost[joined] - lists.cost[left];
    double units = lists.instance.demand[c];
    if (partner != c) {
      int theyLeft = table.inWorstCase(ranking, partner * places);
      int theyJoined = table.inWorstCase(reply, 0);
      if (lists.server[theyLeft] != lists.server[joined]
          || lists.server[theyJoined] != lists.server[left]) {
        return 0;
      }
      rise += lists.cost[theyJoined] - lists.cost[theyLeft];
      units -= lists.instance.demand[partner];
    }
    return rise + table.guess(lists.server[left], lists.server[joined], units);
  }

  /** Draws a move. Returns the other client, this one if it moves alone, or -1 for no move. */
  private int propose(int c) {
    int count = lists.count(c);
    int place = Math.min(random.nextInt(lists.length(c)), random.nextInt(places + 1));
    int option = lists.first[c] + Math.min(random.nextInt(count), random.nextInt(count + 1));
    int old = ranking[c * places + place];
    if (option == old) {
      return -1;
    }
    rerank(c, option, place, proposal);
    int[] candidates = lists.clientsOf[lists.server[old]];
    for (int draws = random.nextBoolean() ? PARTNER_DRAWS : 0; draws > 0; draws--) {
      int other = candidates[random.nextInt(candidates.length)];
      int theirs = random.nextInt(4) > 0 ? place : random.nextInt(places);
      if (other != c
          && theirs < lists.length(other)
          && lists.server[ranking[other * places + theirs]] == lists.server[option]) {
        rerank(other, lists.find(other, lists.server[old]), theirs, reply);
        return other;
      }
    }
    return c;
  }

  private void rerank(int c, int option, int place, int[] into) {
    System.arraycopy(ranking, c * places, into, 0, places);
    CandidateLists.promote(into, 0, lists.length(c), option, place);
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
