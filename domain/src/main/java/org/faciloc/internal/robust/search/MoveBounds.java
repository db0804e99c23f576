package org.faciloc.internal.robust.search;

import static org.faciloc.internal.robust.search.Rankings.NO_SITE;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.Smallest;
import org.faciloc.internal.framework.selection.SiteTally;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;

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

  private final RobustInstance instance;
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

  MoveBounds(RobustInstance instance, Rankings rankings) {
    this.instance = instance;
    this.rankings = rankings;
    slot = new int[instance.sites];
    failed = new boolean[instance.sites];
    gain = new double[instance.sites + 1];
    loss = new double[instance.sites + 1];
  }

  /** Starts again from the sites now ranked, ruling out only the moves that break a rule. */
  void reset(SiteChoice current) {
    open = current.open().stream().toArray();
    int width = instance.sites + 1;
    if (bound.length < width * (open.length + 1)) {
      bound = new double[width * Math.min(width, open.length + 8)];
      extra = new double[bound.length];
    }
    for (int in = 0; in < instance.sites; in++) {
      bound[in] = instance.isOptional(in) && !current.open().get(in) ? -NEVER : NEVER;
    }
    bound[instance.sites] = -NEVER;
    prices = instance.priceOf(current.open());
    for (int s = open.length; s >= 0; s--) {
      boolean allowed =
          s < open.length ? instance.isOptional(open[s]) : s < instance.rules.limits.most;
      if (allowed) {
        System.arraycopy(bound, 0, bound, s * width, width);
      } else {
        Arrays.fill(bound, s * width, (s + 1) * width, NEVER);
      }
      if (s < open.length) {
        slot[open[s]] = s;
      }
    }
    bound[open.length * width + instance.sites] = NEVER;
    if (instance.rules.limits.constrainsSites()) {
      keepWithin(instance.rules.tally(current.open()));
    }
  }

  private void keepWithin(SiteTally tally) {
    double[] spend = instance.rules.spend;
    for (int move = 0; move < (instance.sites + 1) * (open.length + 1); move++) {
      int in = entering(move);
      int out = leaving(move);
      double change = (in == NO_SITE ? 0 : spend[in]) - (out == NO_SITE ? 0 : spend[out]);
      if (bound[move] < NEVER && tally.excessChange(in, out, change) > 0) {
        bound[move] = NEVER;
      }
    }
    work += 10L * instance.sites * open.length;
  }

  /** Raises the bounds to the costs under a failure of some of the open sites. */
  void raise(int[] failure) {
    int width = instance.sites + 1;
    Arrays.fill(gain, 0);
    Arrays.fill(loss, 0);
    Arrays.fill(extra, 0, width * (open.length + 1), 0);
    double cost = prices;
    for (int i : failure) {
      failed[i] = true;
      cost += instance.writeOff[i];
    }
    for (int c = 0; c < instance.clients; c++) {
      cost += scan(c);
    }
    for (int s = 0; s <= open.length; s++) {
      raiseRow(s, s < open.length ? cost + loss[s] - instance.netPrice(open[s]) : cost);
    }
    for (int i : failure) {
      failed[i] = false;
    }
    work += 2L * width * open.length;
  }

  /** At most so many moves whose bound is below a cost, lowest first. */
  int[] promising(int count, double below) {
    Smallest lowest = new Smallest(count);
    for (int move = 0; move < (instance.sites + 1) * (open.length + 1); move++) {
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
    int in = move % (instance.sites + 1);
    return in < instance.sites ? in : NO_SITE;
  }

  int leaving(int move) {
    int s = move / (instance.sites + 1);
    return s < open.length ? open[s] : NO_SITE;
  }

  long work() {
    return work;
  }

  private void raiseRow(int s, double afterDrop) {
    int row = s * (instance.sites + 1);
    boolean replacesFailed = s < open.length && failed[open[s]];
    double base = replacesFailed ? afterDrop - instance.writeOff[open[s]] : afterDrop;
    for (int in = 0; in < instance.sites; in++) {
      double change = replacesFailed ? instance.writeOff[in] : -gain[in] - extra[row + in];
      double cost = base + instance.netPrice(in) + change;
      if (cost > bound[row + in]) {
        bound[row + in] = cost;
      }
    }
    bound[row + instance.sites] = Math.max(bound[row + instance.sites], base);
  }

  /** Notes what each move does to one client, and returns its cost without any. */
  private double scan(int c) {
    int first = survivor(c * rankings.depth);
    double now = rankings.rate[first];
    double next = rankings.rate[survivor(first + 1)];
    Near near = instance.near(c, instance.horizon, next);
    int length = Math.min(near.site.length, instance.horizon);
    if (near.rate[length] < next || next == NEVER) {
      // Any finite rate up to the true one keeps the bounds valid.
      next = Math.max(now, near.rate[length - 1]);
    }
    int s = rankings.site[first] == NO_SITE ? open.length : slot[rankings.site[first]];
    int row = s * (instance.sites + 1);
    double units = instance.demand[c];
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
