package org.faciloc.internal.robust.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Branch and bound over sites and the loss threshold, on {@link LossRelaxation}. It needs no LP.
 */
public final class BranchAndBound {
  private static final int WORKERS = 4;
  private static final long QUEUE_BYTES = 250_000_000;

  private final NodeExpander[] expanders = new NodeExpander[WORKERS];
  private final TreeSearch<Region> tree;
  private final long size;
  private final double ceiling;
  private double cutoff;

  /**
   * Starts the tree.
   *
   * @param guide a feasible choice, the better the better
   * @param findings takes the choices met on the way, feasible or not
   */
  public BranchAndBound(
      RobustInstance instance,
      CoveringRows cover,
      SiteChoice guide,
      Patience patience,
      Consumer<SiteChoice> findings) {
    Frame frame = new Frame(instance, cover, guide);
    Arrays.setAll(expanders, worker -> new NodeExpander(frame, patience, findings));
    BitSet undecided = new BitSet();
    IntStream.range(0, instance.sites).filter(instance::isOptional).forEach(undecided::set);
    double paid = instance.required().stream().mapToDouble(i -> instance.price[i]).sum();
    // A choice with a higher threshold loses so much that it is dearer than the guide.
    double highest = Math.max(0, guide.cost() - paid) / instance.failures;
    Region root = new Region(instance.required(), undecided, 0, highest, frame.coldStart);
    size = IntStream.of(frame.reach).sum();
    long nodeBytes = 2 * size + 8L * (instance.sites + frame.rows.length) + 500;
    tree =
        new TreeSearch<>(
            (worker, region, bound) -> expanders[worker].expand(region, bound, cutoff),
            new Child<>(root, paid),
            WORKERS,
            (int) Math.max(16, QUEUE_BYTES / nodeBytes));
    ceiling = guide.cost();
  }

  /** Expands a few nodes, giving up those that reach the cutoff; returns the work done. */
  public long advance(double newCutoff, Workers workers) {
    cutoff = newCutoff;
    long before = work();
    tree.advance(cutoff, workers);
    return work() - before;
  }

  /** No choice costs less. */
  public double bound() {
    return Math.min(ceiling, tree.bound());
  }

  /** Whether no node is left. */
  public boolean isFinished() {
    return tree.isFinished();
  }

  /** The number of fees in a node, to which its work is proportional. */
  public long size() {
    return size;
  }

  private long work() {
    return Arrays.stream(expanders).mapToLong(NodeExpander::work).sum();
  }
}
