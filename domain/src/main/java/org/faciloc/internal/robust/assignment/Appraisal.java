package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import java.util.BitSet;
import org.faciloc.internal.framework.collections.Smallest;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;

/**
 * A quick guess at what some sites cost with elastic copies, for choosing which to anneal.
 *
 * <p>Rents on room are adjusted until the normal loads about fit whole copies. The clients of
 * failed sites then fill the spare room nearby, and pay by the unit for any more. The linearised
 * problem has one set of rents for all sets of sites, and so cannot tell which leave room idle. For
 * one thread.
 */
final class Appraisal {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int SPARE_OPTIONS = 2;
  private static final int PASSES = 8;

  /** After so many passes the copies are rounded. */
  private static final int FRACTIONAL_PASSES = 3;

  /** As a share of the price of a unit of room. */
  private static final double FIRST_STEP = 0.5;

  /** A load that misses the room by less than this share of it takes a part of a step. */
  private static final double NEAR_MISS = 0.2;

  /** A site gets another copy once the normal load would fill this much of it. */
  private static final double WORTH_A_COPY = 0.5;

  // What load beyond whole copies pays, normally and after a failure, as a multiple of that price.
  private static final double HIGHEST_RENT = 2;
  private static final double FAILURE_RENT = 1.15;

  /** Of the maximum over failures, as a share of the worst loss. */
  private static final double SOFTNESS = 0.07;

  private final RobustInstance plain;
  private final Network network;
  private final int width;

  // By client, then option, by increasing rate. The last is the penalty, at site `plain.sites`.
  private final int[] site;
  private final double[] rate;

  // By client: the option that serves it normally, and the next client of the same site.
  private final int[] served;
  private final int[] next;

  // By site, and one more for the penalty.
  private final int[] isOpen;
  private final int[] firstClient;
  private final boolean[] fails;
  private final double[] unitPrice;
  private final double[] centreRent;
  private final double[] rent;
  private final double[] step;
  private final double[] copies;
  private final double[] load;
  private final double[] received;

  private int[] open = new int[0];
  private long work;

  Appraisal(RobustInstance plain) {
    this.plain = plain;
    network = plain.network;
    width = plain.failures + 2 + SPARE_OPTIONS;
    site = new int[plain.clients * width];
    rate = new double[site.length];
    served = new int[plain.clients];
    next = new int[plain.clients];
    int servers = plain.sites + 1;
    isOpen = new int[servers];
    firstClient = new int[servers];
    fails = new boolean[servers];
    unitPrice = new double[servers];
    Arrays.setAll(unitPrice, i -> i < plain.sites ? network.opening[i] / network.capacity[i] : 0);
    centreRent = new double[servers];
    rent = new double[servers];
    step = new double[servers];
    copies = new double[servers];
    load = new double[servers];
    received = new double[servers];
  }

  /** Appraises some sites, whose rents the next appraisals start from. */
  double centreOn(BitSet sites) {
    double cost = cost(sites);
    sites.stream().forEach(i -> centreRent[i] = rent[i]);
    return cost;
  }

  /** The guess; infinite if the sites break a rule or are too few for some client. */
  double cost(BitSet sites) {
    if (!plain.rules.admit(sites) || !list(sites)) {
      return NEVER;
    }
    return plain.priceOf(sites) + normalCost() + worstLoss();
  }

  long work() {
    return work;
  }

  private boolean list(BitSet sites) {
    open = sites.stream().toArray();
    Arrays.setAll(isOpen, i -> sites.get(i) ? 1 : 0);
    for (int c = 0; c < plain.clients; c++) {
      Near near = plain.near(c);
      int at = c * width;
      int last = at + width - 1;
      int k = 0;
      for (; at < last && near.rate[k] < plain.penalty[c]; k++) {
        near = k < near.site.length ? near : plain.near(c, k + 1, NEVER);
        site[at] = near.site[k];
        rate[at] = near.rate[k];
        at += isOpen[near.site[k]];
      }
      for (; at <= last; at++) {
        site[at] = plain.sites;
        rate[at] = plain.penalty[c];
      }
      work += 10 + k;
      if (rate[c * width + plain.failures] == NEVER) {
        return false;
      }
    }
    return true;
  }

  /** The dual value of the rents, once the copies have been rounded. */
  private double normalCost() {
    for (int i : open) {
      rent[i] = centreRent[i];
      step[i] = FIRST_STEP * unitPrice[i];
      copies[i] = network.leastCopies(i);
    }
    double best = -NEVER;
    for (int pass = 0; pass < PASSES; pass++) {
      double value = serveAll();
      for (int i : open) {
        if (pass == FRACTIONAL_PASSES) {
          double filled = Math.ceil(load[i] / network.capacity[i] - WORTH_A_COPY);
          copies[i] = Math.max(copies[i], Math.min(network.limits.maxCopies[i], filled));
        }
        value += extraCopies(i) - rent[i] * room(i);
        double wanted = load[i] > room(i) ? 1 : -1;
        double highest = unitPrice[i] * (pass < FRACTIONAL_PASSES ? 1 : HIGHEST_RENT);
        double size = Math.abs(step[i]) * (pass == 0 || wanted * step[i] > 0 ? 1 : 0.5);
        step[i] = wanted * size;
        double push = Math.min(1, Math.abs(load[i] / room(i) - 1) / NEAR_MISS);
        rent[i] = Math.max(0, Math.min(highest, rent[i] + push * step[i]));
      }
      best = pass >= FRACTIONAL_PASSES ? Math.max(best, value) : best;
    }
    return best;
  }

