package org.faciloc.internal.staged.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Limits;

/**
 * The cheapest way to split clients over sites with given least and most loads: a transportation
 * problem, solved by successive shortest paths from any starting rents.
 *
 * <p>Sites are few and clients many, so the graph has a node for each bin and one for the sink. The
 * arc from one bin to another moves the client that loses least by it.
 */
final class Transportation {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A flow or an excess this small, as a share of what it is part of, is a rounding error. */
  private static final double NOISE = 1e-12;

  private static final int NONE = -1;

  /** The cost of one unit of a client in a bin; infinite if that is not allowed. */
  @FunctionalInterface
  interface UnitCosts {
    double of(int bin, int client);
  }

  /** By bin: the units of each client in it. */
  final List<Map<Integer, Double>> flows = new ArrayList<>();

  long work;

  private final UnitCosts costs;
  private final double[] amount;
  private final double[] least;
  private final double[] most;
  private final int sink;
  private final double[] rent;
  private final double[] excess;

  /** By bin: what it passes on to the sink, which is always within its limits. */
  private final double[] passed;

  // By bin, then bin: the cost of the best move, and whose it is. A row is made when it is first
  // read.
  private final double[][] moveCost;
  private final int[][] mover;
  private final double[] distance;
  private final int[] previous;
  private final boolean[] settled;

  /** Takes over the rents, by bin and then 0 for the sink, and leaves the final ones in them. */
  Transportation(UnitCosts costs, double[] amount, double[] least, double[] most, double[] rent) {
    this.costs = costs;
    this.amount = amount;
    this.least = least;
    this.most = most;
    this.rent = rent;
    sink = least.length;
    excess = new double[sink + 1];
    passed = new double[sink];
    moveCost = new double[sink][0];
    mover = new int[sink][0];
    distance = new double[sink + 1];
    previous = new int[sink + 1];
    settled = new boolean[sink + 1];
    Stream.generate(LinkedHashMap<Integer, Double>::new).limit(sink).forEach(flows::add);
  }

  /**
   * Returns false if no flow is within the limits.
   *
   * @throws StoppedException if the run must stop
   */
  boolean solve(Run run) {
    if (!assignCheapest()) {
      return false;
    }
    for (int source = nextSource(); source != NONE; source = nextSource()) {
      run.checkpoint();
      int target = shortestPath(source);
      if (target != NONE) {
        augment(source, target);
      } else if (isBlocked()) {
        return false;
      } else {
        excess[source] = 0;
      }
    }
    double base = rent[sink];
    Arrays.setAll(rent, node -> rent[node] - base);
    return true;
  }

  /** What the rents prove: no flow costs less. */
  double dualBound() {
    double bound = 0;
    double size = 0;
    for (int j = 0; j < amount.length; j++) {
      int b = amount[j] > 0 ? cheapest(j) : NONE;
      double paid = b == NONE ? 0 : amount[j] * (costs.of(b, j) + rent[b]);
      bound += paid;
      size += Math.abs(paid);
    }
    for (int b = 0; b < sink; b++) {
      double refund =
          rent[b] > 0
              ? rent[b] * most[b] * (1 + Network.LOAD_SLACK)
              : rent[b] * least[b] * (1 - Limits.SLACK);
      bound -= refund;
      size += Math.abs(refund);
    }
    return bound - 1e-13 * size;
  }

  private int cheapest(int j) {
    int best = NONE;
    double lowest = NEVER;
    for (int b = 0; b < sink; b++) {
      double price = costs.of(b, j) + rent[b];
      if (price < lowest) {
        lowest = price;
        best = b;
      }
    }
    work += 2L * sink;
    return best;
  }

  private boolean assignCheapest() {
    for (int j = 0; j < amount.length; j++) {
      if (amount[j] > 0) {
        int b = cheapest(j);
        if (b == NONE) {
          return false;
        }
        flows.get(b).put(j, amount[j]);
        excess[b] += amount[j];
      }
    }
    for (int b = 0; b < sink; b++) {
      if (least[b] * (1 - Limits.SLACK) > most[b]) {
        return false;
      }
      passed[b] =
          rent[b] > 0
              ? most[b]
              : rent[b] < 0 ? least[b] : Math.max(least[b], Math.min(most[b], excess[b]));
      excess[b] -= passed[b];
      excess[sink] -= excess[b];
    }
    return true;
  }

