package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.assignment.FailurePool.Known;
import org.faciloc.internal.robust.instance.Purchases;

/**
 * Loads and costs under some failures, kept up to date as rankings change. A cell is one server in
 * one failure.
 *
 * <p>The true cost is a maximum of staircases, on which most moves change nothing. So moves are
 * judged by an eased cost: a {@link SoftMaximum} over the failures, in which the step of an elastic
 * copy is a curve. Load beyond a server's room pays a toll, which each cell learns for itself.
 */
final class LoadTable {
  private static final double TIGHTENING = 1.13;
  private static final double HIGHEST_TOLL = 1e9;

  private final CandidateLists lists;
  private final Rooms rooms;
  private final List<Known> known;
  private final int failures;
  private final boolean elastic;
  private final double usualToll;

  // By server.
  private final double[] room;
  private final double[] price;
  private final double[] perCopy;
  private final double[] bought;
  private final double[] tollsPaid;
  private final int[] heaviest;
  private final int[][] failuresOf;

  // By cell: server, then failure.
  private final boolean[] fails;
  private final double[] load;
  private final double[] easedCopies;
  private final double[] toll;
  private final double[] shift;

  // By failure.
  private final int[] everyFailure;
  private final double[] exact;
  private final double[] serviceRise;
  private final SoftMaximum eased;

  // The cells that the move at hand changes.
  private final int[] changedServer;
  private final int[] changedFailure;
  private final double[] newLoad;
  private int changed;

  private double steepness = 1;
  private int overloads;
  private int dearest;
  private long work;

  /** Creates the table for rankings of options. Call {@link #ease} before the first move. */
  LoadTable(CandidateLists lists, Rooms rooms, List<Known> known, int[] ranking, double usualToll) {
    this.lists = lists;
    this.rooms = rooms;
    this.known = known;
    this.usualToll = usualToll;
    failures = known.size();
    elastic = !lists.isCommitted();
    room = rooms.room;
    int servers = lists.nobody + 1;
    price = new double[servers];
    perCopy = new double[servers];
    bought = new double[servers];
    for (int s = 0; s < lists.nobody && elastic; s++) {
      price[s] = rooms.price(s);
      perCopy[s] = 1 / rooms.capacity(s);
      bought[s] = rooms.copies(s) + Network.LOAD_SLACK;
    }
    tollsPaid = new double[servers];
    heaviest = new int[servers];
    fails = new boolean[servers * failures];
    load = new double[fails.length];
    easedCopies = new double[fails.length];
    toll = new double[fails.length];
    shift = new double[fails.length];
    for (int a = 0; a < failures; a++) {
      for (int i : known.get(a).sites()) {
        fails[lists.serverOf(i) * failures + a] = true;
      }
    }
    everyFailure = IntStream.range(0, failures).toArray();
    failuresOf = new int[servers][];
    Arrays.setAll(failuresOf, this::failuresWith);
    exact = new double[failures];
    serviceRise = new double[failures];
    eased = new SoftMaximum(failures);
    changedServer = new int[4 * failures];
    changedFailure = new int[4 * failures];
    newLoad = new double[4 * failures];
    fill(ranking);
  }

