package org.faciloc.internal.robust.worstcase;

import static org.faciloc.internal.robust.worstcase.RankingTree.TOP;

import org.faciloc.internal.model.Network;

/** The elastic copies that a failure calls for, and how many more further failures could. */
final class TopUps {
  private final Network network;
  private final RankingTree tree;
  private final int[] copies;
  private final int[] mostCopies;
  private final double[] load;
  private final int[] needed;
  private final int[] firstServed;
  private final int[] nextServed;
  private final double[] inflow;
  private final int[] receivers;
  private int receiverCount;

  /** Takes the copies bought, and a number that no failure needs more than. */
  TopUps(Network network, RankingTree tree, int[] copies, int[] mostCopies) {
    this.network = network;
    this.tree = tree;
    this.copies = copies;
    this.mostCopies = mostCopies;
    load = new double[network.sites];
    needed = new int[network.sites];
    firstServed = new int[network.sites];
    nextServed = new int[tree.size];
    inflow = new double[network.sites];
    receivers = new int[network.sites];
  }

  /** Forgets all loads. */
  void reset() {
    for (int k = 0; k < tree.rankedCount; k++) {
      load[tree.ranked[k]] = 0;
      firstServed[tree.ranked[k]] = TOP;
    }
  }

  /** Has a node's clients served by its site. */
  void serve(int node) {
    int i = tree.site[node];
    load[i] += tree.demand[node];
    nextServed[node] = firstServed[i];
    firstServed[i] = node;
  }

  /** The price of the copies that the loads need beyond those bought. */
  double cost() {
    double cost = 0;
    for (int k = 0; k < tree.rankedCount; k++) {
      int i = tree.ranked[k];
      needed[i] = Math.max(copies[i], network.copiesFor(i, load[i]));
      cost += (needed[i] - copies[i]) * network.opening[i];
    }
    return cost;
  }

  int firstServed(int i) {
    return firstServed[i];
  }

  int nextServed(int node) {
    return nextServed[node];
  }

  /** Notes that a node's clients could come to its site. */
  void receive(int node) {
    int i = tree.site[node];
    if (needed[i] < mostCopies[i]) {
      if (inflow[i] == 0) {
        receivers[receiverCount++] = i;
      }
      inflow[i] += tree.demand[node];
    }
  }

  /**
   * The most that the demand just received from a site can add, if that is one of {@code left} to
   * fail. Each of those may fill an equal share of a receiver's spare room for nothing, so the sum
   * over them is a bound, and for the last failure it is exact.
   */
  double threat(int source, int left) {
    double threat = (copies[source] - needed[source]) * network.opening[source];
    while (receiverCount > 0) {
      int i = receivers[--receiverCount];
      double room = needed[i] + Network.LOAD_SLACK - load[i] / network.capacity[i];
      double more = Math.ceil(inflow[i] / network.capacity[i] - room / left);
      threat += Math.max(0, Math.min(more, mostCopies[i] - needed[i])) * network.opening[i];
      inflow[i] = 0;
    }
    return threat;
  }
}
