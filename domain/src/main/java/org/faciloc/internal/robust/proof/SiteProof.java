package org.faciloc.internal.robust.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faciloc.internal.bound.TreeSearch;
import org.faciloc.internal.bound.TreeSearch.Child;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Cover;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.run.Workers;

/**
 * Branch and bound over sites and the loss threshold, on {@link LossRelaxation}. It needs no LP.
 */
public final class SiteProof {
  private static final int LANES = 4;
  private static final long QUEUE_BYTES = 250_000_000;

  private final Expander[] expanders = new Expander[LANES];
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
  public SiteProof(
      Siting siting, Cover cover, Choice guide, Patience patience, Consumer<Choice> findings) {
    Frame frame = new Frame(siting, cover, guide);
    Arrays.setAll(expanders, lane -> new Expander(frame, patience, findings));
    BitSet undecided = new BitSet();
    IntStream.range(0, siting.sites).filter(siting::isOptional).forEach(undecided::set);
    double paid = siting.required().stream().mapToDouble(i -> siting.price[i]).sum();
    // A choice with a higher threshold loses so much that it is dearer than the guide.
    double highest = Math.max(0, guide.cost() - paid) / siting.failures;
    Region root = new Region(siting.required(), undecided, 0, highest, frame.coldStart);
    size = IntStream.of(frame.reach).sum();
    long nodeBytes = 2 * size + 8L * (siting.sites + frame.rows.length) + 500;
    tree =
        new TreeSearch<>(
            (lane, region, bound) -> expanders[lane].expand(region, bound, cutoff),
            new Child<>(root, paid),
            LANES,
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
    return Arrays.stream(expanders).mapToLong(Expander::work).sum();
  }
}
