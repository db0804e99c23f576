package org.faciloc.internal.robust.assignment;

import java.util.Arrays;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.Purchases;

/** The copies that an {@link Annealing} has bought up front, and the most load at each server. */
final class Rooms {
  /** By server; infinite if copies can be added without end. */
  final double[] room;

  private final CandidateLists lists;
  private final Network network;

  /** By site. */
  private final int[] copies;

  private double cost;

  /** Starts with the fewest copies. */
  Rooms(CandidateLists lists) {
    this.lists = lists;
    network = lists.network;
    copies = Purchases.leastCopies(network, lists.open);
    room = new double[lists.nobody + 1];
    Arrays.fill(room, Double.POSITIVE_INFINITY);
    update();
  }

  /** What is paid before any failure. */
  double cost() {
    return cost;
  }

  int copies(int s) {
    return copies[lists.site[s]];
  }

  double price(int s) {
    return network.opening[lists.site[s]];
  }

  double capacity(int s) {
    return network.capacity[lists.site[s]];
  }

  /** Whether the rules and the budget allow one more committed copy. */
  boolean mayGrow(int s) {
    return lists.isCommitted()
        && room[s] < Double.POSITIVE_INFINITY
        && copies(s) < network.limits.maxCopies[lists.site[s]]
        && (!network.limits.hasBudget() || price(s) <= Purchases.budgetLeft(network, copies));
  }

  boolean mayShrink(int s) {
    return copies(s) > network.leastCopies(lists.site[s]);
  }

  /** Takes the number of committed copies that is nearest to a wish and allowed. */
  void buy(int s, int wanted) {
    int i = lists.site[s];
    copies[i] = network.leastCopies(i);
    double affordable = Math.max(0, Purchases.budgetLeft(network, copies)) / price(s);
    int more = Math.min(wanted, network.limits.maxCopies[i]) - copies[i];
    copies[i] += Math.max(0, more > affordable ? (int) affordable : more);
    update();
  }

  private void update() {
    cost = Purchases.cost(network, copies);
    for (int s = 0; s < lists.nobody; s++) {
      int most = lists.isCommitted() ? copies(s) : network.limits.maxCopies[lists.site[s]];
      double held = Purchases.room(capacity(s), most);
      room[s] = held < lists.instance.totalDemand ? held : Double.POSITIVE_INFINITY;
    }
  }
}
