package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.problem.CopyMode;

/**
 * Loads and costs under each of a few failures, kept up to date as rankings change.
 *
 * <p>The price of copies is a staircase, on which most moves change nothing and a few change a lot.
 * So the table also keeps an eased cost, in which each step is a curve that starts at a given
 * steepness: at 1 the copies are fractional, and as it grows they become whole. It also charges for
 * load beyond a site's most copies, and for spend beyond the budget.
 */
final class LoadTable {
  /** The share of the eased cost that is the mean over failures, so that all of them count. */
  private static final double MEAN_SHARE = 0.2;

  private final CandidateLists lists;
  private final boolean committed;
  private final int failures;
  private final double steepness;
  private final double[] price;
  private final double[] perCopy;
  private final double[] bought;
  private final double upFront;
  private final double budgetLeft;
  private final double overloadRate;

  /** The load that a unit of overspend is charged as. */
  private final double loadPerSpend;

  private final double[] mostLoad;

  /** The servers that can be overloaded. */
  private final int[] limited;

  /** By server, then failure. */
  private final boolean[] fails;

  /** Likewise. */
  private final double[] load;

  private final int[][] failuresOf;
  private final int[] everyFailure;

  // By failure, and one more place for the committed copies.
  private final double[] eased;
  private final double[] exact;
  private final double[] easedBefore;
  private final double[] exactBefore;

  private final double[] peak;
  private final boolean[] isTouched;
  private final int[] touched;
  private final double[] peakBefore;
  private final int[] changed;
  private final double[] loadBefore;
  private int dearest;
  private int touchedCount;
  private int changedCount;
  private long work;

  /** Creates the table for rankings of options, under failures given as sites. */
  LoadTable(
      CandidateLists lists,
      List<int[]> failureSites,
      int[] ranking,
      double steepness,
      double overloadRate) {
    this.overloadRate = overloadRate;
    Network network = lists.network;
    this.lists = lists;
    this.steepness = steepness;
    committed = lists.buying == CopyMode.COMMITTED;
    failures = failureSites.size();
    int servers = lists.nobody + 1;
    price = new double[servers];
    perCopy = new double[servers];
    bought = new double[servers];
    mostLoad = new double[servers];
    Arrays.fill(mostLoad, Double.POSITIVE_INFINITY);
    for (int s = 0; s < lists.nobody; s++) {
      int i = lists.site[s];
      price[s] = network.opening[i];
      perCopy[s] = 1 / network.capacity[i];
      bought[s] = network.leastCopies(i);
      mostLoad[s] =
          Purchases.mostLoad(network, i) < lists.instance.totalDemand
              ? Purchases.mostLoad(network, i)
              : mostLoad[s];
    }
    limited =
        IntStream.range(0, servers).filter(s -> mostLoad[s] < Double.POSITIVE_INFINITY).toArray();
    int[] least = Purchases.leastCopies(network, lists.open);
    upFront = Purchases.cost(network, least);
    budgetLeft = Purchases.budgetLeft(network, least);
    loadPerSpend =
        lists.instance.totalDemand / Math.max(Double.MIN_NORMAL, Arrays.stream(price).sum());
    fails = new boolean[servers * failures];
    for (int a = 0; a < failures; a++) {
      for (int i : failureSites.get(a)) {
        fails[lists.serverOf(i) * failures + a] = true;
      }
    }
    everyFailure = IntStream.range(0, failures).toArray();
    failuresOf = new int[servers][];
    Arrays.setAll(
        failuresOf, s -> IntStream.of(everyFailure).filter(a -> fails[s * failures + a]).toArray());
    load = new double[servers * failures];
    eased = new double[failures + 1];
    exact = new double[failures + 1];
    easedBefore = new double[failures + 1];
    exactBefore = new double[failures + 1];
    peak = new double[servers];
    isTouched = new boolean[servers];
    touched = new int[servers];
    peakBefore = new double[servers];
    changed = new int[4 * failures];
    loadBefore = new double[4 * failures];
    fill(ranking);
  }

  private void fill(int[] ranking) {
    for (int c = 0; c < lists.instance.clients; c++) {
      for (int a = 0; a < failures; a++) {
        int option = survivor(ranking, c * (lists.network.failures + 1), a);
        load[lists.server[option] * failures + a] += lists.instance.demand[c];
        exact[a] += lists.cost[option];
      }
    }
    System.arraycopy(exact, 0, eased, 0, failures);
    for (int s = 0; s < lists.nobody; s++) {
      repeak(s);
      for (int a = 0; a < failures && !committed; a++) {
        charge(a, s, 0, load[s * failures + a]);
      }
    }
    work += (long) failures * (3L * lists.instance.clients + 20L * lists.nobody);
    keep();
  }

  /** Changes a client's ranking, at most twice before {@link #keep} or {@link #undo}. */
  boolean change(int c, int[] before, int beforeFrom, int[] after) {
    boolean sameFirst = before[beforeFrom] == after[0];
    int[] affected = sameFirst ? failuresOf[lists.server[after[0]]] : everyFailure;
    int changedBefore = changedCount;
    double units = lists.instance.demand[c];
    for (int a : affected) {
      int left = survivor(before, beforeFrom, a);
      int joined = survivor(after, 0, a);
      if (left != joined) {
        double difference = lists.cost[joined] - lists.cost[left];
        eased[a] += difference;
        exact[a] += difference;
        shift(a, lists.server[left], -units);
        shift(a, lists.server[joined], units);
      }
    }
    work += 30 + 12L * affected.length + 2L * failures;
    return changedCount > changedBefore;
  }

