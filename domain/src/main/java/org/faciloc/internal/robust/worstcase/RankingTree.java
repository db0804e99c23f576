package org.faciloc.internal.robust.worstcase;

import java.util.Arrays;

/**
 * Rankings merged by their common beginnings.
 *
 * <p>A node stands for the clients whose rankings start with the sites on the path to it. They lose
 * a known amount exactly when all those sites fail, so the cost of a failure is the normal cost
 * plus the losses of the nodes that it covers, and no client need be looked at again.
 */
public final class RankingTree {
  /** The parent of all first choices. As a child or a sibling, it means that there is none. */
  static final int TOP = 0;

  int[] site = new int[64];
  int[] firstChild = new int[64];
  int[] nextSibling = new int[64];
  double[] demand = new double[64];
  double[] loss = new double[64];
  double normalCost;
  int size = 1;

  /** The distinct sites in the tree, in the first {@link #rankedCount} places. */
  final int[] ranked;

  int rankedCount;
  private final boolean[] isRanked;
  private final int[] firstChoiceNode;

  /** Creates an empty tree for a problem with this many sites. */
  public RankingTree(int sites) {
    ranked = new int[sites];
    isRanked = new boolean[sites];
    firstChoiceNode = new int[sites];
  }

  /** Removes everything. */
  public void clear() {
    for (int k = 0; k < rankedCount; k++) {
      isRanked[ranked[k]] = false;
      firstChoiceNode[ranked[k]] = TOP;
    }
    rankedCount = 0;
    firstChild[TOP] = TOP;
    normalCost = 0;
    size = 1;
  }

  /** Becomes a copy of another tree. */
  public void copy(RankingTree other) {
    clear();
    reserve(other.size);
    size = other.size;
    normalCost = other.normalCost;
    System.arraycopy(other.site, 0, site, 0, size);
    System.arraycopy(other.firstChild, 0, firstChild, 0, size);
    System.arraycopy(other.nextSibling, 0, nextSibling, 0, size);
    System.arraycopy(other.demand, 0, demand, 0, size);
    System.arraycopy(other.loss, 0, loss, 0, size);
    for (int k = 0; k < other.rankedCount; k++) {
      int i = other.ranked[k];
      note(i);
      firstChoiceNode[i] = other.firstChoiceNode[i];
    }
  }

  /**
   * Adds a client; a negative demand takes one away again.
   *
   * @param sites its ranking, in {@code length} places starting at {@code from}
   * @param rates what a unit costs at each of those places, and in one more, once all have failed
   */
  public void add(int[] sites, double[] rates, int from, int length, double units) {
    normalCost += units * rates[from];
    int node = TOP;
    for (int at = from; at < from + length; at++) {
      node = child(node, sites[at]);
      demand[node] += units;
      loss[node] += units * (rates[at + 1] - rates[at]);
    }
  }

  /** Adds a loss that a site's failure brings whoever it serves. */
  public void addLoss(int i, double amount) {
    if (amount != 0) {
      int node = child(TOP, i);
      loss[node] += amount;
    }
  }

  private int child(int parent, int i) {
    int node = parent == TOP ? firstChoiceNode[i] : firstChild[parent];
    while (node != TOP && site[node] != i) {
      node = nextSibling[node];
    }
    return node != TOP ? node : newChild(parent, i);
  }

  private int newChild(int parent, int i) {
    reserve(size + 1);
    int node = size++;
    site[node] = i;
    firstChild[node] = TOP;
    demand[node] = 0;
    loss[node] = 0;
    nextSibling[node] = firstChild[parent];
    firstChild[parent] = node;
    if (parent == TOP) {
      firstChoiceNode[i] = node;
    }
    note(i);
    return node;
  }

  /** Lets a site fail, even if nobody loses by it. */
  void note(int i) {
    if (!isRanked[i]) {
      isRanked[i] = true;
      ranked[rankedCount++] = i;
    }
  }

  private void reserve(int nodes) {
    if (nodes > site.length) {
      site = Arrays.copyOf(site, 2 * nodes);
      firstChild = Arrays.copyOf(firstChild, 2 * nodes);
      nextSibling = Arrays.copyOf(nextSibling, 2 * nodes);
      demand = Arrays.copyOf(demand, 2 * nodes);
      loss = Arrays.copyOf(loss, 2 * nodes);
    }
  }
}
