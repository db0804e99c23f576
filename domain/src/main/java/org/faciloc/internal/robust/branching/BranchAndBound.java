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
import org.faciloc.internal.robust.lagrangian.Fixings;
import org.faciloc.internal.robust.lagrangian.RelaxationSetup;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Branch and bound over sites, regions and the loss threshold, on {@link LossRelaxation}. It needs
 * no LP.
 */
public final class BranchAndBound {

  private static final long QUEUE_BYTES = 250_000_000;

  private final NodeExpander[] expanders;
  private final TreeSearch<Fixings> tree;
  private final long size;
  private final double ceiling;
  private double cutoff;

  /**
   * Starts the tree.
   *
   * @param guide sites that are enough for every client, the better the better, and a finite cost
   *     above which no choice is of interest
   * @param findings takes the choices met on the way, feasible or not
   */
  public BranchAndBound(
      RobustInstance instance,
      CoveringRows cover,
      SiteChoice guide,
      Patience patience,
      Consumer<SiteChoice> findings) {
    RelaxationSetup setup = new RelaxationSetup(instance, cover, guide);
    expanders = new NodeExpander[instance.treeWidth()];
    Arrays.setAll(
        expanders,
        worker -> new NodeExpander(setup, patience, findings, NodeExpander.FEW_UNDECIDED));
    BitSet undecided = new BitSet();
    IntStream.range(0, instance.sites).filter(instance::isOptional).forEach(undecided::set);
    double paid = instance.lowestPrice();
    // A choice with a higher threshold loses so much that it is dearer than the guide.
    double highest = Math.max(0, guide.cost() - paid) / instance.failures;
    Fixings root = new Fixings(instance.required(), undecided, 0, highest, setup.coldStart);
    size = setup.size();
    long nodeBytes = 2 * size + 8L * (instance.sites + setup.rows.length) + 500;
    tree =
        new TreeSearch<>(
            (worker, fixings, bound) -> expanders[worker].expand(fixings, bound, cutoff),
            new Child<>(root, paid),
            expanders.length,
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

  /** The number of multipliers in a node, to which its work is proportional. */
  public long size() {
    return size;
  }

  private long work() {
    return Arrays.stream(expanders).mapToLong(NodeExpander::work).sum();
  }
}
