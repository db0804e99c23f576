package org.faciloc.internal.robust.assignment;

import java.util.SplittableRandom;

/**
 * The move that an {@link Annealing} has at hand. It puts another option at one place of a client's
 * ranking, and may send a partner the opposite way.
 */
final class Move {
  private static final int WAY_BITS = 12;

  /** How many clients are drawn in search of one that adds to an overload. */
  private static final int DRAWS = 30;

  private final CandidateLists lists;
  private final int[] ranking;
  private final SplittableRandom random;
  private final int places;
  private final int[] proposal;
  private final int[] reply;

  // By the hash of a way from one server to another: a client that lately could go it cheaply, and
  // at what rise in its rate.
  private final int[] volunteer = new int[1 << WAY_BITS];
  private final double[] volunteerRise = new double[1 << WAY_BITS];

  private int client;

  /** The client itself if it moves alone. */
  private int partner;

  /** Moves on these rankings of options. */
  Move(CandidateLists lists, int[] ranking, SplittableRandom random) {
    this.lists = lists;
    this.ranking = ranking;
    this.random = random;
    places = lists.network.failures + 1;
    proposal = new int[places];
    reply = new int[places];
  }

  /** Draws a move, for one of these clients or to relieve an overload; false if it is void. */
  boolean draw(int[] movers, LoadTable table) {
    int cell = table.fits() || random.nextBoolean() ? -1 : table.overloaded(below(lists.nobody));
    for (int draws = 0; cell >= 0 && draws < DRAWS; draws++) {
      client = below(lists.instance.clients);
      int place = table.placeIn(cell, ranking, client * places);
      if (place >= 0) {
        return drawAt(place);
      }
    }
    client = movers[below(movers.length)];
    return drawAt(below(lists.length(client)));
  }

  private boolean drawAt(int place) {
    int count = lists.count(client);
    int option = lists.first[client] + Math.min(below(count), below(count + 1));
    int old = ranking[client * places + place];
    if (option == old) {
      return false;
    }
    rerank(client, option, place, proposal);
    int from = lists.server[old];
    int to = lists.server[option];
    int there = way(place, from, to);
    double rise = (lists.cost[option] - lists.cost[old]) / lists.instance.demand[client];
    if (rise < volunteerRise[there] || below(4) == 0) {
      volunteer[there] = client;
      volunteerRise[there] = rise;
    }
    int other = random.nextBoolean() ? volunteer[way(place, to, from)] : client;
    boolean isOpposite =
        place < lists.length(other) && lists.server[ranking[other * places + place]] == to;
    int back = isOpposite ? lists.find(other, from) : -1;
    partner = back < 0 ? client : other;
    if (back >= 0) {
      rerank(other, back, place, reply);
    }
    return true;
  }

  /** The servers before the place count, in any order, as they are the ones that have failed. */
  private int way(int place, int from, int to) {
    int failed = 0;
    for (int r = 0; r < place; r++) {
      failed += (lists.server[proposal[r]] + 1) * (lists.server[proposal[r]] + 977);
    }
    return (((failed * 1_009 + from) * 1_013 + to) * 0x9E3779B9) >>> (Integer.SIZE - WAY_BITS);
  }

  int client() {
    return client;
  }

  /** Whether it matters only after a failure. */
  boolean keepsFirstChoice() {
    return proposal[0] == ranking[client * places];
  }

  /** A quick estimate of its rise, which turns most moves down. */
  double guess(LoadTable table) {
    double units =
        lists.instance.demand[client] - (partner == client ? 0 : lists.instance.demand[partner]);
    if (!keepsFirstChoice()) {
      int from = lists.server[ranking[client * places]];
      return inWorstCase(table, units) + table.guessTolls(from, lists.server[proposal[0]], units);
    }
    return table.fits() ? inWorstCase(table, units) : Double.NEGATIVE_INFINITY;
  }

  private double inWorstCase(LoadTable table, double units) {
    int left = table.inWorstCase(ranking, client * places);
    int joined = table.inWorstCase(proposal, 0);
    if (left == joined) {
      return 0;
    }
    double rise = lists.cost[joined] - lists.cost[left];
    if (partner != client) {
      int theyLeft = table.inWorstCase(ranking, partner * places);
      int theyJoined = table.inWorstCase(reply, 0);
      if (lists.server[theyLeft] != lists.server[joined]
          || lists.server[theyJoined] != lists.server[left]) {
        return 0;
      }
      rise += lists.cost[theyJoined] - lists.cost[theyLeft];
    }
    return rise + table.guessCopies(lists.server[left], lists.server[joined], units);
  }

  /** Makes it, in the table and the rankings, if it adds no more than this to the eased cost. */
  boolean makeWithin(double allowed, LoadTable table) {
    table.change(client, ranking, client * places, proposal);
    if (partner != client) {
      table.change(partner, ranking, partner * places, reply);
    }
    if (!(table.rise() <= allowed)) {
      table.undo();
      return false;
    }
    table.keep();
    System.arraycopy(reply, 0, ranking, partner * places, partner == client ? 0 : places);
    System.arraycopy(proposal, 0, ranking, client * places, places);
    return true;
  }

  private void rerank(int c, int option, int place, int[] into) {
    System.arraycopy(ranking, c * places, into, 0, places);
    CandidateLists.promote(into, 0, lists.length(c), option, place);
  }

  /** A draw that needs no division. */
  private int below(int bound) {
    return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }
}