  private double serveAll() {
    Arrays.fill(load, 0);
    double total = 0;
    for (int c = 0; c < served.length; c++) {
      int best = c * width;
      double least = rate[best] + rent[site[best]];
      for (int at = best + 1; rate[at] < least; at++) {
        double value = rate[at] + rent[site[at]];
        if (value < least) {
          least = value;
          best = at;
        }
        if (site[at] == plain.sites) {
          break;
        }
      }
      served[c] = best;
      load[site[best]] += plain.demand[c];
      total += plain.demand[c] * least;
    }
    work += 3L * served.length;
    return total;
  }

  private double room(int i) {
    return Math.min(copies[i] * network.capacity[i], 2 * plain.totalDemand);
  }

  private double extraCopies(int i) {
    return (copies[i] - network.leastCopies(i)) * network.opening[i];
  }

  /**
   * Each site fails together with those that would take most of its clients, or with those whose
   * own failures lose most. Annealing can ease a few bad failures, so the maximum is soft.
   */
  private double worstLoss() {
    Arrays.fill(firstClient, -1);
    for (int c = 0; c < served.length; c++) {
      next[c] = firstClient[site[served[c]]];
      firstClient[site[served[c]]] = c;
    }
    int most = Math.min(plain.failures, open.length);
    int[] failed = new int[most + 1];
    double[] single = new double[open.length];
    double[] losses = new double[2 * open.length];
    for (int s = 0; s < open.length; s++) {
      failed[0] = open[s];
      for (int count = 1; count <= most && failed[count - 1] >= 0; count++) {
        losses[s] = loss(failed, count);
        single[s] = count == 1 ? losses[s] : single[s];
      }
    }
    Arrays.sort(single);
    int top = open.length - most;
    double others = Arrays.stream(single, Math.min(top + 1, open.length), open.length).sum();
    for (int s = 0; s < open.length; s++) {
      losses[open.length + s] = s <= top ? others + single[s] : 0;
    }
    double worst = Arrays.stream(losses).max().orElse(0);
    double softness = SOFTNESS * worst;
    return softness > 0
        ? worst
            + softness
                * StrictMath.log(
                    Arrays.stream(losses).map(x -> StrictMath.exp((x - worst) / softness)).sum())
        : 0;
  }

  /** What so many sites lose by failing. Puts after them the one that receives most, or -1. */
  private double loss(int[] failed, int count) {
    double loss = 0;
    for (int k = 0; k < count; k++) {
      fails[failed[k]] = true;
      loss -= extraCopies(failed[k]);
    }
    for (int k = 0; k < count; k++) {
      for (int c = firstClient[failed[k]]; c >= 0; c = next[c]) {
        loss += plain.demand[c] * (rehouse(c) - rate[served[c]]);
      }
    }
    failed[count] = -1;
    double most = 0;
    for (int i : open) {
      failed[count] = received[i] > most ? i : failed[count];
      most = Math.max(most, received[i]);
      received[i] = 0;
      fails[i] = false;
    }
    work += 2L * open.length;
    return loss;
  }

  /** Sends a client to its cheapest survivor, and returns what a unit costs there. */
  private double rehouse(int c) {
    double least = NEVER;
    int best = plain.sites;
    for (int at = c * width; at < (c + 1) * width && rate[at] < least; at++) {
      int i = site[at];
      boolean isFull = i < plain.sites && received[i] + plain.demand[c] / 2 > room(i) - load[i];
      double value = rate[at] + (isFull ? FAILURE_RENT * unitPrice[i] : rent[i]);
      if (value < least && !fails[i]) {
        least = value;
        best = i;
      }
    }
    received[best] += plain.demand[c];
    work += 12;
    return least;
  }

  /** Of the optional sites last appraised, those whose clients a closed site suits best. */
  int[] rivals(int in, int count) {
    double[] lured = new double[plain.sites + 1];
    double[] offered = plain.ratesAt(in);
    for (int c = 0, at = 0; c < served.length; c++, at += width) {
      if (offered[c] < rate[at + 1]) {
        lured[site[at]] += plain.demand[c] * (rate[at + 1] - Math.max(rate[at], offered[c]));
      }
    }
    work += served.length;
    Smallest most = new Smallest(count, 0);
    Arrays.stream(open).filter(plain::isOptional).forEach(i -> most.offer(i, -lured[i]));
    int found = most.sort();
    return Arrays.copyOf(most.items(), found);
  }
}
