package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.Smallest;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.problem.CopyMode;

/**
 * Each client's few best ways to be served by some open sites, by increasing rate in the linearised
 * problem.
 *
 * <p>A server is a position among the open sites. One more, {@link #nobody}, is the penalty: it
 * never fails, so whatever follows it in a ranking does not count. Immutable.
 */
final class CandidateLists {
  private static final int SPARE = 5;

  final Network network;
  final RobustInstance instance;
  final BitSet open;
  final CopyMode buying;

  /** By server. */
  final int[] site;

  final int nobody;

  /** Whether some site may be unable to have the copies that its load needs. */
  private final boolean mayRunOut;

  /** By client: its first option. */
  final int[] first;

  /** By option. */
  final int[] server;

  /** By option: the true cost of serving the whole client. */
  final double[] cost;

  CandidateLists(RobustInstance linearised, BitSet open, CopyMode buying) {
    this.buying = buying;
    this.network = linearised.network;
    this.instance = linearised;
    this.open = open;
    site = open.stream().toArray();
    nobody = site.length;
    mayRunOut =
        Arrays.stream(site).anyMatch(i -> Purchases.mostLoad(network, i) < instance.totalDemand)
            || (buying == CopyMode.COMMITTED && network.limits.hasBudget());
    int most = Math.min(nobody + 1, network.failures + 1 + SPARE);
    first = new int[instance.clients + 1];
    server = new int[instance.clients * (most + 1)];
    cost = new double[server.length];
    for (int c = 0; c < instance.clients; c++) {
      first[c + 1] = list(c, most);
    }
  }

  private int list(int c, int most) {
    Smallest cheapest = new Smallest(most);
    for (int s = 0; s < nobody; s++) {
      cheapest.offer(s, instance.rate(site[s], c));
    }
    cheapest.offer(nobody, instance.penalty[c]);
    int found = cheapest.sort();
    // Where room is limited, even a dear penalty may be the only way out.
    boolean addsPenalty =
        mayRunOut
            && instance.penalty[c] < Double.POSITIVE_INFINITY
            && Arrays.stream(cheapest.items(), 0, found).noneMatch(s -> s == nobody);
    int at = first[c];
    for (int k = 0; k < found + (addsPenalty ? 1 : 0); k++) {
      int s = k < found ? cheapest.items()[k] : nobody;
      server[at] = s;
      cost[at++] =
          instance.demand[c]
              * (s == nobody ? instance.penalty[c] : network.rate(site[s], instance.position(c)));
    }
    return at;
  }

  boolean isCommitted() {
    return buying == CopyMode.COMMITTED;
  }

  /** Whether some failure may overload a server. */
  boolean hasLimitedRoom() {
    return isCommitted() || mayRunOut;
  }

  int count(int c) {
    return first[c + 1] - first[c];
  }

  /** The places in a client's ranking. */
  int length(int c) {
    return Math.min(count(c), network.failures + 1);
  }

  /** A client's option for a server; -1 if it has none. */
  int find(int c, int wanted) {
    for (int option = first[c]; option < first[c + 1]; option++) {
      if (server[option] == wanted) {
        return option;
      }
    }
    return -1;
  }

  /** The server of a site; below 0 if it is closed. */
  int serverOf(int i) {
    return Arrays.binarySearch(site, i);
  }

  /** Every client's cheapest options: α + 1 places a client. */
  int[] cheapestFirst() {
    int places = network.failures + 1;
    int[] ranking = new int[instance.clients * places];
    Arrays.setAll(ranking, at -> first[at / places] + at % places);
    return ranking;
  }

  /** The rankings of another plan, for the clients to whom the change of sites means nothing. */
  int[] following(RankedPlan plan) {
    int places = network.failures + 1;
    int[] ranking = cheapestFirst();
    int[] kept = new int[places];
    for (int c = 0; c < instance.clients; c++) {
      int[] old = plan.rankings[instance.position(c)];
      int count = Math.min(old.length + 1, length(c));
      boolean keeps = old.length <= count;
      for (int r = 0; r < count && keeps; r++) {
        kept[r] = find(c, r < old.length ? serverOf(old[r]) : nobody);
        int natural = server[first[c] + r];
        keeps = kept[r] >= 0 && (natural == nobody || plan.open.get(site[natural]));
      }
      for (int r = count - 1; r >= 0 && keeps; r--) {
        promote(ranking, c * places, length(c), kept[r], 0);
      }
    }
    return ranking;
  }

  int[] everyClient() {
    return IntStream.range(0, instance.clients).toArray();
  }

  /** The clients who gain or lose a site against another plan; all of them if none does. */
  int[] touchedSince(RankedPlan plan) {
    int[] touched = IntStream.range(0, instance.clients).filter(c -> isTouched(c, plan)).toArray();
    return touched.length > 0 ? touched : everyClient();
  }

  private boolean isTouched(int c, RankedPlan plan) {
    for (int option = first[c]; option < first[c] + length(c); option++) {
      if (server[option] != nobody && !plan.open.get(site[server[option]])) {
        return true;
      }
    }
    for (int i : plan.rankings[instance.position(c)]) {
      if (!open.get(i)) {
        return true;
      }
    }
    return false;
  }

  /** Puts an option at a place in a ranking; those between there and where it was make room. */
  static void promote(int[] ranking, int from, int length, int option, int place) {
    int at = from;
    while (at < from + length - 1 && ranking[at] != option) {
      at++;
    }
    for (; at > from + place; at--) {
      ranking[at] = ranking[at - 1];
    }
    for (; at < from + place; at++) {
      ranking[at] = ranking[at + 1];
    }
    ranking[at] = option;
  }

  /** Rankings of options as rankings of sites, for every client of the problem. */
  int[][] toSites(int[] ranking) {
    int[][] sites = new int[network.clients][0];
    for (int c = 0; c < instance.clients; c++) {
      int from = c * (network.failures + 1);
      int length = 0;
      while (length < length(c) && server[ranking[from + length]] != nobody) {
        length++;
      }
      int[] ranked = new int[length];
      Arrays.setAll(ranked, r -> site[server[ranking[from + r]]]);
      sites[instance.position(c)] = ranked;
    }
    return sites;
  }
}