  /** The sink comes last, and only while some bin still lacks what it has. */
  private int nextSource() {
    boolean lacking = false;
    for (int b = 0; b < sink; b++) {
      if (excess[b] > NOISE * passed[b]) {
        return b;
      }
      lacking |= excess[b] < -NOISE * passed[b];
    }
    return lacking && excess[sink] > 0 ? sink : NONE;
  }

  /**
   * Dijkstra's algorithm on reduced costs, to the nearest node that lacks flow; it then updates the
   * rents.
   */
  private int shortestPath(int source) {
    Arrays.fill(distance, NEVER);
    Arrays.fill(settled, false);
    distance[source] = 0;
    int node = source;
    while (node != NONE && excess[node] >= 0) {
      settled[node] = true;
      int next = NONE;
      for (int other = 0; other <= sink; other++) {
        if (!settled[other]) {
          double through =
              distance[node] + Math.max(0, arcCost(node, other) + rent[other] - rent[node]);
          if (through < distance[other]) {
            distance[other] = through;
            previous[other] = node;
          }
          next = distance[other] < (next == NONE ? NEVER : distance[next]) ? other : next;
        }
      }
      work += 2L * sink;
      node = next;
    }
    for (int other = 0; other <= sink && node != NONE; other++) {
      rent[other] += settled[other] ? distance[node] - distance[other] : 0;
    }
    return node;
  }

  private double arcCost(int from, int to) {
    if (from == sink || to == sink) {
      return arcRoom(from, to) > 0 ? 0 : NEVER;
    }
    if (mover[from].length == 0) {
      moveCost[from] = new double[sink];
      mover[from] = new int[sink];
      Arrays.fill(moveCost[from], NEVER);
      flows.get(from).keySet().forEach(j -> offerMoves(from, j, 0, sink));
    }
    return moveCost[from][to];
  }

  private double arcRoom(int from, int to) {
    return to == sink
        ? most[from] - passed[from]
        : from == sink
            ? passed[to] - least[to]
            : flows.get(from).getOrDefault(mover[from][to], 0.0);
  }

  private void offerMoves(int from, int j, int first, int end) {
    double own = costs.of(from, j);
    for (int to = first; to < end; to++) {
      double change = costs.of(to, j) - own;
      if (change < moveCost[from][to]) {
        moveCost[from][to] = change;
        mover[from][to] = j;
      }
    }
    work += 2L * (end - first) + 4;
  }

  /**
   * Whether the nodes that a failed search reached prove that there is no flow, beyond rounding.
   */
  private boolean isBlocked() {
    double surplus = 0;
    double limit = 0;
    for (int b = 0; b < sink; b++) {
      // Without the sink, those reached are too full. With it, the others cannot be filled.
      if (settled[b] != settled[sink]) {
        double load = flows.get(b).values().stream().mapToDouble(units -> units).sum();
        surplus += settled[b] ? load - most[b] : least[b] - load;
        limit += settled[b] ? most[b] : least[b];
      }
    }
    return surplus > Limits.SLACK * limit;
  }

  /**
   * Goes from the target back, so that no move changes the mover of an arc that is still to come.
   */
  private void augment(int source, int target) {
    double units = Math.min(excess[source], -excess[target]);
    for (int to = target; to != source; to = previous[to]) {
      units = Math.min(units, arcRoom(previous[to], to));
    }
    excess[source] -= units;
    excess[target] += units;
    for (int to = target; to != source; to = previous[to]) {
      int from = previous[to];
      boolean all = units == arcRoom(from, to);
      if (to == sink) {
        passed[from] = all ? most[from] : passed[from] + units;
      } else if (from == sink) {
        passed[to] = all ? least[to] : passed[to] - units;
      } else {
        move(mover[from][to], from, to, units);
      }
    }
  }

  private void move(int j, int from, int to, double units) {
    if (!flows.get(to).containsKey(j) && mover[to].length > 0) {
      offerMoves(to, j, 0, sink);
    }
    flows.get(to).merge(j, units, Double::sum);
    if (flows.get(from).merge(j, -units, Double::sum) <= 0) {
      flows.get(from).remove(j);
      for (int other = 0; other < sink; other++) {
        if (mover[from][other] == j) {
          int column = other;
          moveCost[from][column] = NEVER;
          flows.get(from).keySet().forEach(member -> offerMoves(from, member, column, column + 1));
        }
      }
    }
  }
}