  private int[] failuresWith(int s) {
    int[] found = new int[failures];
    int count = 0;
    for (int a = 0; a < failures; a++) {
      found[count] = a;
      count += fails[s * failures + a] ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }

  private void fill(int[] ranking) {
    int places = lists.network.failures + 1;
    double[] usualLoad = new double[lists.nobody + 1];
    double usualService = 0;
    for (int c = 0; c < lists.instance.clients; c++) {
      int first = ranking[c * places];
      usualLoad[lists.server[first]] += lists.instance.demand[c];
      usualService += lists.cost[first];
      for (int a : failuresOf[lists.server[first]]) {
        int option = survivor(ranking, c * places, a);
        load[lists.server[option] * failures + a] += lists.instance.demand[c];
        exact[a] += lists.cost[option] - lists.cost[first];
      }
      work += 5 + 5L * failuresOf[lists.server[first]].length;
    }
    for (int a = 0; a < failures; a++) {
      exact[a] += usualService;
      for (int s = 0, at = a; s <= lists.nobody; s++, at += failures) {
        load[at] += fails[at] ? 0 : usualLoad[s];
        exact[a] += wholePrice(s, load[at]);
      }
    }
    work += 12L * load.length;
  }

  /**
   * Sets the eased cost.
   *
   * @param newSteepness at 1 elastic copies are fractional, and as it grows they become whole
   * @param softness about how much less than the dearest a failure may cost and still count
   */
  void ease(double newSteepness, double softness) {
    steepness = newSteepness;
    double[] costs = exact.clone();
    for (int s = 0; s < lists.nobody && elastic; s++) {
      for (int a = 0, at = s * failures; a < failures; a++, at++) {
        easedCopies[at] = easedPrice(s, load[at]);
        costs[a] += easedCopies[at] - wholePrice(s, load[at]);
      }
      work += 6L * failures;
    }
    eased.reset(costs, softness);
    recount();
  }

  /** Takes note of a change in the rooms. */
  void recount() {
    review(1, 1);
  }

  /** Raises the tolls of the overloaded cells, and multiplies the others by a factor up to 1. */
  void learnTolls(double loosening) {
    review(TIGHTENING, loosening);
  }

  private void review(double tightening, double loosening) {
    overloads = 0;
    for (int s = 0; s < lists.nobody; s++) {
      tollsPaid[s] = 0;
      for (int a = 0, at = s * failures;
          a < failures && room[s] < Double.POSITIVE_INFINITY;
          a++, at++) {
        double[] factor = known.get(a).toll();
        boolean over = load[at] > room[s];
        double next = factor[s] * (over ? tightening : loosening);
        factor[s] = next < 1 ? 1 : next > HIGHEST_TOLL ? HIGHEST_TOLL : next;
        toll[at] = usualToll * factor[s];
        if (over) {
          overloads++;
          tollsPaid[s] += toll[at] * (load[at] - room[s]);
        }
        heaviest[s] = load[at] > load[s * failures + heaviest[s]] ? a : heaviest[s];
        work += 4;
      }
    }
  }

  /** The tolls that a server would pay with so many committed copies. */
  double tollsWith(int s, int copies) {
    double held = Purchases.room(rooms.capacity(s), copies);
    double tolls = 0;
    for (int a = 0, at = s * failures; a < failures; a++, at++) {
      tolls += load[at] > held ? known.get(a).toll()[s] * (load[at] - held) : 0;
    }
    work += failures;
    return usualToll * tolls;
  }

  double tollsPaid(int s) {
    return tollsPaid[s];
  }

  /** Adds a change of a client's ranking to the move at hand, which may have two. */
  void change(int c, int[] before, int from, int[] after) {
    int[] affected = before[from] == after[0] ? failuresOf[lists.server[after[0]]] : everyFailure;
    double units = lists.instance.demand[c];
    for (int a : affected) {
      int left = survivor(before, from, a);
      int joined = survivor(after, 0, a);
      if (left != joined) {
        double difference = lists.cost[joined] - lists.cost[left];
        serviceRise[a] += difference;
        eased.add(a, difference);
        shift(lists.server[left], a, -units);
        shift(lists.server[joined], a, units);
      }
    }
    work += 10 + 5L * affected.length;
  }

  /** What the move adds to the eased cost; infinite if it is void. Then keep it or undo it. */
  double rise() {
    double tolls = 0;
    for (int k = 0; k < changed; k++) {
      int s = changedServer[k];
      int at = s * failures + changedFailure[k];
      double before = load[at];
      double after = before + shift[at];
      newLoad[k] = after;
      shift[at] = 0;
      if (elastic) {
        eased.add(changedFailure[k], easedPrice(s, after) - easedCopies[at]);
      }
      if (after > room[s] || before > room[s]) {
        tolls += toll[at] * (overload(s, after) - overload(s, before));
      }
    }
    work += (elastic ? 8L : 5L) * changed;
    return changed == 0 ? Double.POSITIVE_INFINITY : tolls + eased.rise();
  }

  /** Keeps the move. */
  void keep() {
    for (int k = 0; k < changed; k++) {
      int s = changedServer[k];
      int a = changedFailure[k];
      int at = s * failures + a;
      double before = load[at];
      double after = newLoad[k];
      load[at] = after;
      exact[a] += serviceRise[a];
      serviceRise[a] = 0;
      if (elastic) {
        exact[a] += wholePrice(s, after) - wholePrice(s, before);
        easedCopies[at] = easedPrice(s, after);
      }
      if (after > room[s] || before > room[s]) {
        tollsPaid[s] += toll[at] * (overload(s, after) - overload(s, before));
        overloads += (after > room[s] ? 1 : 0) - (before > room[s] ? 1 : 0);
      }
      heaviest[s] = after > load[s * failures + heaviest[s]] ? a : heaviest[s];
    }
    work += 8L * changed;
    changed = 0;
    eased.keep();
  }

  /** Forgets the move. */
  void undo() {
    while (changed > 0) {
      serviceRise[changedFailure[--changed]] = 0;
    }
    eased.undo();
  }

  /** The option that serves a ranking under the failure that is now about the dearest. */
  int inWorstCase(int[] ranking, int from) {
    return survivor(ranking, from, eased.largest());
  }

  /** What elastic copies add in that failure if some load changes server. */
  double guessCopies(int from, int to, double units) {
    int left = from * failures + eased.largest();
    int joined = to * failures + eased.largest();
    return elastic
        ? easedPrice(from, load[left] - units)
            - easedCopies[left]
            + easedPrice(to, load[joined] + units)
            - easedCopies[joined]
        : 0;
  }

  /** Roughly the least that the tolls can change by if some load changes its first server. */
  double guessTolls(int from, int to, double units) {
    int receiver = units > 0 ? to : from;
    int at = receiver * failures + heaviest[receiver];
    double more = overload(receiver, load[at] + Math.abs(units)) - overload(receiver, load[at]);
    return toll[at] * more - tollsPaid[from] - tollsPaid[to];
  }

  /** The eased cost under one failure. */
  double easedCost(int a) {
    return eased.term(a);
  }

  /** An overloaded cell of the first server, from this one on, that is known to have one; or -1. */
  int overloaded(int from) {
    for (int k = 0, s = from; k < lists.nobody; k++, s = s + 1 < lists.nobody ? s + 1 : 0) {
      if (load[s * failures + heaviest[s]] > room[s]) {
        return s * failures + heaviest[s];
      }
    }
    return -1;
  }

  /** The place by which a ranking adds to the load of a cell; -1 if it does not. */
  int placeIn(int cell, int[] ranking, int from) {
    int a = cell % failures;
    int at = survivingPlace(ranking, from, a);
    work += 3;
    return lists.server[ranking[at]] * failures + a == cell ? at - from : -1;
  }

  /** Whether no cell is overloaded. */
  boolean fits() {
    return overloads == 0;
  }

  /** Whether the true cost is below a limit, if all fits and no other failure matters. */
  boolean costsLessThan(double limit) {
    return rooms.cost() + exact[dearest] < limit && exactCost() < limit;
  }

  /** The true cost, if all fits and no other failure matters. */
  double exactCost() {
    for (int a = 0; a < failures; a++) {
      dearest = exact[a] > exact[dearest] ? a : dearest;
    }
    work += failures;
    return rooms.cost() + exact[dearest];
  }

  long work() {
    return work;
  }

  private double overload(int s, double units) {
    return units > room[s] ? units - room[s] : 0;
  }

  private double wholePrice(int s, double units) {
    double copies = units * perCopy[s] - bought[s];
    return copies > 0 ? price[s] * Math.ceil(copies) : 0;
  }

  private double easedPrice(int s, double units) {
    double copies = units * perCopy[s] - bought[s];
    if (copies <= 0) {
      return 0;
    }
    double whole = Math.floor(copies);
    double part = copies - whole;
    double ramp = steepness * part;
    return price[s] * (whole + ramp / (1 + ramp - part));
  }

  private int survivor(int[] ranking, int from, int a) {
    return ranking[survivingPlace(ranking, from, a)];
  }

  private int survivingPlace(int[] ranking, int from, int a) {
    int at = from;
    while (fails[lists.server[ranking[at]] * failures + a]) {
      at++;
    }
    return at;
  }

  /** No cell is listed twice, since each of the two clients changes it at most once. */
  private void shift(int s, int a, double units) {
    int at = s * failures + a;
    if (shift[at] == 0) {
      changedServer[changed] = s;
      changedFailure[changed++] = a;
    }
    shift[at] += units;
  }
}
