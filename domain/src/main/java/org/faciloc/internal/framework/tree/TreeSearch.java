package org.faciloc.internal.framework.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.faciloc.internal.framework.run.Workers;

/**
 * Best-first branch and bound that can be paused, and whose bound is valid at every pause.
 *
 * <p>Nodes are expanded a batch at a time. The size of a batch does not depend on the threads, and
 * its outcomes are applied in order, so the tree is repeatable. When the queue is full the search
 * goes depth first, which keeps memory bounded.
 *
 * @param <N> a set of plans, usually the decisions fixed so far
 */
public final class TreeSearch<N> {

  /** Bounds a node and splits it. */
  @FunctionalInterface
  public interface Brancher<N> {
    /**
     * Expands a node, perhaps at the same time as others.
     *
     * @param worker which of the batch this is; no two calls at one time share a worker
     * @param bound what is known of the node already
     */
    Expansion<N> expand(int worker, N node, double bound);
  }

  /**
   * A node that is still open.
   *
   * @param node the set of plans
   * @param bound no plan in it costs less
   */
  public record Child<N>(N node, double bound) {}

  /**
   * What became of a node.
   *
   * @param children the parts that remain to be searched, the most promising first
   * @param discarded a bound on every plan of the node that is in no child; infinite if none
   * @param finding run on the searching thread afterwards, to hand over a plan that was found
   */
  public record Expansion<N>(List<Child<N>> children, double discarded, Runnable finding) {
    /** A node that needs no more search, since none of its plans costs less than the bound. */
    public static <N> Expansion<N> closed(double bound) {
      return new Expansion<>(List.of(), bound, () -> {});
    }
  }

  private final Brancher<N> brancher;
  private final int width;
  private final int queueLimit;
  private final PriorityQueue<Child<N>> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Child::bound));
  private final Deque<Child<N>> dive = new ArrayDeque<>();
  private double discarded = Double.POSITIVE_INFINITY;
  private long expanded;

  /** Starts from a root that holds every plan. */
  public TreeSearch(Brancher<N> brancher, Child<N> root, int width, int queueLimit) {
    this(brancher, width, queueLimit);
    queue.add(root);
  }

  /** Starts with no node. */
  public TreeSearch(Brancher<N> brancher, int width, int queueLimit) {
    this.brancher = brancher;
    this.width = width;
    this.queueLimit = queueLimit;
  }

  /** No plan costs less than this. */
  public double bound() {
    return Math.min(discarded, openBound());
  }

  /** The lowest bound of the nodes that are left. */
  public double openBound() {
    double bound = queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound();
    for (Child<N> child : dive) {
      bound = Math.min(bound, child.bound());
    }
    return bound;
  }

  /** Adds plans that were not in the root. */
  public void add(Child<N> child) {
    queue.add(child);
  }

  /** Whether no node is left. */
  public boolean isFinished() {
    return queue.isEmpty() && dive.isEmpty();
  }

  /** The number of nodes expanded. */
  public long expanded() {
    return expanded;
  }

  /** Expands one batch, discarding on the way the nodes whose bound has reached the cutoff. */
  public void advance(double cutoff, Workers workers) {
    List<Child<N>> batch = new ArrayList<>();
    while (batch.size() < width && !isFinished()) {
      Child<N> next = dive.isEmpty() ? queue.remove() : dive.pop();
      if (next.bound() >= cutoff) {
        discarded = Math.min(discarded, next.bound());
      } else {
        batch.add(next);
      }
    }
    List<Expansion<N>> outcomes = new ArrayList<>();
    batch.forEach(child -> outcomes.add(Expansion.closed(child.bound())));
    workers.forEach(
        batch.size(),
        worker ->
            outcomes.set(
                worker,
                brancher.expand(worker, batch.get(worker).node(), batch.get(worker).bound())));
    expanded += batch.size();
    outcomes.forEach(this::apply);
  }

  private void apply(Expansion<N> outcome) {
    outcome.finding().run();
    discarded = Math.min(discarded, outcome.discarded());
    List<Child<N>> children = outcome.children();
    if (queue.size() + children.size() <= queueLimit && dive.isEmpty()) {
      queue.addAll(children);
    } else {
      for (int k = children.size() - 1; k >= 0; k--) {
        dive.push(children.get(k));
      }
    }
  }
}