  /** The option that serves a ranking under the failure that is now the dearest. */
  int inWorstCase(int[] ranking, int from) {
    return survivor(ranking, from, dearest);
  }

  /** Roughly the least that the eased copies can change by if some load changes server. */
  double guess(int from, int to, double units) {
    work += 25;
    if (peak[from] > mostLoad[from] || peak[to] > mostLoad[to] || exact[failures] > budgetLeft) {
      return Double.NEGATIVE_INFINITY;
    }
    if (committed) {
      int relieved = units > 0 ? from : to;
      return easedPrice(relieved, peak[relieved] - Math.abs(units))
          - easedPrice(relieved, peak[relieved]);
    }
    double left = load[from * failures + dearest];
    double joined = load[to * failures + dearest];
    return easedPrice(from, left - units)
        - easedPrice(from, left)
        + easedPrice(to, joined + units)
        - easedPrice(to, joined);
  }

  private double easedPrice(int s, double units) {
    double copies = units * perCopy[s] - Network.LOAD_SLACK - bought[s];
    if (copies <= 0) {
      return 0;
    }
    return price[s] * easedCopies(copies, Math.ceil(copies));
  }

  private double easedCopies(double copies, double whole) {
    double part = copies - whole + 1;
    double ramp = steepness * part;
    return whole - 1 + ramp / (1 + ramp - part);
  }

  /** What the search minimises. */
  double easedCost() {
    for (int k = 0; k < touchedCount; k++) {
      repeak(touched[k]);
    }
    double highest = eased[0];
    double sum = 0;
    for (int a = 0; a < failures; a++) {
      highest = eased[a] > highest ? eased[a] : highest;
      sum += eased[a];
    }
    double excess = overload();
    if (exact[failures] > budgetLeft) {
      // The eased part shows the way down a step.
      excess += loadPerSpend * (exact[failures] - budgetLeft + eased[failures]) / 2;
    }
    return eased[failures]
        + (1 - MEAN_SHARE) * highest
        + MEAN_SHARE * sum / failures
        + overloadRate * excess;
  }

  /**
   * As {@link RankedPlan#excess}, if no other failure matters. Read it after {@link #easedCost}.
   */
  double excess() {
    return overload() + Math.max(0, exact[failures] - budgetLeft);
  }

  private double overload() {
    double overload = 0;
    for (int s : limited) {
      overload += peak[s] > mostLoad[s] ? peak[s] - mostLoad[s] : 0;
    }
    return overload;
  }

  /** The true cost if no other failure matters. Read it after {@link #easedCost}. */
  double exactCost() {
    double highest = exact[0];
    for (int a = 1; a < failures; a++) {
      highest = exact[a] > highest ? exact[a] : highest;
    }
    return upFront + exact[failures] + highest;
  }

  /** Keeps the changes. */
  void keep() {
    System.arraycopy(eased, 0, easedBefore, 0, failures + 1);
    System.arraycopy(exact, 0, exactBefore, 0, failures + 1);
    for (int a = 0; a < failures; a++) {
      dearest = eased[a] > eased[dearest] ? a : dearest;
    }
    changedCount = 0;
    while (touchedCount > 0) {
      isTouched[touched[--touchedCount]] = false;
    }
  }

  /** Takes back the changes since they were last kept. */
  void undo() {
    System.arraycopy(easedBefore, 0, eased, 0, failures + 1);
    System.arraycopy(exactBefore, 0, exact, 0, failures + 1);
    while (changedCount > 0) {
      changedCount--;
      load[changed[changedCount]] = loadBefore[changedCount];
    }
    while (touchedCount > 0) {
      int s = touched[--touchedCount];
      isTouched[s] = false;
      peak[s] = peakBefore[s];
    }
  }

  long work() {
    return work;
  }

  private int survivor(int[] ranking, int from, int a) {
    int at = from;
    while (fails[lists.server[ranking[at]] * failures + a]) {
      at++;
    }
    return ranking[at];
  }

  private void shift(int a, int s, double units) {
    int at = s * failures + a;
    double before = load[at];
    changed[changedCount] = at;
    loadBefore[changedCount++] = before;
    load[at] = before + units;
    if (!committed) {
      charge(a, s, before, before + units);
    }
    if (!isTouched[s] && (committed || mostLoad[s] < Double.POSITIVE_INFINITY)) {
      isTouched[s] = true;
      touched[touchedCount++] = s;
      peakBefore[s] = peak[s];
    }
  }

  private void repeak(int s) {
    double highest = 0;
    for (int at = s * failures; at < (s + 1) * failures; at++) {
      highest = load[at] > highest ? load[at] : highest;
    }
    if (committed) {
      charge(failures, s, peak[s], highest);
    }
    peak[s] = highest;
  }

  private void charge(int account, int s, double loadBefore, double loadAfter) {
    double before = loadBefore * perCopy[s] - Network.LOAD_SLACK - bought[s];
    double after = loadAfter * perCopy[s] - Network.LOAD_SLACK - bought[s];
    if (before > 0) {
      pay(account, before, -price[s]);
    }
    if (after > 0) {
      pay(account, after, price[s]);
    }
  }

  private void pay(int account, double copies, double each) {
    double whole = Math.ceil(copies);
    exact[account] += each * whole;
    eased[account] += each * easedCopies(copies, whole);
  }
}
