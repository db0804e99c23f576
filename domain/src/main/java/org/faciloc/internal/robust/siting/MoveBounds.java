package org.faciloc.internal.robust.siting;

import static org.faciloc.internal.robust.siting.Rankings.NO_SITE;

import java.util.Arrays;
import org.faciloc.internal.network.Near;
import org.faciloc.internal.network.Smallest;

/**
 * A lower bound on the cost after every add, drop and swap at once.
 *
 * <p>Under one given failure the problem is plain facility location, where one scan prices all
 * moves (Resende and Werneck's gain, loss and extra). The worst case is at least the cost under
 * each failure tried, so a few of them rule out nearly every move. A site that replaces a failed
 * one fails in its place.
 */
final class MoveBounds {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Siting siting;
  private final Rankings rankings;
  private final int[] slot;
  private final boolean[] failed;
  // Index `sites` stands for adding nothing, and slot `open.length` for dropping nothing.
  private final double[] gain;
  private final double[] loss;
  private double[] extra = new double[0];
  private double[] bound = new double[0];
  private int[] open = new int[0];
  private double prices;
  private long work;

  MoveBounds(Siting siting, Rankings rankings) {
    this.siting = siting;
    this.rankings = rankings;
    slot = new int[siting.sites];
    failed = new boolean[siting.sites];
    gain = new double[siting.sites + 1];
    loss = new double[siting.sites + 1];
  }

  /** Starts again from the sites now ranked, ruling out only the moves that break a rule. */
  void reset(Choice current) {
    open = current.open().stream().toArray();
    int width = siting.sites + 1;
    if (bound.length < width * (open.length + 1)) {
      bound = new double[width * Math.min(width, open.length + 8)];
      extra = new double[bound.length];
    }
    for (int in = 0; in < siting.sites; in++) {
      bound[in] = siting.isOptional(in) && !current.open().get(in) ? -NEVER : NEVER;
    }
    bound[siting.sites] = -NEVER;
    prices = 0;
    for (int s = open.length; s >= 0; s--) {
      boolean allowed = s < open.length ? siting.isOptional(open[s]) : s < siting.maxSites;
      if (allowed) {
        System.arraycopy(bound, 0, bound, s * width, width);
      } else {
        Arrays.fill(bound, s * width, (s + 1) * width, NEVER);
      }
      if (s < open.length) {
        slot[open[s]] = s;
        prices += siting.price[open[s]];
      }
    }
    bound[open.length * width + siting.sites] = NEVER;
  }

  /** Raises the bounds to the costs under a failure of some of the open sites. */
  void raise(int[] failure) {
    int width = siting.sites + 1;
    Arrays.fill(gain, 0);
    Arrays.fill(loss, 0);
    Arrays.fill(extra, 0, width * (open.length + 1), 0);
    double cost = prices;
    for (int i : failure) {
      failed[i] = true;
      cost += siting.writeOff[i];
    }
    for (int c = 0; c < siting.clients; c++) {
      cost += scan(c);
    }
    for (int s = 0; s <= open.length; s++) {
      raiseRow(s, s < open.length ? cost + loss[s] - siting.price[open[s]] : cost);
    }
    for (int i : failure) {
      failed[i] = false;
    }
    work += 2L * width * open.length;
  }

  /** At most so many moves whose bound is below a cost, lowest first. */
  int[] promising(int count, double below) {
    Smallest lowest = new Smallest(count);
    for (int move = 0; move < (siting.sites + 1) * (open.length + 1); move++) {
      if (bound[move] < below) {
        lowest.offer(move, bound[move]);
      }
    }
    int found = lowest.sort();
    return Arrays.copyOf(lowest.items(), found);
  }

  double bound(int move) {
    return bound[move];
  }

  void ruleOut(int move) {
    bound[move] = NEVER;
  }

  int entering(int move) {
    int in = move % (siting.sites + 1);
    return in < siting.sites ? in : NO_SITE;
  }

  int leaving(int move) {
    int s = move / (siting.sites + 1);
    return s < open.length ? open[s] : NO_SITE;
  }

  long work() {
    return work;
  }

  private void raiseRow(int s, double afterDrop) {
    int row = s * (siting.sites + 1);
    boolean replacesFailed = s < open.length && failed[open[s]];
    double base = replacesFailed ? afterDrop - siting.writeOff[open[s]] : afterDrop;
    for (int in = 0; in < siting.sites; in++) {
      double change = replacesFailed ? siting.writeOff[in] : -gain[in] - extra[row + in];
      double cost = base + siting.price[in] + change;
      if (cost > bound[row + in]) {
        bound[row + in] = cost;
      }
    }
    bound[row + siting.sites] = Math.max(bound[row + siting.sites], base);
  }

  /** Notes what each move does to one client, and returns its cost without any. */
  private double scan(int c) {
    int first = survivor(c * rankings.depth);
    double now = rankings.rate[first];
    double next = rankings.rate[survivor(first + 1)];
    Near near = siting.near(c, siting.horizon, next);
    int length = Math.min(near.site.length, siting.horizon);
    if (near.rate[length] < next || next == NEVER) {
      // Any finite rate up to the true one keeps the bounds valid.
      next = Math.max(now, near.rate[length - 1]);
    }
    int s = rankings.site[first] == NO_SITE ? open.length : slot[rankings.site[first]];
    int row = s * (siting.sites + 1);
    double units = siting.demand[c];
    double dropped = units * (next - now);
    loss[s] += dropped;
    int k = 0;
    for (; k < length && near.rate[k] < now; k++) {
      gain[near.site[k]] += units * (now - near.rate[k]);
      extra[row + near.site[k]] += dropped;
    }
    for (; k < length && near.rate[k] < next; k++) {
      extra[row + near.site[k]] += units * (next - near.rate[k]);
    }
    work += 12 + 2L * k;
    return units * now;
  }

  private int survivor(int from) {
    int at = from;
    while (rankings.site[at] != NO_SITE && failed[rankings.site[at]]) {
      at++;
    }
    return at;
  }
}
