package org.faciloc.benchmark.mip;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.LpModel;

/** The variables that cost money at one moment: up front, in a stage, or after a failure. */
final class Outlay {
  /** A site at one set of rates by client, with the variables that open it and that add copies. */
  record Source(int site, IntToDoubleFunction rate, Sum open, Sum moreCopies) {
    Source(int site, IntToDoubleFunction rate) {
      this(site, rate, new Sum(), new Sum());
    }
  }

  private final Network network;
  private final LpModel model;
  private final double weight;
  private final Sum total = new Sum();

  /** What is bought here enters the objective times the weight. */
  Outlay(Network network, LpModel model, double weight) {
    this.network = network;
    this.model = model;
    this.weight = weight;
  }

  /** The cost of all that was bought here, without the weight. */
  Sum total() {
    return total;
  }

  /** A decision of yes or no. */
  int choice(double price) {
    return buy(1, price, true);
  }

  /** The copies of a site beyond its first, which only an open site can have. */
  Sum moreCopies(int site, int open, double price) {
    int most = 0;
    for (int t = 0; t < network.stages && network.capacitated; t++) {
      most = Math.max(most, network.copiesFor(site, Arrays.stream(network.demand[t]).sum()) - 1);
    }
    if (most == 0) {
      return new Sum();
    }
    int copies = buy(most, price, true);
    Sum.of(copies).add(-most, open).atMost(0, model);
    return Sum.of(copies);
  }

  /** Serves each client with demand from one open source, within capacity, or pays its penalty. */
  void serve(double[] demand, Collection<Source> sources) {
    Sum[] shares = new Sum[network.clients];
    Arrays.setAll(shares, j -> Sum.of(buyService(demand[j], network.penalty[j])));
    for (Source source : sources) {
      double capacity = network.capacity[source.site()];
      Sum copiesNeeded = new Sum();
      for (int j = 0; j < network.clients; j++) {
        for (int share : buyService(demand[j], source.rate().applyAsDouble(j))) {
          Sum.of(share).add(-1, source.open()).atMost(0, model);
          shares[j].add(1, share);
          copiesNeeded.add(demand[j] / capacity, share);
        }
      }
      if (Double.isFinite(capacity)) {
        copiesNeeded.add(-1, source.open()).add(-1, source.moreCopies()).atMost(0, model);
      }
    }
    for (int j = 0; j < network.clients; j++) {
      if (demand[j] > 0) {
        shares[j].between(1, 1, model);
      }
    }
  }

  /** One variable, or none if it is of no use. Without capacities it comes out whole by itself. */
  private int[] buyService(double demand, double rate) {
    return demand > 0 && Double.isFinite(rate)
        ? new int[] {buy(1, demand * rate, network.capacitated)}
        : new int[0];
  }

  private int buy(int most, double price, boolean whole) {
    int variable =
        whole
            ? model.addIntegerVariable(0, most, weight * price)
            : model.addVariable(0, most, weight * price);
    total.add(price, variable);
    return variable;
  }
}
