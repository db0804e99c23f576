package org.faciloc.internal.robust.recourse;

import java.util.Arrays;

/**
 * The clients whose offers have reached one site in some scenario. Its loops avoid branching on the
 * margins, whose signs no processor can predict.
 */
final class Bidders {
  private int[] client = new int[16];
  private double[] rate = new double[16];
  private double[] demand = new double[16];
  private int size;

  void add(int c, double itsRate, double itsDemand) {
    if (size == client.length) {
      client = Arrays.copyOf(client, 2 * size);
      rate = Arrays.copyOf(rate, 2 * size);
      demand = Arrays.copyOf(demand, 2 * size);
    }
    client[size] = c;
    rate[size] = itsRate;
    demand[size++] = itsDemand;
  }

  int size() {
    return size;
  }

  /** What clients offer beyond their rates and a rent, given each one's offer for a unit. */
  double surplus(double[] offer, double rent) {
    double surplus = 0;
    for (int k = 0; k < size; k++) {
      double margin = offer[client[k]] - rate[k] - rent;
      surplus += (margin + Math.abs(margin)) * demand[k];
    }
    return surplus / 2;
  }

  /** Lists the clients that offer more than their rates. */
  void collect(double[] offer, Offers into) {
    into.clear(size);
    double[] margins = into.margin;
    double[] demands = into.demand;
    int[] clients = into.client;
    int count = 0;
    for (int k = 0; k < size; k++) {
      double margin = offer[client[k]] - rate[k];
      margins[count] = margin;
      demands[count] = demand[k];
      clients[count] = client[k];
      count += margin > 0 ? 1 : 0;
    }
    into.size = count;
  }

  /**
   * Takes the share served of each client from its place, from a position on: all of those whose
   * margin is above the rent, and a part of those whose margin equals it.
   */
  void serve(double[] offer, double rent, double part, double[] unserved, int from) {
    for (int k = 0; k < size; k++) {
      double margin = offer[client[k]] - rate[k];
      int whole = margin > rent ? 1 : 0;
      unserved[from + client[k]] -= margin == rent ? part : whole;
    }
  }
}
