package org.faciloc.internal.reliable;

import org.faciloc.internal.model.Near;

/**
 * What a set of sites costs, nearly, and what opening or closing each one would change. A client
 * that could lose every site and has no penalty costs more than any plan. For one thread.
 */
final class Marginals {
  /**
   * Receives, for an entry of a client's list, what the site is worth to it and what is at stake
   * there.
   */
  @FunctionalInterface
  interface Visitor {
    void accept(int j, int e, int site, double worth, double stake);
  }

  /** By site. */
  final double[] change;

  long work;

  private final ReliableInstance instance;
  private final double ceiling;
  private final double[] reaching;

  Marginals(ReliableInstance instance, double ceiling) {
    this.instance = instance;
    this.ceiling = ceiling;
    change = new double[instance.sites];
    reaching = new double[instance.sites];
  }

  /** Returns the cost, and fills in {@link #change}. */
  double evaluate(boolean[] open) {
    double cost = instance.closings;
    for (int i = 0; i < change.length; i++) {
      change[i] = open[i] ? -instance.price[i] : instance.price[i];
      cost += open[i] ? instance.price[i] : 0;
    }
    return cost
        + visit(open, 1e-6, (j, e, i, worth, stake) -> change[i] += open[i] ? worth : -worth);
  }

  /**
   * Visits each client's list, last entry first, and returns the cost of service.
   *
   * @param precision a list is left once the rest of it could change the client's cost by this
   *     share
   */
  double visit(boolean[] open, double precision, Visitor visitor) {
    double total = 0;
    for (int j = 0; j < instance.clients; j++) {
      total += instance.demand[j] > 0 ? visit(j, open, precision, visitor) : 0;
    }
    return total;
  }

  private double visit(int j, boolean[] open, double precision, Visitor visitor) {
    double[] chance = instance.chance;
    double penalty = instance.network.penalty[j];
    double fallback = penalty < ReliableInstance.NEVER ? penalty : ceiling / instance.demand[j];
    Near near = instance.lists.of(j);
    double waiting = 1;
    double cost = 0;
    // The chance of getting this far without the safest site, which a move may close.
    double withoutSafest = 1;
    double safest = 1;
    int end = 0;
    for (; near.rate[end] < fallback && withoutSafest * fallback > precision * cost; end++) {
      near = end == near.site.length ? instance.lists.longer(j, near) : near;
      reaching[end] = waiting;
      int i = near.site[end];
      if (open[i]) {
        cost += waiting * (1 - chance[i]) * near.rate[end];
        withoutSafest *= Math.max(safest, chance[i]);
        safest = Math.min(safest, chance[i]);
        waiting *= chance[i];
      }
    }
    double onward = fallback;
    for (int e = end - 1; e >= 0; e--) {
      int i = near.site[e];
      double served = instance.demand[j] * reaching[e] * (1 - chance[i]);
      visitor.accept(j, e, i, served * (onward - near.rate[e]), served * onward);
      onward = open[i] ? (1 - chance[i]) * near.rate[e] + chance[i] * onward : onward;
    }
    work += 3L * end + 4;
    return instance.demand[j] * onward;
  }
}
